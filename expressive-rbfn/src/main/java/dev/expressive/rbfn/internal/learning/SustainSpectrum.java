package dev.expressive.rbfn.internal.learning;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Scales;
import dev.expressive.rbfn.envelope.MelCepstrum;
import dev.expressive.rbfn.internal.model.HarmonicSpectra;
import dev.expressive.sinusoidal.Frame;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The mean pitch and spectrum of the sustain, the steady and loud part of one note. Conversions are
 * learned from the sustain alone (Drioli 2001, section 2.2).
 */
public final class SustainSpectrum {
  /** Wide enough for a singer's vibrato. */
  private static final double STEADY_SEMITONES = 1.2;

  /** A share of the note's typical amplitude (-4.4 dB). Below it lie the attack and the release. */
  private static final double LEAST_LEVEL = 0.6;

  /** About 50 ms. A shorter sustain gives no spectrum. */
  private static final int LEAST_FRAMES = 8;

  public final double pitch;
  public final double levelDb;
  final double[] levels;

  public SustainSpectrum(double pitch, double[] amplitudes) {
    this.pitch = pitch;
    levelDb = Scales.decibels(Math.sqrt(HarmonicSpectra.power(amplitudes) / 2));
    levels = HarmonicSpectra.levels(amplitudes);
  }

  /** Empty unless most of the frames' power is at one pitch. */
  public static Optional<SustainSpectrum> of(List<Frame> frames, int sampleRate) {
    List<Frame> pitched =
        frames.stream().filter(frame -> frame.pitch().isPresent()).collect(toList());
    double centre = medianByPower(pitched, SustainSpectrum::pitchOf);
    List<Frame> steady =
        pitched.stream()
            .filter(f -> Math.abs(pitchOf(f) - centre) < STEADY_SEMITONES)
            .collect(toList());
    double least = LEAST_LEVEL * medianByPower(steady, Frame::rms);
    List<Frame> sustained = steady.stream().filter(frame -> frame.rms() >= least).collect(toList());
    if (sustained.size() < LEAST_FRAMES || power(steady) < 0.6 * power(frames)) {
      return Optional.empty();
    }
    double pitch = sustained.stream().mapToDouble(SustainSpectrum::pitchOf).average().getAsDouble();
    double[] means =
        new double
            [HarmonicSpectra.count(pitch, Math.min(HarmonicSpectra.TOP_HERTZ, 0.48 * sampleRate))];
    for (Frame frame : sustained) {
      double[] amplitudes = frame.harmonics(means.length);
      Arrays.setAll(means, i -> means[i] + amplitudes[i] * amplitudes[i] / sustained.size());
    }
    Arrays.setAll(means, i -> Math.sqrt(means[i]));
    return HarmonicSpectra.power(means) > 0
        ? Optional.of(new SustainSpectrum(pitch, means))
        : Optional.empty();
  }

  /** The centroid in harmonic numbers. */
  public double centroid() {
    return HarmonicSpectra.centroid(HarmonicSpectra.amplitudes(levels));
  }

  MelCepstrum envelope(int order) {
    return MelCepstrum.fit(HarmonicSpectra.frequencies(pitch, levels.length), levels, order);
  }

  private static double pitchOf(Frame frame) {
    return frame.pitch().getAsDouble();
  }

  private static double power(List<Frame> frames) {
    return frames.stream().mapToDouble(frame -> frame.rms() * frame.rms()).sum();
  }

  /** Quiet frames hardly count, so silence around the note does not matter. */
  private static double medianByPower(List<Frame> frames, ToDoubleFunction<Frame> value) {
    double left = power(frames) / 2;
    for (Frame frame :
        frames.stream().sorted(Comparator.comparingDouble(value)).collect(toList())) {
      left -= frame.rms() * frame.rms();
      if (left <= 0) {
        return value.applyAsDouble(frame);
      }
    }
    return Double.NaN;
  }
}
