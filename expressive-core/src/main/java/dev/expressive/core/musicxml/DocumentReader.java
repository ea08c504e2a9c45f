package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Strings;
import dev.expressive.core.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;

/** Streams through a partwise or timewise document and hands each part's bars to its reader. */
final class DocumentReader {

  private final WrittenScore score = new WrittenScore();
  private final Map<String, PartReader> partsById = new HashMap<>();

  private int timewiseBars;

  private int partsSeen;

  private DocumentReader() {}

  static WrittenScore read(InputStream in) throws IOException {
    DocumentReader reader = new DocumentReader();
    XmlWalker.walk(in, reader::readRoot);
    return reader.score;
  }

  private void readRoot(XmlTag root) {
    if (!root.name().equals("score-partwise") && !root.name().equals("score-timewise")) {
      throw new ExpressiveException(
          "is XML but not a MusicXML score: its root is " + Text.quote(root.name()));
    }
    root.enter(this::readInRoot);
  }

  private void readInRoot(XmlTag tag) {
    switch (tag.name()) {
      case "work" -> tag.hold(work -> score.title = work.text("work-title"));
      case "movement-title" ->
          tag.hold(
              title ->
                  score.title = Element.shortened(Strings.strip(score.title + " " + title.text())));
      case "part-list" -> tag.hold(list -> list.children("score-part").forEach(this::declare));
      case "part" -> readPart(tag, partAt(tag, partsSeen++));
      case "measure" -> readTimewiseBar(tag);
      default -> {}
    }
  }

  private static void readPart(XmlTag tag, PartReader part) {
    tag.enter(
        bar -> {
          if (bar.name().equals("measure")) {
            bar.enter(part.startBar(bar.attribute("number")));
          }
        });
  }

  private void readTimewiseBar(XmlTag bar) {
    timewiseBars++;
    partsSeen = 0;
    String number =
        bar.attribute("number").isEmpty()
            ? Integer.toString(timewiseBars)
            : bar.attribute("number");
    bar.enter(
        part -> {
          if (part.name().equals("part")) {
            part.enter(partAt(part, partsSeen++).startBar(number));
          }
        });
  }

  /** The part that has just started: by its id, else by its place, else one that the list lacks. */
  private PartReader partAt(XmlTag tag, int place) {
    String id = tag.attribute("id");
    PartReader known = partsById.get(id);
    if (known != null) {
      return known;
    }
    PartReader part =
        place < score.parts.size() && (id.isEmpty() || !score.parts.get(place).hasBars())
            ? score.parts.get(place)
            : add(Element.leaf("score-part", ""));
    if (!id.isEmpty()) {
      partsById.put(id, part);
    }
    return part;
  }

  private void declare(Element entry) {
    PartReader part = add(entry);
    if (!entry.attribute("id").isEmpty()) {
      partsById.putIfAbsent(entry.attribute("id"), part);
    }
  }

  private PartReader add(Element entry) {
    Limits.checkParts(score.parts.size() + 1);
    PartReader part = new PartReader(score, new PartEntry(entry));
    score.parts.add(part);
    return part;
  }
}
