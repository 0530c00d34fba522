package org.treesweep.jobs.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.treesweep.jobs.figures.PlainNetworks.grid;
import static org.treesweep.jobs.figures.PlainNetworks.path;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.treesweep.graph.NodeNames;
import org.treesweep.graph.Positions;
import org.treesweep.graph.Topology;
import org.w3c.dom.Element;

class NetworkDrawingTest {
  @Test
  void usersTextStaysText() {
    String odd = "<b>&\"x\"</b>";
    Topology topology =
        path(2).names(new NodeNames(List.of("a", "b"), List.of(odd, "bell\u0007"))).build();
    NetworkDrawing drawing = new NetworkDrawing(topology, odd).footnote(odd);
    drawing.panel(odd).highlight(odd, 0).level(0, odd + "!", 0).note(0, odd);
    String svg = drawing.svg();
    assertThat(Pictures.texts(svg)).contains(odd, odd + "!", odd + ": " + odd, "bell\uFFFD");
    assertThat(Pictures.elements(svg, "*").stream().map(Element::getTagName).distinct())
        .containsExactlyInAnyOrder("svg", "title", "rect", "text", "path");
  }

  @Test
  void highlightJoinsTheEndsOfItsLink() {
    Positions corner = new Positions(new double[] {0, 1, 1}, new double[] {0, 0, 1}, false);
    NetworkDrawing drawing = new NetworkDrawing(path(3).positions(corner).build(), "");
    drawing.panel("").highlight("tree", 1);
    assertThat(Pictures.paths(drawing.svg(), "stroke-width", "2.6").get(0))
        .isEqualTo("M679 679L679 31");
  }

  @Test
  void loadsShareOneScaleAcrossPanels() {
    NetworkDrawing drawing = new NetworkDrawing(path(3).build(), "");
    drawing.panel("a").loads("load", new double[] {30, 0});
    drawing.panel("b").loads("load", new double[] {10, 20});
    assertThat(Pictures.elements(drawing.svg(), "path"))
        .filteredOn(path -> path.getAttribute("stroke").equals("#0072b2"))
        .extracting(path -> path.getAttribute("stroke-width"))
        .startsWith("9", "3", "6");
  }

  @Test
  void tinyNetworksAreDrawn() {
    for (int nodes = 1; nodes <= 3; nodes++) {
      assertThat(Pictures.texts(new NetworkDrawing(path(nodes).build(), "t").svg())).contains("0");
    }
  }

  @Test
  void hugeNetworkGivesSmallFileThatSaysSo() {
    String svg = new NetworkDrawing(grid(200), "").svg();
    assertThat(svg).hasSizeLessThan(600_000).contains("79600 plain links, 1 in 4 is drawn");
  }
}
