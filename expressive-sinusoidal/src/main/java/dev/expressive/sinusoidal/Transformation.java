package dev.expressive.sinusoidal;

import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.performance.Vibrato;
import dev.expressive.sinusoidal.internal.analysis.Analyzer;
import dev.expressive.sinusoidal.internal.analysis.NoiseFloor;
import dev.expressive.sinusoidal.internal.analysis.Texture;
import dev.expressive.sinusoidal.internal.codec.SoundFiles;
import dev.expressive.sinusoidal.internal.conducting.CurveConductor;
import dev.expressive.sinusoidal.internal.file.CountingStream;
import dev.expressive.sinusoidal.internal.file.Metadata;
import dev.expressive.sinusoidal.internal.file.SampleFormat;
import dev.expressive.sinusoidal.internal.file.SampleSource;
import dev.expressive.sinusoidal.internal.file.Spool;
import dev.expressive.sinusoidal.internal.file.WavWriter;
import dev.expressive.sinusoidal.internal.synthesis.Synthesizer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A change of length, pitch or vibrato that knows no notes, and so takes any sound of any length.
 *
 * <pre>{@code
 * Transformation.none().withStretch(1.25).withPitch(3).apply(input, output);
 * }</pre>
 */
public final class Transformation {
  private static final Transformation NONE =
      new Transformation(seconds -> 1, seconds -> 0, false, null, Rendering.standard());

  /** How much of the opening the automatic engine goes by, in samples of all channels together. */
  private static final int OPENING_SAMPLES = 1 << 21;

  private static final int OPENING_SECONDS = 20;

  /** In which a cue point's new place is found. Beyond 100 s they grow longer. */
  private static final int MOST_STEPS = 10_000;

  private final DoubleUnaryOperator stretch;
  private final DoubleUnaryOperator semitones;
  private final boolean shifts;
  private final @Nullable Vibrato vibrato;
  private final Rendering rendering;

  private Transformation(
      DoubleUnaryOperator stretch,
      DoubleUnaryOperator semitones,
      boolean shifts,
      @Nullable Vibrato vibrato,
      Rendering rendering) {
    this.stretch = stretch;
    this.semitones = semitones;
    this.shifts = shifts;
    this.vibrato = vibrato;
    this.rendering = rendering;
  }

  /** Changes nothing. */
  public static Transformation none() {
    return NONE;
  }

  /** Multiplies the length by a factor from 0.1 to 10. */
  public Transformation withStretch(double factor) {
    checkStretch(factor);
    return withStretch(seconds -> factor);
  }

  /** Stretches by a factor that depends on the time in the source, in seconds. */
  public Transformation withStretch(DoubleUnaryOperator factorAt) {
    Objects.requireNonNull(factorAt);
    return new Transformation(
        seconds -> checkStretch(factorAt.applyAsDouble(seconds)),
        semitones,
        shifts,
        vibrato,
        rendering);
  }

  /** Shifts the pitch by up to 36 semitones either way. */
  public Transformation withPitch(double shift) {
    checkShift(shift);
    return new Transformation(stretch, seconds -> shift, shift != 0, vibrato, rendering);
  }

  /** Shifts by semitones that depend on the time in the source, in seconds. */
  public Transformation withPitch(DoubleUnaryOperator shiftAt) {
    Objects.requireNonNull(shiftAt);
    return new Transformation(
        stretch, seconds -> checkShift(shiftAt.applyAsDouble(seconds)), true, vibrato, rendering);
  }

  /** With this vibrato in place of any that is there. An extent of 0 takes the vibrato away. */
  public Transformation withVibrato(Vibrato other) {
    return new Transformation(stretch, semitones, shifts, Objects.requireNonNull(other), rendering);
  }

  /** With another engine, moved formants or a spectral conversion. */
  public Transformation with(Rendering other) {
    return new Transformation(stretch, semitones, shifts, vibrato, Objects.requireNonNull(other));
  }

  /** The changed sound, with the same rate and channels. */
  public Sound apply(Sound sound) {
    SampleSource result = start(sound.source());
    return sound.changedTo(result.readUpTo(Integer.MAX_VALUE - 8), stretched(sound.format()));
  }

  /**
   * From a file that {@link Sound#read} takes, of any length, to WAV as {@link Sound#write} gives
   * it. Memory stays bounded: the result waits in a temporary file until its peak is known.
   *
   * @return what was mended in the input, and whether the result was turned down
   */
  public List<String> apply(Path input, Path output) {
    return apply(input, output, share -> {});
  }

  /** The same, telling now and then what share of the input has been read, from 0 to 1. */
  public List<String> apply(Path input, Path output, DoubleConsumer progress) {
    List<String> warnings = new ArrayList<>();
    try (Result result =
        Storage.read(
            input, in -> spool(new CountingStream(in, Files.size(input), progress), warnings))) {
      Storage.write(output, result::writeWav);
    }
    return WavWriter.withWarningFor(output, warnings);
  }

  /** As between files, and leaves both streams open. */
  public List<String> apply(InputStream input, OutputStream output) {
    List<String> warnings = new ArrayList<>();
    try (Result result = Storage.read(input, in -> spool(in, warnings))) {
      Storage.write(output, result::writeWav);
    }
    return List.copyOf(warnings);
  }

  /** The changed sound, waiting to be written. */
  private record Result(Spool spool, Metadata metadata) implements AutoCloseable {
    void writeWav(OutputStream out) throws IOException {
      spool.writeWav(metadata, out);
    }

    @Override
    public void close() {
      spool.close();
    }
  }

  private Result spool(InputStream in, List<String> warnings) throws IOException {
    try (SampleSource source = SoundFiles.open(in, warnings::add)) {
      Spool spool = Spool.of(start(source));
      warnings.addAll(spool.warnings());
      return new Result(spool, source.metadata().moved(stretched(source.format())));
    }
  }

  /** Where each sample of the source comes to lie: the stretch, summed in steps of 10 ms. */
  private DoubleUnaryOperator stretched(SampleFormat format) {
    return sample -> {
      int steps = (int) Math.min(MOST_STEPS, Math.ceil(100 * sample / format.rate()));
      double sum = 0;
      for (int step = 0; step < steps; step++) {
        sum += stretch.applyAsDouble((step + 0.5) / steps * sample / format.rate());
      }
      return steps == 0 ? 0 : sample * sum / steps;
    };
  }

  private SampleSource start(SampleSource source) {
    SampleFormat format = source.format();
    float[][] opening =
        source.readUpTo(
            Math.min(OPENING_SAMPLES / format.channels(), OPENING_SECONDS * format.rate()));
    // Where only the length changes, the vocoder stays closer to the sound even of one line.
    boolean vocoder =
        rendering.usesVocoder(
            () ->
                (shifts || vibrato != null)
                    && Texture.of(Analyzer.analyse(format, opening)) == Texture.ONE_LINE);
    boolean needsFrames = !vocoder || vibrato != null || (shifts && rendering.keepsFormants());
    Analyzer analyzer = Analyzer.streaming(source.after(opening), needsFrames);
    return new Synthesizer(
        format,
        new CurveConductor(analyzer, stretch, semitones, vibrato),
        rendering.voice(analyzer.model(), NoiseFloor.NONE, vocoder));
  }

  private static double checkStretch(double factor) {
    return Require.between(factor, 0.1, 10, "a stretch");
  }

  private static double checkShift(double shift) {
    return Require.between(shift, -36, 36, "a shift in semitones");
  }
}
