package dev.expressive.synth;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.Playhead;
import dev.expressive.sinusoidal.Sound;
import dev.expressive.sinusoidal.SoundWriter;
import dev.expressive.synth.internal.engine.Engine;
import dev.expressive.synth.internal.engine.Rendering;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * Makes stereo sound of notes. Each note has its own level, contour, bend, vibrato, brightness and
 * attack, and any number of parts may play. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Synth.with(SoundBank.read(sf2)).render(performer.perform("sad")).write(wav);
 * }</pre>
 */
public final class Synth {

  private static final int USUAL_TAIL_SECONDS = 4;
  private static final int LONGEST_SOUND_MINUTES = 30;
  private static final int LONGEST_FILE_HOURS = 6;

  private final SoundBank bank;
  private final int sampleRate;

  private Synth(SoundBank bank, int sampleRate) {
    this.bank = Objects.requireNonNull(bank);
    this.sampleRate = Require.between(sampleRate, 8000, 192_000, "a sample rate");
  }

  /** With these instruments, at 44.1 kHz. */
  public static Synth with(SoundBank bank) {
    return new Synth(bank, 44_100);
  }

  /** At another sample rate, from 8 to 192 kHz. */
  public Synth atRate(int hertz) {
    return new Synth(bank, hertz);
  }

  /**
   * The whole performance, until its last sound has died away. {@link Sound#warnings()} names what
   * the bank lacks.
   *
   * @throws ExpressiveException if it lasts over 30 minutes; {@link #write} takes longer ones
   */
  public Sound render(Performance performance) {
    if (performance.seconds() > 60 * LONGEST_SOUND_MINUTES) {
      throw new ExpressiveException(
          "the performance lasts over "
              + LONGEST_SOUND_MINUTES
              + " minutes, the limit for a sound in memory; write it to a file instead");
    }
    Rendering rendering = renderingOf(performance);
    float[][] whole =
        new float[2][(int) (performance.seconds() * sampleRate) + USUAL_TAIL_SECONDS * sampleRate];
    int[] length = {0};
    rendering.run(
        (block, count) -> {
          for (int channel = 0; channel < 2; channel++) {
            if (length[0] + count > whole[channel].length) {
              whole[channel] =
                  Arrays.copyOf(
                      whole[channel], length[0] + count + USUAL_TAIL_SECONDS * sampleRate);
            }
            System.arraycopy(block[channel], 0, whole[channel], length[0], count);
          }
          length[0] += count;
        });
    Arrays.setAll(whole, channel -> Arrays.copyOf(whole[channel], length[0]));
    return Sound.of(sampleRate, whole).withWarnings(rendering.warnings());
  }

  /**
   * Writes a performance of up to six hours as 16-bit WAV, in bounded memory. A failure leaves an
   * existing file as it was.
   *
   * @return warnings, such as of what the bank lacks
   */
  public List<String> write(Performance performance, Path file) {
    return write(performance, file, share -> {});
  }

  /** The same, reporting the share that is done, from 0 to 1. */
  public List<String> write(Performance performance, Path file, DoubleConsumer progress) {
    if (performance.seconds() > 3600 * LONGEST_FILE_HOURS) {
      throw new ExpressiveException(
          file
              + ": the performance lasts over "
              + LONGEST_FILE_HOURS
              + " hours, the limit for WAV");
    }
    Rendering rendering = renderingOf(performance);
    try (SoundWriter writer = SoundWriter.open(sampleRate, 2, Short.SIZE)) {
      long[] length = {0};
      rendering.run(
          (block, count) -> {
            writer.append(block, count);
            length[0] += count;
            progress.accept(
                Math.min(1, length[0] / Math.max(1, performance.seconds() * sampleRate)));
          });
      return Stream.concat(rendering.warnings().stream(), writer.write(file).stream())
          .collect(toList());
    }
  }

  /** A stream of a performer's piece, ready to be read. Everything that it needs is loaded now. */
  public MusicStream stream(Performer performer) {
    Rehearsal.holdOnce();
    Playhead playhead = Playhead.of(performer);
    return new MusicStream(
        playhead,
        Engine.steered(
            playhead,
            performer.neutral(),
            bank.patches(),
            bank.newGenerator(sampleRate),
            sampleRate),
        sampleRate);
  }

  /** The same at another sample rate. */
  public MusicStream stream(Performer performer, int hertz) {
    return atRate(hertz).stream(performer);
  }

  private Rendering renderingOf(Performance performance) {
    return new Rendering(performance, bank.patches(), bank::newGenerator, sampleRate);
  }
}
