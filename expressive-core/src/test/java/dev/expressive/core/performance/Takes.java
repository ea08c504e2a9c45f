package dev.expressive.core.performance;

import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.Style;
import java.util.Random;

/** Made-up playing for tests. */
public final class Takes {
  private Takes() {}

  /** A wandering line of eighths and quarters, over a bass note on every fourth if asked. */
  public static Score tune(long seed, int notes, boolean withBass) {
    Random random = new Random(seed);
    Score.Builder score = Score.builder().add(Cue.tempo(0, 110));
    double quarter = 0;
    int key = 70;
    for (int i = 0; i < notes; i++) {
      double quarters = random.nextBoolean() ? 0.5 : 1;
      key += (1 + random.nextInt(5)) * (key > 78 || (key > 62 && random.nextBoolean()) ? -1 : 1);
      score.add(Note.builder(key, quarter, quarters).id("n" + i).build());
      if (withBass && i % 4 == 0) {
        score.add(
            Note.builder(40 + random.nextInt(12), quarter, quarters)
                .id("b" + i)
                .voice(2)
                .staff(2)
                .build());
      }
      quarter += quarters;
    }
    return score.build();
  }

  /** As a MIDI file would give it: no score, with jitter, and with a share of the notes missing. */
  public static Performance captured(Performance played, long seed, double missing) {
    Random random = new Random(seed);
    return Performance.of(
        played.notes().stream()
            .filter(note -> random.nextDouble() >= missing)
            .map(
                note ->
                    PlayedNote.builder(
                            note.pitch(),
                            1 + note.onsetSeconds() + 0.003 * random.nextGaussian(),
                            note.durationSeconds() * (1 + 0.01 * random.nextGaussian()))
                        .velocity(Math.max(1, note.velocity() + random.nextGaussian()))
                        .id(note.id())
                        .build())
            .toList());
  }

  /** With plenty of variation in velocity, legato and time for a range to act on. */
  public static Performer lively(Score score, long seed) {
    return Performer.of(score)
        .withStyle(Style.nominal())
        .with(
            (any, deviations) -> {
              Random random = new Random(seed);
              any.notes()
                  .forEach(
                      note ->
                          deviations
                              .addVelocity(note, 30 * random.nextDouble() - 20)
                              .scaleDuration(note, 0.45 + 0.3 * random.nextDouble())
                              .stretch(note, 0.85 + 0.3 * random.nextDouble()));
            });
  }
}
