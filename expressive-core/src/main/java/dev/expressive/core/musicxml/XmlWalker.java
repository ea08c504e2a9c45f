package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Strings;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.function.Consumer;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Walks an XML document for {@link XmlVisitor}s, never holding more than the one element that is
 * asked for. It uses SAX, which Java and Android both have, and fetches nothing.
 */
final class XmlWalker extends DefaultHandler implements XmlTag {
  private static final int LARGEST_ELEMENT = 200_000;
  private static final int ATTRIBUTES_AT_MOST = 200;
  private static final int NAMES_AT_MOST = 10_000;

  /**
   * The limits of the JDK's parser, whose defaults differ between versions. Other parsers have none
   * of these.
   */
  private static final Map<String, String> JDK_LIMITS =
      Map.of(
          "jdk.xml.entityExpansionLimit", "1000",
          "jdk.xml.totalEntitySizeLimit", "5000000",
          "jdk.xml.maxGeneralEntitySizeLimit", "5000000",
          "jdk.xml.elementAttributeLimit", Integer.toString(ATTRIBUTES_AT_MOST),
          "jdk.xml.maxElementDepth", "0");

  private final XmlText text;

  /**
   * The parser keeps every name that it meets, so their number has a limit. Each leads to itself
   * without a prefix.
   */
  private final Map<String, String> names = new HashMap<>();

  /** Those of the open elements that were entered, after the document's own. */
  private final List<XmlVisitor> visitors = new ArrayList<>();

  /** Of the element that is held. */
  private final ElementBuilder held = new ElementBuilder();

  private int budget;
  private int depth;
  private Consumer<Element> reader = element -> {};
  private @Nullable Locator locator;
  private String name = "";
  private Attributes attributes = new AttributesImpl();

  /** Ends the parsing with the root element, since what follows that does not matter. */
  private static final class RootEnded extends SAXException {
    private static final long serialVersionUID = 1;
  }

  private XmlWalker(XmlText text, XmlVisitor document) {
    this.text = text;
    visitors.add(document);
  }

  /** The visitor's one child is the root element. */
  static void walk(InputStream in, XmlVisitor document) throws IOException {
    XmlWalker walker = new XmlWalker(new XmlText(in), document);
    try {
      XMLReader parser = newParser();
      parser.setContentHandler(walker);
      parser.setErrorHandler(walker);
      parser.setEntityResolver(walker);
      parser.parse(new InputSource(walker.text));
    } catch (RootEnded done) {
      document.end();
    } catch (SAXException e) {
      throw malformed(e);
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the text of some of its own complaints about a DOCTYPE.
      throw new ExpressiveException("line " + walker.line() + ": not well-formed XML", e);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String attribute(String wanted) {
    String value = attributes.getValue(wanted);
    return value == null ? "" : Element.shortened(Strings.strip(value));
  }

  @Override
  public int line() {
    return locator == null ? 1 : locator.getLineNumber();
  }

  @Override
  public void enter(XmlVisitor visitor) {
    visitors.add(visitor);
  }

  @Override
  public void hold(Consumer<Element> wholeReader) {
    reader = wholeReader;
    budget = LARGEST_ELEMENT - 1;
    held.start(name, attributes);
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public InputSource resolveEntity(String publicId, String systemId) {
    return new InputSource(new StringReader(""));
  }

  @Override
  public void startElement(String namespace, String local, String qualified, Attributes own) {
    text.rootStarted();
    tokenEnded();
    if (++depth > Limits.NESTING) {
      throw new ExpressiveException("line " + line() + ": nested deeper than the limit of 100");
    } else if (own.getLength() > ATTRIBUTES_AT_MOST) {
      throw new ExpressiveException("line " + line() + ": more than the limit of 200 attributes");
    }
    name = counted(qualified);
    attributes = own;
    for (int i = 0; i < own.getLength(); i++) {
      counted(own.getQName(i));
    }
    if (held.isBuilding()) {
      if (--budget < 0) {
        throw new ExpressiveException(
            "line " + line() + ": one element holds more than the limit of 200,000");
      }
      held.start(name, own);
    } else if (depth == visitors.size()) {
      visitors.get(depth - 1).child(this);
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    if (held.isBuilding()) {
      held.addText(characters, start, length);
    }
    tokenEnded();
  }

  @Override
  public void endElement(String namespace, String local, String qualified) throws SAXException {
    if (held.isBuilding()) {
      Element element = held.end();
      if (!held.isBuilding()) {
        reader.accept(element);
      }
    } else if (depth < visitors.size()) {
      visitors.remove(depth).end();
    }
    tokenEnded();
    if (--depth == 0) {
      throw new RootEnded();
    }
  }

  @Override
  public void processingInstruction(String target, String data) {
    tokenEnded();
    counted(target);
  }

  @Override
  public void skippedEntity(String entity) {
    counted(entity);
  }

  private void tokenEnded() {
    if (!held.isBuilding()) {
      text.tokenEnded();
    }
  }

  private String counted(String qualified) {
    String plain = names.get(qualified);
    if (plain != null) {
      return plain;
    }
    plain = qualified.substring(qualified.indexOf(':') + 1);
    names.put(qualified, plain);
    if (names.size() > NAMES_AT_MOST) {
      throw new ExpressiveException(
          "line " + line() + ": more than the limit of 10,000 different names of tags");
    }
    return plain;
  }

  private static XMLReader newParser() throws SAXException {
    try {
      XMLReader parser = SAXParserFactory.newInstance().newSAXParser().getXMLReader();
      parser.setFeature("http://xml.org/sax/features/external-general-entities", false);
      parser.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      JDK_LIMITS.forEach((limit, value) -> offer(parser, limit, value));
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("this platform has no XML parser", e);
    }
  }

  private static void offer(XMLReader parser, String property, String value) {
    try {
      parser.setProperty(property, value);
    } catch (SAXException unknown) {
      // EntityGuard and the checks above hold for every parser.
    }
  }

  private static ExpressiveException malformed(SAXException e) {
    String cause = String.valueOf(e.getMessage()).replaceAll("\\s+", " ");
    if (cause.startsWith("JAXP")) {
      return new ExpressiveException(
          "its entities expand past the limit, or a name or tag is too large: " + cause, e);
    }
    int line = e instanceof SAXParseException placed ? Math.max(1, placed.getLineNumber()) : 1;
    return new ExpressiveException("line " + line + ": not well-formed XML: " + cause, e);
  }
}
