package dev.expressive.emt;

import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Vibrato;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Made-up takes of a line, with all that analysis would find in a recording. */
final class Playing {
  private static final int[] KEYS = {
    60, 62, 64, 67, 65, 64, 69, 67, 72, 71, 67, 64, 62, 65, 59, 60, 64, 62, 67, 60
  };

  private Playing() {}

  static Performance neutral() {
    List<PlayedNote> notes = new ArrayList<>();
    double onset = 0;
    for (int i = 0; i < KEYS.length; i++) {
      double length = 0.5 + 0.04 * (7 * i % 20);
      notes.add(
          PlayedNote.builder(KEYS[i], onset, length)
              .recordedIndex(i)
              .amplitude(0.05)
              .brightnessHz(1200)
              .contour(Contour.of(0.6, 0.9, 1, 0.8, 0.6))
              .vibrato(i == 0 ? new Vibrato(5, 0.2) : null)
              .build());
      onset += length;
    }
    return Performance.of(notes);
  }

  /** As one player would bring it off: a little off in pace, and in each note's level. */
  static Performance humanised(Performance played, long seed) {
    Random random = new Random(seed);
    double pace = 1 + 0.02 * random.nextGaussian();
    return Performance.of(
        played.notes().stream()
            .map(
                note ->
                    note.toBuilder()
                        .onsetSeconds(pace * note.onsetSeconds())
                        .durationSeconds(pace * note.durationSeconds())
                        .ioiSeconds(pace * note.ioiSeconds())
                        .amplitude(note.amplitude() * Math.exp(0.2 * random.nextGaussian()))
                        .build())
            .toList());
  }
}
