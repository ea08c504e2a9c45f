package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks an XML document one element at a time, never holding more than the one asked for. */
final class XmlCursor {
  private static final int LARGEST_ELEMENT = 200_000;
  private static final int LONGEST_TEXT = 4096;

  private final XmlText text;
  private final XMLStreamReader xml;
  private int depth;
  private int budget;

  XmlCursor(InputStream in) throws IOException {
    text = new XmlText(in);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(javax.xml.XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty("jdk.xml.entityExpansionLimit", "10000");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "5000000");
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
    return value == null ? "" : value.strip();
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
    return subtree();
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
      attributes[i + 1] = xml.getAttributeValue(i / 2);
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
    return new Element(name, attributes, content.strip(), children);
  }

  private int next() {
    try {
      int event = xml.next();
      text.tokenEnded();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.NESTING) {
        throw new ExpressiveException("line " + line() + ": nested deeper than the limit of 100");
      }
      return event;
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (java.util.MissingResourceException e) {
      // The JDK's parser lacks the text of some of its own complaints about a DOCTYPE.
      throw new ExpressiveException("line " + line() + ": not well-formed XML", e);
    }
  }

  private static ExpressiveException malformed(XMLStreamException e) {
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
