package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks an XML document one element at a time, never holding more than the one asked for. */
final class XmlCursor {
  private static final int LARGEST_ELEMENT = 200_000;
  private static final int LONGEST_TEXT = 1024;
  private static final int ATTRIBUTES_AT_MOST = 200;
  private static final int NAMES_AT_MOST = 10_000;

  private final XmlText text;
  private final XMLStreamReader xml;

  /** The parser keeps every name that it meets, so their number has a limit. */
  private final Set<String> names = new HashSet<>();

  private boolean holding;
  private int depth;
  private int budget;

  XmlCursor(InputStream in) throws IOException {
    text = new XmlText(in);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(javax.xml.XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty("jdk.xml.entityExpansionLimit", "1000");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "5000000");
    // The defaults of these differ between JDKs.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "5000000");
    factory.setProperty("jdk.xml.elementAttributeLimit", Integer.toString(ATTRIBUTES_AT_MOST));
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    factory.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
    try {
      xml = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Moves to the next child of the open element, or past that element's end and gives false. */
  boolean nextChild() {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  String name() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** Empty if it is missing. */
  String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : shortened(value.strip());
  }

  int line() {
    return xml.getLocation().getLineNumber();
  }

  /** Passes over the element that has just started. */
  void skip() {
    for (int inside = depth; depth >= inside; ) {
      next();
    }
  }

  /** Reads the element that has just started, with all that is in it. */
  Element element() {
    budget = LARGEST_ELEMENT;
    holding = true;
    Element element = subtree();
    holding = false;
    return element;
  }

  private Element subtree() {
    if (--budget < 0) {
      throw new ExpressiveException(
          "line " + line() + ": one element holds more than the limit of 200,000");
    }
    String name = name();
    String[] attributes = new String[2 * xml.getAttributeCount()];
    for (int i = 0; i < attributes.length; i += 2) {
      attributes[i] = xml.getAttributeLocalName(i / 2);
      attributes[i + 1] = shortened(xml.getAttributeValue(i / 2));
    }
    List<Element> children = new ArrayList<>(0);
    String content = "";
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(subtree());
      } else if (xml.isCharacters() && children.isEmpty() && content.length() < LONGEST_TEXT) {
        content = content.concat(xml.getText());
      }
    }
    return new Element(name, attributes, shortened(content.strip()), children);
  }

  /** A repeat copies an id or a word a thousand times. */
  static String shortened(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) : text;
  }

  private int next() {
    try {
      int event = xml.next();
      if (!holding) {
        text.tokenEnded();
      }
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        enter();
      } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
        count(xml.getPITarget());
      } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        count(xml.getLocalName());
      }
      return event;
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (java.util.MissingResourceException e) {
      // The JDK's parser lacks the text of some of its own complaints about a DOCTYPE.
      throw new ExpressiveException("line " + line() + ": not well-formed XML", e);
    }
  }

  private void enter() {
    text.rootStarted();
    if (++depth > Limits.NESTING) {
      throw new ExpressiveException("line " + line() + ": nested deeper than the limit of 100");
    }
    if (xml.getAttributeCount() > ATTRIBUTES_AT_MOST) {
      throw new ExpressiveException("line " + line() + ": more than the limit of 200 attributes");
    }
    count(xml.getLocalName());
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      count(xml.getAttributeLocalName(i));
    }
  }

  private void count(String name) {
    if (names.add(name) && names.size() > NAMES_AT_MOST) {
      throw new ExpressiveException(
          "line " + line() + ": more than the limit of 10,000 different names of tags");
    }
  }

  private static ExpressiveException malformed(XMLStreamException e) {
    if (e.getNestedException() instanceof IOException failure) {
      return new ExpressiveException("cannot be read: " + failure.getMessage(), e);
    }
    String cause =
        String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "").replaceAll("\\s+", " ");
    if (cause.startsWith("JAXP")) {
      return new ExpressiveException(
          "its entities expand past the limit, or a name or tag is too large: " + cause, e);
    }
    int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    return new ExpressiveException("line " + line + ": not well-formed XML: " + cause, e);
  }
}
