package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Strings;
import java.util.Arrays;
import org.xml.sax.Attributes;

/** Puts one {@link Element} after another together from a parser's events, reusing its buffers. */
final class ElementBuilder {

  private static final String[] NO_ATTRIBUTES = {};

  private final LeafPool leaves = new LeafPool();

  /** The elements that have started and not ended, the outermost first. */
  private final Draft[] open = new Draft[Limits.NESTING];

  private int depth;

  /** The finished children of all the open elements, the innermost's last. */
  private Element[] children = new Element[64];

  private int childCount;

  private static final class Draft {
    final char[] text = new char[Element.LONGEST_TEXT];
    int textLength;
    String name = "";
    String[] attributes = NO_ATTRIBUTES;
    int firstChild;
  }

  /** Whether an element has started and not ended. */
  boolean isBuilding() {
    return depth > 0;
  }

  void start(String name, Attributes attributes) {
    if (open[depth] == null) {
      open[depth] = new Draft();
    }
    Draft draft = open[depth++];
    draft.name = name;
    // A beam is never heard, and without its number it can be shared.
    draft.attributes = name.equals("beam") ? NO_ATTRIBUTES : heardOf(attributes);
    draft.textLength = 0;
    draft.firstChild = childCount;
  }

  /** Only the text before an element's first child counts. */
  void addText(char[] characters, int start, int length) {
    Draft draft = open[depth - 1];
    if (draft.firstChild == childCount) {
      int first = start;
      while (draft.textLength == 0 && first < start + length && characters[first] <= ' ') {
        first++;
      }
      int count = Math.min(start + length - first, draft.text.length - draft.textLength);
      System.arraycopy(characters, first, draft.text, draft.textLength, count);
      draft.textLength += count;
    }
  }

  /** Ends the innermost element, which becomes a child of the one around it if there is one. */
  Element end() {
    Draft draft = open[--depth];
    Element element =
        childCount == draft.firstChild && draft.attributes.length == 0
            ? leaves.of(draft.name, draft.text, draft.textLength)
            : withChildren(draft);
    if (depth > 0) {
      if (childCount == children.length) {
        children = Arrays.copyOf(children, 2 * childCount);
      }
      children[childCount++] = element;
    }
    return element;
  }

  private Element withChildren(Draft draft) {
    Element[] own = new Element[childCount - draft.firstChild];
    System.arraycopy(children, draft.firstChild, own, 0, own.length);
    childCount = draft.firstChild;
    String text =
        draft.textLength == 0 ? "" : Strings.strip(new String(draft.text, 0, draft.textLength));
    return new Element(draft.name, draft.attributes, text, own);
  }

  /** Names and values in turn, without the places on the page, which are most of a score's. */
  private static String[] heardOf(Attributes attributes) {
    String[] heard = NO_ATTRIBUTES;
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getQName(i);
      if (!name.equals("default-x") && !name.equals("default-y")) {
        heard = Arrays.copyOf(heard, heard.length + 2);
        heard[heard.length - 2] = name;
        heard[heard.length - 1] = Strings.strip(Element.shortened(attributes.getValue(i)));
      }
    }
    return heard;
  }
}
