package org.treesweep.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.treesweep.format.Texts.assertRefused;
import static org.treesweep.format.Texts.links;
import static org.treesweep.format.Texts.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.treesweep.settings.BadInputException;

class NetworkFileTest {
  private static final String UNTIDY =
      """
      graph [
        node [ id 9 label "Lone" ]
        node [ id 1 label "Twin" Kind "edge" ] node [ id 2 label "Twin" ] node [ id 3 label "Zürich" ]
        node [ id 4 label "Far" ] node [ id 5 label "Away" ]
        edge [ source 1 target 2 delay 5 price 1 ] edge [ source 2 target 1 delay 4 price 9 ]
        edge [ source 2 target 3 delay 0 price 2.25 ] edge [ source 3 target 3 delay 1 price 1 ]
        edge [ source 4 target 5 delay 1 price 1 ]
      ]\
      """;
  private static final String CITIES =
      """
      graph [ node [ id 1 label "A" Longitude 0 Latitude 0 ] node [ id 2 label "B" %s ]
        edge [ source 1 target 2 ] ]\
      """;

  @Test
  void eachKindOfUntidinessGetsOneNotice() {
    NetworkFile file = read(UNTIDY);
    assertThat(links(file)).isEqualTo("Twin-Twin:4 Twin-Zürich:0");
    assertThat(file.notices())
        .containsExactly(
            "net: 1 parallel link dropped; the lightest is kept, by weight before cost.",
            "net: 1 self-loop dropped.",
            "net: 1 label repeated, such as 'Twin'; name those nodes by id.",
            "net: 3 components; the largest has 3 of 6 nodes.");
  }

  @Test
  void anAutomaticWeightGetsANoticeOnlyIfItIsInDoubt() {
    assertThat(read("from,to,delay,price\na,b,1,2\n").notices()).isEmpty();
    assertThat(read("from,to,cost,delay\na,b,1,2\n").notices())
        .containsExactly("net: weight is 'delay'; --weight could also name 'cost'.");
    assertThat(read("from,to,price\na,b,2\n").notices())
        .containsExactly("net: weight is hops; --weight could also name 'price'.");
  }

  @Test
  void costIsTheDelayUnlessItIsNamed() {
    assertThat(links(UNTIDY, "cost=PRICE")).isEqualTo("Twin-Twin:4/9 Twin-Zürich:0/2.25");
    assertThat(links(UNTIDY, "weight=price")).isEqualTo("Twin-Twin:1 Twin-Zürich:2.25");
    assertThat(links(UNTIDY, "weight=hops", "cost=delay"))
        .isEqualTo("Twin-Twin:1/4 Twin-Zürich:1/0");
    assertThatThrownBy(() -> read(UNTIDY, "weight=prize")).hasMessageContaining("mean 'price'");
  }

  @Test
  void nodesAreNamedByIdOrByUniqueLabel() {
    NetworkFile file = read(UNTIDY);
    Component largest = file.largest();
    assertThat(largest.node("Zu\u0308rich")).isEqualTo(largest.node("3")).isEqualTo(2);
    assertThat(largest.attribute(0, "kind")).contains("edge");
    assertThat(largest.attribute(1, "kind")).isEmpty();
    assertThatThrownBy(() -> largest.node("Twin")).hasMessageContainingAll("ambiguous", "'1', '2'");
    assertThatThrownBy(() -> largest.node("Zurich")).hasMessageContaining("mean 'Zürich'");
    assertThatThrownBy(() -> largest.node("Far")).hasMessageContaining("outside the component");
    assertThat(file.holding(List.of("Away", "4")).topology().label(0)).isEqualTo("Far");
    assertThat(file.holding(List.of("Lone")).topology().nodes()).isOne();
    assertThatThrownBy(() -> file.holding(List.of("1", "2", "Far")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'1' and 'Far' lie in different components");
  }

  @Test
  void ofEqualComponentsTheOneWithTheLowestNodeIsUsed() {
    assertThat(links("z y 1\na b 2\n")).isEqualTo("z-y:1");
  }

  @Test
  void geoIsTheGreatCircleAndNeedsDegreesAtEveryNode() {
    // A quarter of a circle of radius 6371 km.
    assertThat(links(CITIES.formatted("Longitude 90 Latitude 45"))).isEqualTo("A-B:10007.543");
    assertThat(read(CITIES.formatted("Longitude 283 Latitude 248")).weight()).isEqualTo("hops");
    assertThat(read(CITIES.formatted("")).notices().get(0)).contains("hops", "1 of 2 nodes");
    assertThatThrownBy(() -> read(CITIES.formatted(""), "weight=geo"))
        .hasMessageContaining("'2' has none");
  }

  @Test
  void weightsAreExactWhileTheirTotalFits() {
    assertThat(links("a b 0.000000000001\nb c 0.1\n")).isEqualTo("a-b:0.000000000001 b-c:0.1");
    assertThat(links("a b 1000000000000000001\n")).isEqualTo("a-b:1000000000000000001");
    assertThat(read("a b 1.50\nb c 2.0\n").largest().topology().decimals()).isOne();
    NetworkFile rounded = read("a b 0.30000000000000004\nb c 1000.1234567890159\n");
    assertThat(links(rounded)).isEqualTo("a-b:0.3 b-c:1000.12345678902");
    assertThat(rounded.notices()).contains("net: weights are rounded to 11 decimals.");
    assertRefused("a b 1e18\nb c 1e18\n", "2^60");
  }

  @Test
  void aWeightThatIsMissingNegativeOrNoNumberIsRefused() {
    assertRefused(UNTIDY.replace("delay 0", ""), "line 6", "missing", "'2' - '3'", "--weight hops");
    assertRefused(UNTIDY.replace("delay 0", "delay -1"), "line 6", "negative");
    for (String bad : List.of("NaN", "INF", "\"5 leagues\"", "1e9999", "0x10", "1 delay 250")) {
      assertRefused(UNTIDY.replace("delay 0", "delay " + bad), "line 6", "no number");
    }
  }

  @Test
  void namesThatDifferOnlyInCaseOrSpacesGetANotice() {
    String links = "from,to\nBoston,New York\nBoston,Albany\nAlbany,%s\n";
    assertThat(read(links.formatted("New York")).notices()).isEmpty();
    for (String slip : List.of("New york", "NewYork")) {
      NetworkFile file = read(links.formatted(slip));
      assertThat(file.nodes()).isEqualTo(4);
      assertThat(file.notices())
          .singleElement()
          .asString()
          .contains("'New York' and '" + slip + "' are two nodes");
    }
  }
}
