package org.treesweep.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treesweep.jobs.figures.SampleRun;
import org.treesweep.jobs.text.Markup;

class BrowserTest {
  @Test
  void onALaptopAndAPhoneThePageShowsEveryFigureWholeAndUsersTextAsText(@TempDir Path folder)
      throws Exception {
    String chromium = Tools.find("chromium", "chromium-browser");
    String page = SampleRun.get().text("report.html");
    String probe = Files.readString(SampleRun.SETTINGS.resolveSibling("probe.js"));
    // The copy lacks the policy that forbids scripts, so the escaping has to hold by itself.
    String probed =
        page.replaceFirst("<meta http-equiv.*", "")
            .replace("</body>", "<script>" + probe + "</script></body>");
    // Chromium's window cannot be as narrow as a phone, so each width gets a frame.
    Path copy =
        Files.writeString(
            folder.resolve("frames.html"),
            """
            <!DOCTYPE html><meta charset="utf-8">
            <script>onload = () => document.body.textContent = [0, 1].map(i => frames[i].document.body.textContent).join("")</script>
            <body><iframe width="1280" height="800" srcdoc="%1$s"></iframe><iframe width="360" height="740" srcdoc="%1$s"></iframe>
            """
                .formatted(Markup.escape(probed)));
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium,
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=900,900",
                "--dump-dom",
                copy.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium's sandbox does not start for root, as in a CI container.
      command.add(1, "--no-sandbox");
    }
    List<String> facts =
        Tools.run(folder, Map.of(), command)
            .replaceAll("(?s).*<body>|</body>.*", "")
            .lines()
            .map(line -> URLDecoder.decode(line, StandardCharsets.UTF_8))
            .toList();
    assertThat(page).contains("default-src 'none'");
    assertThat(facts)
        .contains(
            "title Tom & <i>Jerry</i>",
            "pictures 16",
            "foreign 1",
            "requests 0",
            "caption odd </figcaption><img src=x> & more SVG PDF CSV")
        .contains("verdict holds", "verdict fails", "width 1280", "width 360")
        .contains("opening What is missing, What was run, What bears on the numbers, What came out")
        .noneMatch(fact -> fact.startsWith("fault"));
  }
}
