package dev.expressive.examples.cli;

import dev.expressive.core.alignment.Follower;
import dev.expressive.core.alignment.Place;
import dev.expressive.core.internal.CsvWriter;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.score.Note;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a follower has made of each note, as it was played. Any thread may call it. */
final class PlaceTable {
  /** Below this confidence the follower is not to be trusted. */
  private static final double SURE = 0.5;

  /** Of other music, it is seldom sure of more than a fifth of the notes. */
  private static final double LEAST_SURE_SHARE = 0.25;

  private final Follower follower;
  private final List<Row> rows = new ArrayList<>();

  private record Row(double seconds, int key, Place place) {}

  PlaceTable(Follower follower) {
    this.follower = follower;
  }

  synchronized void hear(int key, double seconds) {
    rows.add(new Row(seconds, key, follower.hear(key, seconds)));
  }

  synchronized boolean isOtherMusic() {
    return placed() < LEAST_SURE_SHARE * rows.size();
  }

  synchronized String tally() {
    return "only " + placed() + " of its " + rows.size() + " notes could be placed";
  }

  /** The bar, for a person to read; empty before the first note. */
  synchronized String status() {
    if (rows.isEmpty()) {
      return "";
    }
    Place last = rows.get(rows.size() - 1).place;
    return last.confidence() < SURE ? "lost: this may be other music" : last.bar().toString();
  }

  synchronized void write(Path file) {
    Storage.write(
        file,
        out -> {
          CsvWriter table =
              new CsvWriter(
                  out, "onset_s", "pitch", "id", "score_quarter", "bar", "tempo", "confidence");
          for (Row row : rows) {
            table
                .number(row.seconds)
                .number(row.key)
                .text(row.place.note().map(Note::id).orElse(""))
                .number(row.place.quarter())
                .text(row.place.bar().number())
                .number(row.place.tempo())
                .number(row.place.confidence())
                .endRow();
          }
        });
  }

  private long placed() {
    return rows.stream()
        .filter(row -> row.place.confidence() >= SURE && row.place.note().isPresent())
        .count();
  }
}
