package dev.expressive.core.performance;

import dev.expressive.core.internal.CsvWriter;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.io.IOException;
import java.io.OutputStream;

/** A performance's notes as CSV. */
final class NoteTable {
  private NoteTable() {}

  static void write(Performance performance, OutputStream out) throws IOException {
    CsvWriter table =
        new CsvWriter(
            out,
            "id",
            "pitch",
            "score_quarter",
            "onset_s",
            "duration_s",
            "velocity",
            "part",
            "voice",
            "bar");
    Score score = performance.score().orElse(null);
    for (PlayedNote note : performance.notes()) {
      Note written = note.written().orElse(null);
      String part = performance.parts().get(note.part()).name();
      table
          .text(note.id())
          .number(note.pitch())
          .number(written == null ? Double.NaN : written.quarter())
          .number(note.onsetSeconds())
          .number(note.durationSeconds())
          .number(note.keyVelocity())
          .text(part.isEmpty() ? Integer.toString(note.part() + 1) : part)
          .number(written == null ? Double.NaN : written.voice())
          .text(written == null || score == null ? "" : score.barAt(written.quarter()).number())
          .endRow();
    }
  }
}
