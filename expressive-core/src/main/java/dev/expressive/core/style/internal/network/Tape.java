package dev.expressive.core.style.internal.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The network's operations. In training each one notes how to take its gradient, and {@link
 * #backpropagate} does so from the last to the first.
 */
final class Tape {
  private final List<float[][]> layers;
  private final List<float[][]> gradients;
  private final @Nullable SplittableRandom random;
  private final Deque<Runnable> backward = new ArrayDeque<>();
  private int nextLayer;

  /** For predicting. A layer has a row for each output: its weights, and then its bias. */
  Tape(List<float[][]> layers) {
    this(layers, List.of(), null);
  }

  /** For training: gradients are added to matrices of the layers' shapes. */
  Tape(List<float[][]> layers, List<float[][]> gradients, @Nullable SplittableRandom random) {
    this.layers = layers;
    this.gradients = gradients;
    this.random = random;
  }

  void backpropagate() {
    backward.forEach(Runnable::run);
  }

  /** The next layer, on the channels of all the inputs. Those without a gradient come last. */
  Signal linear(Signal... inputs) {
    int index = nextLayer++;
    float[][] weights = layers.get(index);
    float[] ones = new float[inputs[0].length()];
    Arrays.fill(ones, 1);
    List<float[]> rows = new ArrayList<>();
    List<float[]> slopes = new ArrayList<>();
    for (Signal input : inputs) {
      Collections.addAll(rows, input.values);
      Collections.addAll(slopes, input.gradient);
    }
    rows.add(ones);
    float[][] in = rows.toArray(new float[0][]);
    Signal out = signal(weights.length, ones.length);
    Matrices.addProduct(weights, in, out.values);
    onTheWayBack(
        () -> {
          Matrices.addProduct(out.gradient, Matrices.transposed(in), gradients.get(index));
          Matrices.addProduct(
              Matrices.transposed(weights), out.gradient, slopes.toArray(new float[0][]));
        });
    return out;
  }

  /** Keeps what is above 0. */
  Signal rectified(Signal in) {
    Signal out = signal(in.channels(), in.length());
    for (int channel = 0; channel < in.channels(); channel++) {
      float[] from = in.values[channel];
      float[] to = out.values[channel];
      for (int i = 0; i < to.length; i++) {
        to[i] = 0.5f * (from[i] + Math.abs(from[i]));
      }
      int own = channel;
      onTheWayBack(
          () -> {
            float[] slope = out.gradient[own];
            float[] sum = in.gradient[own];
            for (int i = 0; i < to.length; i++) {
              sum[i] += slope[i] * (to[i] / (to[i] + 1e-20f));
            }
          });
    }
    return out;
  }

  /** Features as an input. In training a share of them is dropped. */
  Signal input(float[][] features, float dropout) {
    for (int channel = 0; random != null && channel < features.length; channel++) {
      Matrices.add(
          random.nextDouble() < dropout ? -1 : dropout / (1 - dropout),
          features[channel],
          features[channel]);
    }
    return new Signal(features, false);
  }

  Signal sum(Signal one, Signal other) {
    Signal out = signal(one.channels(), one.length());
    for (Signal in : List.of(one, other)) {
      for (int channel = 0; channel < in.channels(); channel++) {
        Matrices.add(1, in.values[channel], out.values[channel]);
        int own = channel;
        onTheWayBack(() -> Matrices.add(1, out.gradient[own], in.gradient[own]));
      }
    }
    return out;
  }

  /** For each note, what its chord has. */
  Signal spread(Signal ofChords, int[] chordOf) {
    Signal out = signal(ofChords.channels(), chordOf.length);
    for (int channel = 0; channel < out.channels(); channel++) {
      float[] from = ofChords.values[channel];
      float[] to = out.values[channel];
      for (int note = 0; note < to.length; note++) {
        to[note] = from[chordOf[note]];
      }
      int own = channel;
      onTheWayBack(
          () -> {
            for (int note = 0; note < to.length; note++) {
              ofChords.gradient[own][chordOf[note]] += out.gradient[own][note];
            }
          });
    }
    return out;
  }

  /** For each chord, the greatest value of its notes, which must not be negative. */
  Signal pooled(Signal ofNotes, int[] chordOf) {
    Signal out = signal(ofNotes.channels(), chordOf[chordOf.length - 1] + 1);
    for (int channel = 0; channel < out.channels(); channel++) {
      float[] from = ofNotes.values[channel];
      float[] to = out.values[channel];
      for (int note = 0; note < from.length; note++) {
        to[chordOf[note]] = Math.max(to[chordOf[note]], from[note]);
      }
      int own = channel;
      onTheWayBack(
          () -> {
            for (int note = 0; note < from.length; note++) {
              if (from[note] == to[chordOf[note]]) {
                ofNotes.gradient[own][note] += out.gradient[own][chordOf[note]];
              }
            }
          });
    }
    return out;
  }

  /**
   * What each chord remembers: the first half of the channels are values, the second their gates.
   */
  Signal remembered(Signal in, float[] intervals) {
    int channels = in.channels() / 2;
    Signal out = signal(channels, in.length());
    for (int channel = 0; channel < channels; channel++) {
      GatedMemory memory = new GatedMemory(channel, channels, in, out, intervals);
      memory.run();
      onTheWayBack(memory::backpropagate);
    }
    return out;
  }

  private Signal signal(int channels, int length) {
    return new Signal(new float[channels][length], random != null);
  }

  private void onTheWayBack(Runnable step) {
    if (random != null) {
      backward.push(step);
    }
  }
}
