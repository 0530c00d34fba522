package org.treesweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The manual's tables of algorithms, parameters and columns say what the code says. */
class CatalogPageTest {
  @Test
  void pageIsCurrent() throws IOException {
    String current = CatalogPage.text();
    Path fresh = Cli.HOME.resolve("jobs/target/catalog.md");
    Files.createDirectories(fresh.getParent());
    Files.writeString(fresh, current);
    assertThat(Cli.HOME.resolve("docs/reference/catalog.md"))
        .as("The catalog is stale. To renew it: cp jobs/target/catalog.md docs/reference/")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(current);
  }

  @Test
  void pageHasEveryName() {
    String page = CatalogPage.text();
    assertThat(CatalogEntry.all())
        .filteredOn(entry -> entry.offer().isBuiltIn())
        .isNotEmpty()
        .allSatisfy(
            entry ->
                assertThat(page)
                    .as("Give %s a place in CatalogPage.FAMILIES.", entry.offer().key())
                    .contains("| `" + entry.plugin().name() + "` | " + entry.plugin().summary()));
  }
}
