package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Names;
import dev.expressive.core.score.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tablature under a staff shows the same notes again, and they sound once. */
final class Tablature {
  /** Of a tablature's notes, so many must stand on the other staff too. */
  private static final double SAME_SHARE = 0.8;

  private static final Pattern TAB = Pattern.compile("\\b(?:tabs?|tab[ul]\\w*|intavolatura)\\b");
  private static final Pattern PLAYER =
      Pattern.compile("\\d+|\\b(?:i{1,3}|iv|lead|rhythm|solo)\\b");

  private record Staff(int part, int number) {}

  /** By pitch class, as a guitar's staff is often an octave off its tablature. */
  private record Stroke(Staff staff, double quarter, long pitchClass, boolean grace) {
    static Stroke of(WrittenNote note, Staff staff) {
      return new Stroke(staff, note.quarter, Math.round(note.pitch) % 12, note.grace != null);
    }
  }

  private Tablature() {}

  static void dropDoubles(WrittenScore score) {
    Map<Staff, Integer> counts = new HashMap<>();
    Set<Staff> notated = new LinkedHashSet<>();
    for (WrittenBar bar : score.bars) {
      for (WrittenNote note : bar.notes) {
        if (note.onTablature) {
          counts.merge(staffOf(note), 1, Integer::sum);
        }
      }
    }
    if (!counts.isEmpty()) {
      score.bars.forEach(
          bar ->
              bar.notes.stream()
                  .filter(note -> !note.onTablature)
                  .map(Tablature::staffOf)
                  .forEach(notated::add));
    }
    counts.forEach(
        (tablature, count) ->
            notated.stream()
                .filter(staff -> isSamePlayer(score, staff, tablature, notated))
                .filter(
                    staff ->
                        score.bars.stream()
                                .mapToInt(bar -> doubles(bar, tablature, staff).size())
                                .sum()
                            >= SAME_SHARE * count)
                .findFirst()
                .ifPresent(staff -> score.bars.forEach(bar -> drop(bar, tablature, staff))));
  }

  /** A tablature that is a part of its own is its neighbour's, unless the names tell them apart. */
  private static boolean isSamePlayer(
      WrittenScore score, Staff one, Staff other, Set<Staff> notated) {
    if (one.part() == other.part()) {
      return true;
    }
    Part part = score.parts.get(one.part()).part();
    Part tablature = score.parts.get(other.part()).part();
    String name = Names.fold(part.name());
    String own = Names.fold(TAB.matcher(Names.fold(tablature.name())).replaceAll(""));
    boolean namedTab = TAB.matcher(Names.fold(tablature.name())).find();
    return Math.abs(one.part() - other.part()) == 1
        && notated.stream().noneMatch(staff -> staff.part() == other.part())
        && (own.isEmpty() || own.equals(name) || (namedTab && playerOf(own).equals(playerOf(name))))
        && (!part.program().isPresent()
            || !tablature.program().isPresent()
            || part.program().getAsInt() / 8 == tablature.program().getAsInt() / 8);
  }

  /** The words of a name that tell one guitarist from another. */
  private static List<String> playerOf(String name) {
    List<String> words = new ArrayList<>();
    for (Matcher word = PLAYER.matcher(name); word.find(); ) {
      words.add(word.group());
    }
    return words;
  }

  /** Each note of the tablature that the staff has too, with the staff's. */
  private static Map<WrittenNote, WrittenNote> doubles(
      WrittenBar bar, Staff tablature, Staff staff) {
    Map<Stroke, WrittenNote> written = new HashMap<>();
    bar.notes.stream()
        .filter(note -> !note.onTablature)
        .forEach(note -> written.put(Stroke.of(note, staffOf(note)), note));
    Map<WrittenNote, WrittenNote> doubles = new LinkedHashMap<>();
    for (WrittenNote note : bar.notes) {
      WrittenNote same = written.get(Stroke.of(note, staff));
      if (note.onTablature && staffOf(note).equals(tablature) && same != null) {
        doubles.put(note, same);
      }
    }
    return doubles;
  }

  /** Bends and the like are often shown in the tablature alone. */
  private static void drop(WrittenBar bar, Staff tablature, Staff staff) {
    Map<WrittenNote, WrittenNote> doubles = doubles(bar, tablature, staff);
    doubles.forEach(
        (fretted, kept) -> {
          fretted.marks.forEach(kept::mark);
          if (kept.lineFrom == 0 && kept.lineTo == 0) {
            kept.lineFrom = fretted.lineFrom;
            kept.lineTo = fretted.lineTo;
          }
          kept.bends = kept.bends.isEmpty() ? fretted.bends : kept.bends;
          kept.technique = kept.technique == null ? fretted.technique : kept.technique;
        });
    bar.notes.removeAll(doubles.keySet());
  }

  private static Staff staffOf(WrittenNote note) {
    return new Staff(note.part, note.staff);
  }
}
