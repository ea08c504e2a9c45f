package dev.expressive.core.assessment;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.CsvWriter;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Solo;
import dev.expressive.core.style.Style;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How a take of a score went: a verdict on each note, and a summary of each bar. Only what was
 * attempted is judged, be it some bars, one hand, or a passage and a second try at it. Immutable.
 *
 * <pre>{@code
 * Assessment.of(score, Midi.read(take)).bars().forEach(System.out::println);
 * }</pre>
 */
public final class Assessment {
  private final Score score;
  private final Performance take;
  private final List<AssessedNote> notes;
  private final List<AssessedBar> bars;
  private final List<String> warnings;

  private Assessment(Performance written, Performance take, Reading reading) {
    this.take = take;
    score = reading.line().score;
    notes = new Examiner(written, reading, take).notes();
    warnings = reading.warnings();
    bars =
        notes.stream()
            .collect(
                Collectors.groupingBy(
                    note -> note.bar().quarter(), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(inBar -> new AssessedBar(inBar.get(0).bar(), inBar))
            .collect(toList());
  }

  /**
   * Of the staves that the take turns out to play.
   *
   * @throws dev.expressive.core.ExpressiveException if it is not a performance of this score
   */
  public static Assessment of(Score score, Performance take) {
    Performance written = asWritten(score);
    return new Assessment(
        written, take, Reading.ofAnyStaves(written, Solo.all().notesIn(score), take.notes()));
  }

  /** Of a take that is meant to have all the notes of a solo, and no others. */
  public static Assessment of(Score score, Solo solo, Performance take) {
    Performance written = asWritten(score);
    return new Assessment(
        written, take, Reading.ofJust(written, solo.notesIn(score), take.notes()));
  }

  /** Every played note and every missed one, by the take's time. */
  public List<AssessedNote> notes() {
    return notes;
  }

  /** The bars that were attempted, in playing order. */
  public List<AssessedBar> bars() {
    return bars;
  }

  /** How many notes have a verdict, where the last try at each place counts. */
  public int count(Verdict verdict) {
    return bars.stream().mapToInt(bar -> bar.count(verdict)).sum();
  }

  /** What was taken for granted, such as that only one hand played. */
  public List<String> warnings() {
    return warnings;
  }

  /** Writes {@link #notes()} as a table. A failure leaves an existing file as it was. */
  public void writeCsv(Path file) {
    Storage.write(file, this::writeTable);
  }

  /** The same, and leaves the stream open. */
  public void writeCsv(OutputStream stream) {
    Storage.write(stream, this::writeTable);
  }

  /** Writes a match file of version 1.0.0. A failure leaves an existing file as it was. */
  public void writeMatch(Path file) {
    Storage.write(file, out -> MatchWriter.write(score, take, notes, out));
  }

  /** The same, and leaves the stream open. */
  public void writeMatch(OutputStream stream) {
    Storage.write(stream, out -> MatchWriter.write(score, take, notes, out));
  }

  @Override
  public String toString() {
    return Arrays.stream(Verdict.values())
        .map(verdict -> count(verdict) + " " + verdict.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }

  /** With all that the score asks for, and no interpretation. */
  private static Performance asWritten(Score score) {
    Style style = Style.nominal();
    for (String cue :
        List.of(
            "ritardando",
            "swing",
            "fermata",
            "breath",
            "caesura",
            "sforzando",
            "accent",
            "marcato",
            "staccato",
            "staccatissimo",
            "portato")) {
      style = style.withWeight(cue, 1);
    }
    return Performer.of(score).withStyle(style).neutral();
  }

  private void writeTable(OutputStream out) throws IOException {
    CsvWriter table =
        new CsvWriter(
            out,
            "onset_s",
            "pitch",
            "id",
            "verdict",
            "late_s",
            "level_db",
            "length_ratio",
            "written_pitch",
            "score_quarter",
            "bar",
            "attempt");
    for (AssessedNote note : notes) {
      double written = note.written().map(Note::pitch).orElse(Double.NaN);
      table
          .number(note.played().map(PlayedNote::onsetSeconds).orElse(Double.NaN))
          .number(note.played().map(PlayedNote::pitch).orElse(written))
          .text(note.written().map(Note::id).orElse(""))
          .text(note.verdict().name().toLowerCase(Locale.ROOT))
          .number(note.lateSeconds().orElse(Double.NaN))
          .number(note.decibels().orElse(Double.NaN))
          .number(note.lengthRatio().orElse(Double.NaN))
          .number(written)
          .number(note.quarter())
          .text(note.bar().number())
          .number(note.attempt())
          .endRow();
    }
  }
}
