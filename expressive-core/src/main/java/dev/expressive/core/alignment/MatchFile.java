package dev.expressive.core.alignment;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.internal.Text;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a match file (versions 1.0.0 and 5.0), plain or gzipped: a piano performance whose notes
 * are each tied to a note of a score by its id.
 */
public final class MatchFile {
  private static final int[] SEMITONES_FROM_A = {9, 11, 0, 2, 4, 5, 7};
  private static final Pattern CLOCK = Pattern.compile("info\\(midiClock(Units|Rate),(.*)\\)\\.");

  private final Score score;
  private final Map<String, List<Note>> passesById = new HashMap<>();
  private final List<PlayedNote> notes = new ArrayList<>();
  private final List<Control> controls = new ArrayList<>();
  private double ticksPerQuarter = 480;
  private double microsecondsPerQuarter = 500_000;

  private MatchFile(Score score) {
    this.score = score;
    score
        .notes()
        .forEach(note -> passesById.computeIfAbsent(note.id(), id -> new ArrayList<>()).add(note));
  }

  /**
   * The performance, as {@link Alignment#of} gives it. Where the ids are not this score's, it is
   * aligned anew.
   */
  public static Performance read(Path file, Score score) {
    return Storage.read(file, in -> read(in, score));
  }

  /** The same from a stream, which is left open. */
  public static Performance read(InputStream in, Score score) {
    return Storage.read(in, bytes -> new MatchFile(score).parse(new MatchLines(bytes)));
  }

  private Performance parse(MatchLines lines) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      try {
        take(line);
      } catch (ExpressiveException e) {
        throw e.at("line " + lines.number());
      }
    }
    if (notes.isEmpty()) {
      throw new ExpressiveException("is not a match file: it has no played notes");
    }
    Performance played = Performance.builder().score(score).notes(notes).controls(controls).build();
    boolean tied =
        2 * notes.stream().filter(note -> note.written().isPresent()).count() > notes.size();
    return tied ? Alignment.withTimes(played, score) : Alignment.of(score, played);
  }

  private void take(String line) {
    if (notes.size() + controls.size() > Limits.NOTES) {
      throw new ExpressiveException("more than the limit of 2,000,000 notes and pedal changes");
    }
    int played = line.indexOf("-note(");
    if (played >= 0) {
      PlayedNote.Builder note = noteOf(fieldsOf(line, played + "-note".length(), 5));
      int key = note.build().key();
      if (line.startsWith("snote(")) {
        writtenOf(fieldsOf(line, "snote".length(), 1)[0])
            .filter(written -> written.key() == key)
            .ifPresent(note::written);
      }

      notes.add(note.build());
    } else if (line.startsWith("sustain(")) {
      String[] fields = fieldsOf(line, "sustain".length(), 2);
      controls.add(
          new Control(
              secondsOf(fields[0]),
              0,
              Message.controller(Message.SUSTAIN, (int) numberOf(fields[1]))));
    } else {
      Matcher clock = CLOCK.matcher(line);
      if (clock.matches() && clock.group(1).equals("Units")) {
        ticksPerQuarter = Require.positive(numberOf(clock.group(2)), "midiClockUnits");
      } else if (clock.matches()) {
        microsecondsPerQuarter = Require.positive(numberOf(clock.group(2)), "midiClockRate");
      }
    }
  }

  /** Version 5.0 spells the pitch, and has the end under the pedal before the velocity. */
  private PlayedNote.Builder noteOf(String[] fields) {
    boolean spelled = fields[1].startsWith("[");
    if (spelled && fields.length < 7) {
      throw new ExpressiveException("a note has too few fields");
    }
    double onset = secondsOf(fields[spelled ? 4 : 2]);
    double end = secondsOf(fields[spelled ? 5 : 3]);
    return PlayedNote.builder(
            spelled ? pitchOf(fields[1], fields[2], fields[3]) : numberOf(fields[1]),
            onset,
            Math.max(0, end - onset))
        .velocity(
            Require.between(
                Math.max(1, numberOf(fields[spelled ? fields.length - 1 : 4])),
                1,
                127,
                "a velocity"));
  }

  private static double pitchOf(String step, String signs, String octave) {
    int letter = step.length() == 2 ? Character.toUpperCase(step.charAt(1)) - 'A' : -1;
    if (letter < 0 || letter >= SEMITONES_FROM_A.length) {
      throw new ExpressiveException(Text.quote(step) + " is not a note's name");
    }
    int alter =
        signs.chars().map(sign -> sign == '#' ? 1 : sign == 'x' ? 2 : sign == 'b' ? -1 : 0).sum();
    return 12 * (numberOf(octave) + 1) + SEMITONES_FROM_A[letter] + alter;
  }

  /** An id may end in the number of its pass through a repeat, as "n12-2" does. */
  private Optional<Note> writtenOf(String id) {
    int dash = id.lastIndexOf('-');
    boolean numbered = !passesById.containsKey(id) && dash > 0;
    List<Note> passes = passesById.getOrDefault(numbered ? id.substring(0, dash) : id, List.of());
    int pass = numbered ? (int) Decimals.parse(id.substring(dash + 1)).orElse(0) : 1;
    return pass >= 1 && pass <= passes.size()
        ? Optional.of(passes.get(pass - 1))
        : Optional.empty();
  }

  private static String[] fieldsOf(String line, int bracket, int least) {
    int end = line.indexOf(')', bracket);
    String[] fields = end < 0 ? new String[0] : line.substring(bracket + 1, end).split(",", -1);
    if (fields.length < least) {
      throw new ExpressiveException("is cut off or has too few fields");
    }
    return fields;
  }

  private double secondsOf(String ticks) {
    return Require.between(
        numberOf(ticks) * microsecondsPerQuarter / ticksPerQuarter / 1e6, 0, 1e7, "a time");
  }

  private static double numberOf(String text) {
    return Decimals.parse(text)
        .orElseThrow(() -> new ExpressiveException(Text.quote(text) + " is not a number"));
  }
}
