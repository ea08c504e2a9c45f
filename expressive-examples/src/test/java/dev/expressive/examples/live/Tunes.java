package dev.expressive.examples.live;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.sinusoidal.Sound;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** Small inputs for tests of playing. */
public final class Tunes {
  private Tunes() {}

  /** Even notes at velocity 64, a tenth of a second apart. */
  public static Performance run(int count) {
    return Performance.of(
        IntStream.range(0, count)
            .mapToObj(i -> PlayedNote.of(60 + i % 12, 0.1 * i, 0.095, 64))
            .toList());
  }

  /** A, B and C sharp on a reedy tone, 0.4 s apart. */
  public static Sound sung() {
    int rate = 22_050;
    float[] samples = new float[rate * 13 / 10];
    for (int note = 0; note < 3; note++) {
      double hertz = 220 * Math.pow(2, note / 6.0);
      for (int i = 0; i < 0.33 * rate; i++) {
        double time = (double) i / rate;
        double level = 0.15 * Math.min(1, Math.min(time, 0.33 - time) / 0.02);
        for (int harmonic = 1; harmonic <= 5; harmonic++) {
          samples[(int) ((0.05 + 0.4 * note) * rate) + i] +=
              (float) (level / harmonic * Math.sin(2 * Math.PI * hertz * harmonic * time));
        }
      }
    }
    return Sound.of(rate, samples);
  }

  /** Waits for something that another thread does; the test's time limit ends a wait in vain. */
  public static void until(Callable<Boolean> done) throws Exception {
    while (!done.call()) {
      Thread.sleep(5);
    }
  }
}
