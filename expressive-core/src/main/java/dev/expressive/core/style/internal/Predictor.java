package dev.expressive.core.style.internal;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.style.internal.network.Network;
import dev.expressive.core.style.internal.network.Sequence;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Predicts each aspect from a piece's features, by its trees and, where there is one, by the
 * network. The two err differently, so their blend is better than either.
 */
record Predictor(Bins bins, Map<Aspect, Forest> forests, @Nullable Network network) {
  static final List<Aspect> NOTE_OUTPUTS =
      List.of(Aspect.VELOCITY, Aspect.LEGATO, Aspect.ASYNCHRONY);
  static final List<Aspect> CHORD_OUTPUTS = List.of(Aspect.TIMING);

  /** The network also takes each note's velocity and legato so far, more finely than their bins. */
  static final int FINE_INPUTS = 2;

  private static final double STEPS_PER_LOG_LEGATO = 40;

  Map<Aspect, double[]> predict(Outline outline, byte[][] columns) {
    byte[][] ofChords = bins.ofChords(columns);
    byte[][] ofNotes = bins.ofNotes(columns, outline.chordOf);
    Map<Aspect, double[]> predicted = new EnumMap<>(Aspect.class);
    forests.forEach(
        (aspect, forest) ->
            predicted.put(aspect, forest.predict(aspect.isOfNotes ? ofNotes : ofChords)));
    if (network != null) {
      Network.Prediction outputs = network.predict(sequenceOf(outline, bins, columns));
      blend(NOTE_OUTPUTS, outputs.ofNotes(), predicted);
      blend(CHORD_OUTPUTS, outputs.ofChords(), predicted);
    }
    return predicted;
  }

  static Sequence sequenceOf(Outline outline, Bins bins, byte[][] columns) {
    byte[][] ofChords = bins.ofChords(columns);
    byte[][] ofNotes = Arrays.copyOfRange(columns, ofChords.length, columns.length + FINE_INPUTS);
    double level = StatUtils.mean(outline.velocities);
    ofNotes[ofNotes.length - 2] = bytesOf(outline.ofNotes(i -> outline.velocities[i] - level));
    ofNotes[ofNotes.length - 1] =
        bytesOf(outline.ofNotes(i -> STEPS_PER_LOG_LEGATO * outline.logLegatos[i]));
    return new Sequence(ofChords, ofNotes, outline.chordOf, outline.ofChords(outline::interval));
  }

  private static void blend(
      List<Aspect> aspects, double[][] outputs, Map<Aspect, double[]> predicted) {
    for (int output = 0; output < outputs.length; output++) {
      Aspect aspect = aspects.get(output);
      double[] own = outputs[output];
      double[] values = Objects.requireNonNull(predicted.get(aspect));
      Arrays.setAll(
          values, i -> Maths.between(values[i], aspect.unit * own[i], aspect.networkShare));
    }
  }

  private static byte[] bytesOf(double[] values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Math.round(Maths.clamp(values[i], Byte.MIN_VALUE, Byte.MAX_VALUE));
    }
    return bytes;
  }
}
