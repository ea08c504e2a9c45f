package dev.expressive.core.performer;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.CsvWriter;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Why each note was played as it was: what every modifier did to its timing, length and level.
 * Immutable.
 *
 * <pre>{@code
 * performer.explain().of(score.notes().get(0)).forEach(System.out::println);
 * }</pre>
 */
public final class Explanation {
  /**
   * The first stage for a score: every note at its full length, at the opening tempo, with no
   * dynamics.
   */
  public static final String WRITTEN = "written";

  /** The first stage for what was played or recorded. */
  public static final String PLAYED = "played";

  /** The stage after the style: the intention, point or trajectory. */
  public static final String INTENTION = "intention";

  private final @Nullable Score score;
  private final Accounts accounts;

  Explanation(@Nullable Score score, Accounts accounts) {
    this.score = score;
    this.accounts = accounts;
  }

  /**
   * The stages that changed a note, in the order that they acted. The first gives the note itself.
   *
   * @throws ExpressiveException unless it is one of the {@link Score#notes()} that were performed
   */
  @SuppressWarnings("ReferenceEquality") // an equal-looking note of another score is another note
  public List<Contribution> of(Note note) {
    int index = note.index();
    if (score == null
        || index < 0
        || index >= score.notes().size()
        || score.notes().get(index) != note) {
      throw new ExpressiveException("the " + note + " is not one of the performed score's notes()");
    }
    return accounts.of(note);
  }

  /** With one more stage, which has turned the explained performance into this one. */
  public Explanation then(String stage, Performance later) {
    Accounts longer = accounts.copy();
    longer.book(Objects.requireNonNull(stage), later);
    return new Explanation(score, longer);
  }

  /**
   * Writes a row for each note and each stage that changed it. A failure leaves an existing file as
   * it was.
   */
  public void writeCsv(Path file) {
    Storage.write(file, this::write);
  }

  /** The same, and leaves the stream open. */
  public void writeCsv(OutputStream stream) {
    Storage.write(stream, this::write);
  }

  private void write(OutputStream out) throws IOException {
    CsvWriter table =
        new CsvWriter(out, "id", "modifier", "onset_s", "ioi_s", "duration_s", "velocity", "note");
    int number = 0;
    for (Accounts.Account account : accounts.all()) {
      number++;
      for (Contribution each : account.contributions) {
        table
            .text(account.id)
            .text(each.modifier())
            .number(each.onsetSeconds())
            .number(each.ioiSeconds())
            .number(each.durationSeconds())
            .number(each.velocity())
            .number(number)
            .endRow();
      }
    }
  }
}
