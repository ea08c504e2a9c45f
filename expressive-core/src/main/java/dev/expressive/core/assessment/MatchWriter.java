package dev.expressive.core.assessment;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Strings;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Writes an assessment as a match file of version 1.0.0 (Foscarin and others, 2022). That has each
 * written note once, so its earlier tries are insertions, and a wrong note is a deletion and an
 * insertion.
 */
final class MatchWriter {
  private static final int TICKS_PER_SECOND = 960;
  private static final String LETTERS = "FCGDAEB";

  /**
   * Lengths are fractions of a whole note in so many parts, which hold triplets and quintuplets.
   */
  private static final int WHOLE = 1920;

  private final Score score;
  private final StringBuilder text = new StringBuilder();
  private final int[] passes;

  /** For each bar's position, its number from 1 and the beats before it. */
  private final Map<Double, Integer> barNumbers = new HashMap<>();

  private final Map<Double, Double> beatsBefore = new HashMap<>();

  private MatchWriter(Score score) {
    this.score = score;
    Map<String, Integer> seen = new HashMap<>();
    passes =
        score.notes().stream().mapToInt(note -> seen.merge(note.id(), 1, Integer::sum)).toArray();
    Bar first = score.bars().get(0);
    double beats = first.sinceDownbeat(0) > 0 ? -beatsOf(first.quarters(), first) : 0;
    for (Bar bar : score.bars()) {
      barNumbers.put(bar.quarter(), barNumbers.size() + 1);
      beatsBefore.put(bar.quarter(), beats);
      beats += beatsOf(bar.quarters(), bar);
    }
  }

  static void write(Score score, Performance take, List<AssessedNote> notes, OutputStream out)
      throws IOException {
    MatchWriter writer = new MatchWriter(score);
    writer.line("info(matchFileVersion,1.0.0).");
    writer.line("info(piece,%s).", word(score.title()));
    writer.line("info(midiClockUnits,%d).", TICKS_PER_SECOND / 2);
    writer.line("info(midiClockRate,500000).");
    writer.signatures();
    writer.notes(notes);
    for (Control control : take.controls()) {
      control
          .message()
          .valueOf(Message.SUSTAIN)
          .ifPresent(depth -> writer.line("sustain(%d,%d).", ticksOf(control.seconds()), depth));
      control
          .message()
          .valueOf(Message.SOFT)
          .ifPresent(depth -> writer.line("soft(%d,%d).", ticksOf(control.seconds()), depth));
    }
    out.write(writer.text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private void signatures() {
    Bar before = null;
    for (Bar bar : score.bars()) {
      String place = placeOf(bar.quarter()) + "," + Decimals.of(beatAt(bar.quarter()));
      if (before == null || before.fifths() != bar.fifths()) {
        int tonic = bar.fifths() + (bar.isMinor() ? 3 : 0);
        line(
            "scoreprop(keySignature,%s%s%s,%s).",
            letterOf(tonic), signOf(tonic).replace("n", ""), bar.isMinor() ? "m" : "", place);
      }
      if (before == null || !before.metre().equals(bar.metre())) {
        line("scoreprop(timeSignature,%d/%d,%s).", bar.metre().count(), bar.metre().unit(), place);
      }
      before = bar;
    }
  }

  private void notes(List<AssessedNote> notes) {
    Map<Note, AssessedNote> lastTries = new HashMap<>();
    notes.forEach(note -> note.written().ifPresent(written -> lastTries.put(written, note)));
    int number = 0;
    for (AssessedNote note : notes) {
      Note written = note.written().filter(own -> note.equals(lastTries.get(own))).orElse(null);
      boolean matched = written != null && note.verdict() == Verdict.RIGHT;
      if (written != null && !matched) {
        line("%s-deletion.", textOf(written));
      }
      PlayedNote played = note.played().orElse(null);
      if (played != null) {
        line(
            "%s-note(n%d,%d,%d,%d,%d,0,0).",
            written != null && matched ? textOf(written) : "insertion",
            number++,
            played.key(),
            ticksOf(played.onsetSeconds()),
            ticksOf(played.endSeconds()),
            played.keyVelocity());
      }
    }
  }

  /** A note's spelling is not kept, so it is the one nearest to its key. */
  private String textOf(Note note) {
    int flattest = score.barAt(note.quarter()).fifths() - 3;
    int fifths = flattest + Math.floorMod(7 * note.key() - flattest, 12);
    int octave = (note.key() - Math.floorDiv(fifths + 1, 7)) / 12 - 1;
    return String.format(
        Locale.ROOT,
        "snote(%s-%d,[%s,%s],%d,%s,%s,%s,%s,[v%d,staff%d%s])",
        note.id().isEmpty() ? "note" + (note.index() + 1) : word(note.id()),
        note.id().isEmpty() ? 1 : passes[note.index()],
        letterOf(fifths),
        signOf(fifths),
        octave,
        placeOf(note.quarter()),
        fractionOf(note.quarters()),
        Decimals.of(beatAt(note.quarter())),
        Decimals.of(beatAt(note.endQuarter())),
        note.voice(),
        note.staff(),
        note.isGrace() ? ",grace" : "");
  }

  /** The bar, the beat, and the offset from that beat. */
  private String placeOf(double quarter) {
    Bar bar = score.barAt(quarter);
    double beats = beatsOf(bar.sinceDownbeat(quarter), bar);
    int beat = (int) Math.floor(beats + 1e-6);
    return barNumbers.get(bar.quarter())
        + ":"
        + (beat + 1)
        + ","
        + fractionOf((beats - beat) * 4 / bar.metre().unit());
  }

  private double beatAt(double quarter) {
    Bar bar = score.barAt(quarter);
    return beatsBefore.getOrDefault(bar.quarter(), 0.0) + beatsOf(quarter - bar.quarter(), bar);
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency
  private void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static double beatsOf(double quarters, Bar bar) {
    return quarters * bar.metre().unit() / 4;
  }

  private static String fractionOf(double quarters) {
    long parts = Math.round(quarters / 4 * WHOLE);
    long common = ArithmeticUtils.gcd(parts, WHOLE);
    return common == WHOLE ? Long.toString(parts / WHOLE) : parts / common + "/" + WHOLE / common;
  }

  /** Of the note so many fifths above C. */
  private static char letterOf(int fifths) {
    return LETTERS.charAt(Math.floorMod(fifths + 1, 7));
  }

  private static String signOf(int fifths) {
    int sharps = Math.floorDiv(fifths + 1, 7);
    return sharps == 0
        ? "n"
        : sharps == 2 ? "x" : Strings.repeat((sharps > 0 ? "#" : "b"), Math.abs(sharps));
  }

  private static long ticksOf(double seconds) {
    return Math.round(seconds * TICKS_PER_SECOND);
  }

  /** Without what would end a field. */
  private static String word(String name) {
    return name.replaceAll("[,()\\[\\]\\r\\n]", "_");
  }
}
