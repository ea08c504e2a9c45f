package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.FrozenList;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Text;
import java.util.List;

/** One small piece of the document, such as a note. A missing child or attribute reads as empty. */
final class Element {
  static final int LONGEST_TEXT = 1024;

  private static final Element ABSENT = leaf("", "");

  private static final List<Element> NONE = ABSENT.children();

  private final String name;
  private final String[] attributes;
  private final String text;

  /** Its text as a number, once that has been asked for; until then NaN. */
  private double number = Double.NaN;

  private final Element[] children;

  /** A Bloom filter of the children's names, since most of those that are asked for are absent. */
  private final long childNames;

  Element(String name, String[] attributes, String text, Element[] children) {
    this.name = name;
    this.attributes = attributes;
    this.text = text;
    this.children = children;
    long bits = 0;
    for (Element child : children) {
      bits |= bitOf(child.name);
    }
    childNames = bits;
  }

  /** With no attributes and no children. */
  static Element leaf(String name, String text) {
    return new Element(name, new String[0], text, new Element[0]);
  }

  private static long bitOf(String name) {
    return 1L << name.hashCode();
  }

  /** A repeat copies an id or a word a thousand times. */
  static String shortened(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) : text;
  }

  String name() {
    return name;
  }

  boolean exists() {
    return !name.isEmpty();
  }

  String text() {
    return text;
  }

  String text(String child) {
    return child(child).text;
  }

  List<Element> children() {
    return FrozenList.owning(children);
  }

  List<Element> children(String wanted) {
    return (childNames & bitOf(wanted)) == 0 ? NONE : named(wanted);
  }

  private List<Element> named(String wanted) {
    Element[] found = new Element[children.length];
    int count = 0;
    for (Element child : children) {
      if (child.name.equals(wanted)) {
        found[count++] = child;
      }
    }
    return FrozenList.owning(found).subList(0, count);
  }

  Element child(String wanted) {
    if ((childNames & bitOf(wanted)) == 0) {
      return ABSENT;
    }
    for (Element child : children) {
      if (child.name.equals(wanted)) {
        return child;
      }
    }
    return ABSENT;
  }

  boolean has(String child) {
    return child(child).exists();
  }

  String attribute(String wanted) {
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i].equals(wanted)) {
        return attributes[i + 1];
      }
    }
    return "";
  }

  boolean is(String attribute, String value) {
    return attribute(attribute).equals(value);
  }

  /** A child's number, on which the notes depend: text that is none is an error. */
  double number(String child, double fallback) {
    Element holder = child(child);
    return holder.text.isEmpty()
        ? fallback
        : Double.isNaN(holder.number) ? holder.parseNumber() : holder.number;
  }

  private double parseNumber() {
    number =
        Decimals.parse(text)
            .orElseThrow(
                () ->
                    new ExpressiveException(
                        "<" + name + "> must be a number, not " + Text.quote(text)));
    return number;
  }

  /** An attribute's number, which only refines: text that is none is passed over. */
  double attribute(String wanted, double fallback) {
    String value = attribute(wanted);
    return value.isEmpty() ? fallback : Decimals.parse(value).orElse(fallback);
  }

  /** The staff that it stands on. */
  int staff() {
    return (int) Maths.clamp(number("staff", 1), 1, 64);
  }
}
