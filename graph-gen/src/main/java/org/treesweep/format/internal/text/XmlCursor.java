package org.treesweep.format.internal.text;

import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.treesweep.settings.BadInputException;

/**
 * Steps through the elements of an XML text, starting in its root. The cursor is always inside one
 * element, the present one; to leave it is to move past its end tag.
 *
 * <p>No DTD is read, so no entity is loaded or expanded. Every fault is reported as bad input with
 * its line.
 */
public final class XmlCursor {
  private final InputFile file;
  private final XMLStreamReader reader;
  private final int linesBefore;
  private int depth;

  public XmlCursor(InputFile file, String text) {
    this.file = file;
    int start = Math.max(0, text.indexOf('<'));
    linesBefore = (int) text.chars().limit(start).filter(c -> c == '\n').count();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Without a DTD these limits count only &amp; and its like, of which large files have many.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    try {
      reader = factory.createXMLStreamReader(new StringReader(text.substring(start)));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
    child();
  }

  /**
   * Enters the present element's next child. If there is none, leaves the element and returns
   * false.
   */
  public boolean child() {
    int event;
    do {
      event = step();
    } while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT);
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /**
   * Runs the action inside each child of this name, and leaves the present element. The action must
   * leave the child.
   */
  public void each(String name, Runnable action) {
    while (child()) {
      if (name().equals(name)) {
        action.run();
      } else {
        skip();
      }
    }
  }

  /** Leaves the present element, and returns the first text at each path in it, such as "a/b". */
  public Map<String, String> leaves() {
    Map<String, String> texts = new HashMap<>();
    while (child()) {
      collect(name(), texts);
    }
    return texts;
  }

  private void collect(String path, Map<String, String> texts) {
    String own = text(child -> collect(path + "/" + child, texts));
    texts.putIfAbsent(path, Names.tidy(own));
  }

  /** Leaves the present element. */
  public void skip() {
    for (int inside = depth; depth >= inside; ) {
      step();
    }
  }

  /** Leaves the present element, and returns its own text. */
  public String text() {
    return text(child -> skip());
  }

  /** Leaves the present element, and returns its own text. The action must leave each child. */
  public String text(Consumer<String> onChild) {
    StringBuilder text = new StringBuilder();
    for (int event = step(); event != XMLStreamConstants.END_ELEMENT; event = step()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        onChild.accept(name());
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
    return text.toString();
  }

  /** Checks that nothing but comments follows the root. */
  public void finish() {
    while (reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      step();
    }
  }

  /** The name of the element just entered, without its namespace. */
  public String name() {
    return reader.getLocalName();
  }

  public @Nullable String attribute(String name) {
    return reader.getAttributeValue(null, name);
  }

  public String attribute(String name, String fallback) {
    return Objects.requireNonNullElse(attribute(name), fallback);
  }

  public String required(String name) {
    String value = attribute(name);
    if (value == null) {
      throw fault("<" + name() + "> has no " + name + ". Give it one.");
    }
    return value;
  }

  public int line() {
    return linesBefore + reader.getLocation().getLineNumber();
  }

  public BadInputException fault(String problemAndCure) {
    return file.fault(line(), problemAndCure);
  }

  private int step() {
    int event;
    try {
      event = reader.next();
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (MissingResourceException e) {
      // The JDK lacks the text of some of its own messages about a DTD.
      throw fault("the DOCTYPE is malformed. Remove it.");
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      if (++depth > FileLimits.MOST_DEPTH) {
        throw FileLimits.tooDeep(file, line());
      }
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.DTD && reader.getText().contains("<!ENTITY")) {
      throw fault("the DOCTYPE declares an entity, and none is ever loaded. Write its text out.");
    }
    return event;
  }

  private BadInputException malformed(XMLStreamException e) {
    String message = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    return file.fault(
        linesBefore + line,
        "the XML is cut off or malformed (" + message + "). Mend it, or get a whole copy.");
  }
}
