package org.treesweep.jobs.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treesweep.jobs.cli.Cli;
import org.treesweep.jobs.figures.internal.svg.PageFormat;
import org.treesweep.jobs.figures.internal.svg.Pdf;
import org.treesweep.jobs.figures.internal.svg.Svg;
import org.treesweep.jobs.figures.internal.svg.TablePainter;
import org.treesweep.jobs.report.Tools;
import org.w3c.dom.Element;

/** The size, the PDF and the Vega-Lite specification of a figure, and a change of its style. */
class FigureFilesTest {
  private static final SampleRun RUN = SampleRun.get();

  private static JsonNode json(SampleRun run, String name) throws IOException {
    return new ObjectMapper().readTree(run.text("figures/" + name));
  }

  private static List<String> names() throws IOException {
    List<String> names = new ArrayList<>();
    json(RUN, "figures.json").forEach(figure -> names.add(figure.get("name").asText()));
    assertThat(names).hasSizeGreaterThan(15);
    return names;
  }

  private static byte[] pdf(SampleRun run, String name) throws IOException {
    return Files.readAllBytes(run.folder().resolve("figures/" + name + ".pdf"));
  }

  private static String text(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return new PDFTextStripper().getText(document);
    }
  }

  private static double millimetres(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return document.getPage(0).getMediaBox().getWidth() * 25.4 / 72;
    }
  }

  @Test
  void everyKindCanBeReadInOneColumnOfAPaper() throws IOException {
    for (String name : names()) {
      String svg = RUN.text("figures/" + name + ".svg");
      double units =
          Double.parseDouble(Pictures.elements(svg, "rect").get(0).getAttribute("width"));
      for (Element text : Pictures.elements(svg, "text")) {
        assertThat(Double.parseDouble(text.getAttribute("font-size")) / units * 85 / 25.4 * 72)
            .as(name)
            .isGreaterThan(6.5);
      }
      assertThat(millimetres(pdf(RUN, name))).isCloseTo(85, within(0.01));
    }
  }

  @Test
  void pdfHoldsUsersTextAsText() throws IOException {
    assertThat(text(pdf(RUN, "odd")))
        .contains("<script>document.title = 'ran'</script> $x^$", "=1+1", "@a, \"b\"");
  }

  @Test
  void pdfSetsGreekAndCyrillicAndOwnsUpToWhatItCannotSet() throws IOException {
    String svg =
        TablePainter.svg(
            PageFormat.ofScreen(400),
            "ω ≤ 1 (дерево) \\ Mlýnek 木 א",
            List.of(List.of("a")),
            i -> false,
            List.of());
    SortedSet<String> lost = new TreeSet<>();
    byte[] pdf = Pdf.of(svg, 1, Optional.empty(), lost);
    assertThat(text(pdf)).contains("ω ≤ 1 (дерево) \\ Mlýnek ? ?");
    assertThat(lost).containsExactly("א", "木");
    assertThat(Pdf.of(svg, 1, Optional.empty(), lost)).isEqualTo(pdf);
  }

  @Test
  void pdfShowsShapesWhereTheSvgHasThem(@TempDir Path folder) throws Exception {
    Svg svg = new Svg(PageFormat.ofScreen(100));
    svg.shape(new Svg.Outline().circle(20, 20, 10), "#ff0000", "#ff0000", 0.1);
    svg.tint(new Svg.Outline().box(50, 50, 90, 70), "#000000", 0.2);
    svg.stroke(new Svg.Outline().move(0, 90).to(100, 90), "#0000ff", 4, "10 10");
    Files.write(
        folder.resolve("a.pdf"),
        Pdf.of(svg.finish(96, "", List.of()), 1, Optional.empty(), new TreeSet<>()));
    Tools.run(
        folder,
        Map.of(),
        List.of(Tools.find("pdftoppm"), "-r", "72", "-png", "-singlefile", "a.pdf", "a"));
    BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());
    int[][] places = {{20, 12}, {25, 25}, {11, 11}, {60, 60}, {5, 90}, {15, 90}};
    assertThat(Stream.of(places).map(at -> image.getRGB(at[0], at[1]) & 0xffffff))
        .containsExactly(0xff0000, 0xff0000, 0xffffff, 0xcccccc, 0x0000ff, 0xffffff);
  }

  @Test
  void tableThatIsTooWideGoesOnBelowWithNumberedRows() {
    List<String> header = IntStream.range(0, 12).mapToObj(i -> "column" + i).toList();
    List<String> row = IntStream.range(0, 12).mapToObj(i -> "1234.5" + i).toList();
    String svg =
        TablePainter.svg(PageFormat.ofScreen(300), "", List.of(header, row), i -> true, List.of());
    assertThat(Pictures.texts(svg))
        .containsOnlyOnceElementsOf(row.subList(1, 12))
        .containsOnlyOnceElementsOf(header.subList(1, 12))
        .filteredOn("1"::equals)
        .hasSize(3);
    assertThat(Pictures.elements(svg, "text"))
        .allMatch(text -> Double.parseDouble(text.getAttribute("x")) < 300);
  }

  @Test
  void vegaLiteFindsEachSeriesInTheCsvAndGivesItTheColourOfTheSvg() throws IOException {
    for (JsonNode figure : json(RUN, "figures.json")) {
      if (figure.has("series")) {
        JsonNode spec = json(RUN, figure.get("name").asText() + ".vl.json");
        List<String> cells =
            SampleRun.csv(RUN.text("figures/" + spec.at("/data/url").asText())).stream()
                .map(row -> row.get("series"))
                .distinct()
                .toList();
        assertThat(spec.findValue("from").findValuesAsText("cell")).isEqualTo(cells);
        assertThat(spec.findValues("stroke").stream().filter(stroke -> stroke.has("scale")))
            .isNotEmpty()
            .allSatisfy(
                stroke ->
                    assertThat(stroke.at("/scale/range"))
                        .containsExactlyElementsOf(figure.findValues("colour")));
      }
    }
    JsonNode odd = json(RUN, "odd.vl.json");
    assertThat(odd.findValuesAsText("label")).contains("=1+1");
    assertThat(odd.findValues("calculate").toString() + odd.findValues("filter"))
        .doesNotContain("1+1", "<b>");
  }

  @Test
  void finishedFolderIsRestyledWithNoNumberChanged(@TempDir Path folder) throws IOException {
    SampleRun run = RUN.copy(folder.resolve("run"));
    Path style =
        Files.writeString(
            folder.resolve("paper.conf"),
            """
            style {
              width = 7in, font = Georgia, show-title = false, show-notes = false
              colours { hc-m = "#F0A", hcm = "#000" }
              labels.hc-m = "登山 <b>"
              figures.ratio-less.y-max = 2
            }
            """);
    Cli.run("report", run.folder(), "--set", "trials=2").refused("only keys of the style");
    String notices =
        Cli.run("report", run.folder(), "--style", style, "--set", "style.figures.plain.y-max=99")
            .err();
    assertThat(notices)
        .contains(
            "paper.conf, line 3: style.colours.hcm: ",
            "Did you mean 'hc-m'?",
            "style.figures.ratio-less: ",
            "question marks for the letters 山 登",
            "To set it in Georgia");
    String svg = run.text("figures/plain.svg");
    assertThat(svg).contains("width=\"504pt\"", "'Georgia'", "#ff00aa");
    assertThat(Pictures.texts(svg))
        .contains("登山 <b>, nodes 20", "80")
        .noneMatch(text -> text.contains("trials") || text.contains("flat"));
    assertThat(run.text("report.html")).contains("Means of 12 trials");
    assertThat(millimetres(pdf(run, "trees"))).isCloseTo(177.8, within(0.01));
    for (String name : names()) {
      assertThat(run.text("figures/" + name + ".csv"))
          .isEqualTo(RUN.text("figures/" + name + ".csv"));
    }
    assertThat(run.text("run.json")).isEqualTo(RUN.text("run.json"));
  }
}
