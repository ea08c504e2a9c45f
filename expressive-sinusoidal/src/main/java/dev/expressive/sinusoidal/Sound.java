package dev.expressive.sinusoidal;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Storage;
import dev.expressive.sinusoidal.internal.analysis.Analyzer;
import dev.expressive.sinusoidal.internal.analysis.Model;
import dev.expressive.sinusoidal.internal.codec.SoundFiles;
import dev.expressive.sinusoidal.internal.file.Metadata;
import dev.expressive.sinusoidal.internal.file.SampleCollector;
import dev.expressive.sinusoidal.internal.file.SampleFormat;
import dev.expressive.sinusoidal.internal.file.SampleSource;
import dev.expressive.sinusoidal.internal.file.WavWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Samples in memory, with full scale from -1 to 1. Immutable. */
public final class Sound {

  private final SampleFormat format;
  private final float[][] samples;
  private final Metadata metadata;
  private final List<String> warnings;

  private Sound(SampleFormat format, float[][] samples, Metadata metadata, List<String> warnings) {
    this.format = format;
    this.samples = samples;
    this.metadata = metadata;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * A copy of one to 32 channels of equal length, at 8 to 192 kHz. It is written with 24 bits.
   *
   * @throws ExpressiveException if a sample is not a finite number
   */
  public static Sound of(int sampleRate, float[]... channels) {
    SampleFormat format = SampleFormat.integers(sampleRate, channels.length, 3);
    float[][] copy = Arrays.stream(channels).map(float[]::clone).toArray(float[][]::new);
    for (float[] channel : copy) {
      if (channel.length != copy[0].length) {
        throw new ExpressiveException("the channels of a sound must have one length");
      }
      for (float sample : channel) {
        Require.finite(sample, "a sample");
      }
    }
    return new Sound(format, copy, Metadata.NONE, List.of());
  }

  /**
   * Whether a file's first bytes, a few thousand if it has them, are those of sound. That includes
   * formats which {@link #read} can only name.
   */
  public static boolean recognizes(byte[] start) {
    return SoundFiles.recognizes(start);
  }

  /**
   * Reads WAV, AIFF, FLAC or Ogg Vorbis; and MP3, Opus, AAC or M4A if the library that decodes it
   * is on the class path. The format is told by the content. What is damaged is silent, with a
   * warning.
   *
   * @throws ExpressiveException if it is none of these, or lasts more than 30 minutes
   */
  public static Sound read(Path file) {
    return Storage.read(file, Sound::parse);
  }

  /** Reads as from a file, and leaves the stream open. */
  public static Sound read(InputStream in) {
    return Storage.read(in, Sound::parse);
  }

  /**
   * Writes WAV with the depth, channel layout, tags and cue points that were read, and with 16 bits
   * at least. What would clip is turned down as a whole to -0.1 dBFS. A failure leaves an existing
   * file as it was.
   *
   * @return a warning if it was turned down, and one if the name is that of another format
   */
  public List<String> write(Path file) {
    double peak = peak();
    Storage.write(file, out -> WavWriter.write(source(), metadata, length(), peak, out));
    return WavWriter.withWarningFor(file, WavWriter.warningsFor(peak));
  }

  /** Writes as to a file, and leaves the stream open. */
  public List<String> write(OutputStream stream) {
    double peak = peak();
    Storage.write(stream, out -> WavWriter.write(source(), metadata, length(), peak, out));
    return WavWriter.warningsFor(peak);
  }

  /** In hertz. */
  public int sampleRate() {
    return format.rate();
  }

  /** 1 for mono, 2 for stereo. */
  public int channels() {
    return samples.length;
  }

  /** The number of samples in each channel. */
  public int length() {
    return samples[0].length;
  }

  /** How long it lasts. */
  public double seconds() {
    return length() / (double) sampleRate();
  }

  /** A copy of a channel, counted from 0. */
  public float[] samples(int channel) {
    return samples[Require.between(channel, 0, channels() - 1, "a channel")].clone();
  }

  /** The size of its largest sample. */
  public double peak() {
    return WavWriter.peakOf(samples, length());
  }

  /** The same sound with these {@link #warnings()}. */
  public Sound withWarnings(List<String> others) {
    return new Sound(format, samples, metadata, others);
  }

  /** What its reader or its synthesizer passed over or mended. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    String layout =
        channels() == 1 ? "mono" : channels() == 2 ? "stereo" : channels() + " channels";
    return Decimals.of(Math.round(100 * seconds()) / 100.0)
        + " s, "
        + sampleRate()
        + " Hz, "
        + layout;
  }

  /** What was made of this sound, with its cue points taken from one sample to another. */
  Sound changedTo(float[][] others, DoubleUnaryOperator newSample) {
    return new Sound(format, others, metadata.moved(newSample), List.of());
  }

  SampleFormat format() {
    return format;
  }

  SampleSource source() {
    return SampleSource.of(format, samples);
  }

  Model analyse() {
    return Analyzer.analyse(format, samples);
  }

  private static Sound parse(InputStream in) throws IOException {
    List<String> warnings = new ArrayList<>();
    try (SampleSource source = SoundFiles.open(in, warnings::add)) {
      float[][] samples = SampleCollector.readWhole(source);
      return new Sound(source.format(), samples, source.metadata(), warnings);
    }
  }
}
