package org.treesweep.jobs.figures;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads SVG back with the JDK's XML parser. */
public final class Pictures {
  private Pictures() {}

  /** The elements of one name, or all for "*". */
  public static List<Element> elements(String svg, String name) {
    try {
      NodeList found =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg)))
              .getElementsByTagName(name);
      return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("The picture is not well-formed XML", e);
    }
  }

  /** Every piece of text that is drawn. */
  public static List<String> texts(String svg) {
    return elements(svg, "text").stream().map(Element::getTextContent).toList();
  }

  /** The data of the paths that have an attribute of that value. */
  public static List<String> paths(String svg, String attribute, String value) {
    return elements(svg, "path").stream()
        .filter(path -> path.getAttribute(attribute).equals(value))
        .map(path -> path.getAttribute("d"))
        .toList();
  }
}
