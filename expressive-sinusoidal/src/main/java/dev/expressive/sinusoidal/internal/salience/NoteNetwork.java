package dev.expressive.sinusoidal.internal.salience;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Bytes;
import dev.expressive.sinusoidal.internal.salience.Convolution.Tap;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A residual network of dilated convolutions that gives, for each key and frame, the log odds that
 * a note starts there and that one is being played. A note that only rings on is not being played.
 * The program that fits it is in {@code expressive-fitting}.
 */
public final class NoteNetwork {
  public static final String FILE_NAME = "notes.network";

  /** The channels of the last layer. */
  public static final int ONSET = 0;

  public static final int PLAYING = 1;

  /** How many frames a result depends on, on either side. */
  public static final int REACH = 1 + 2 + 4 + 9;

  private static final int WIDTH = 20;

  private final List<Convolution> layers =
      List.of(
          Convolution.of(HarmonicStack.CHANNELS, WIDTH, false, new Tap(0, 0)),
          alongTime(1),
          alongTime(2),
          Convolution.of(
              WIDTH, WIDTH, true, new Tap(0, -12), new Tap(0, -1), new Tap(0, 1), new Tap(0, 12)),
          alongTime(9),
          alongTime(4),
          Convolution.of(WIDTH, 2, true, new Tap(0, 0)));

  /** Loaded when it is first needed. */
  private static final class BuiltIn {
    static final NoteNetwork NETWORK = load();
  }

  static NoteNetwork builtIn() {
    return BuiltIn.NETWORK;
  }

  private static Convolution alongTime(int step) {
    return Convolution.of(WIDTH, WIDTH, true, new Tap(-step, 0), new Tap(0, 0), new Tap(step, 0));
  }

  public List<Convolution> layers() {
    return layers;
  }

  /** Whether a layer's input is added to its result. */
  public boolean isResidual(int layer) {
    return layer > 0 && layer < layers.size() - 1;
  }

  /**
   * The log odds by key, channel and frame.
   *
   * @param between is given each later layer's input
   */
  public float[][][] apply(float[][][] stack, Consumer<float[][][]> between) {
    float[][][] input = stack;
    for (int layer = 0; layer < layers.size() - 1; layer++) {
      float[][][] output = layers.get(layer).apply(input);
      for (int key = 0; key < output.length; key++) {
        for (int channel = 0; channel < WIDTH; channel++) {
          rectify(output[key][channel]);
          if (isResidual(layer)) {
            add(input[key][channel], output[key][channel]);
          }
        }
      }
      between.accept(output);
      input = output;
    }
    return layers.get(layers.size() - 1).apply(input);
  }

  private static void rectify(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = 0.5f * (values[i] + Math.abs(values[i]));
    }
  }

  private static void add(float[] values, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += values[i];
    }
  }

  /** Every array of weights, in the order of the file. */
  public List<float[]> weights() {
    return layers.stream()
        .flatMap(layer -> Stream.of(layer.weights(), layer.pooledWeights()))
        .flatMap(Arrays::stream)
        .collect(toList());
  }

  public void write(OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    for (float[] row : weights()) {
      for (float weight : row) {
        out.writeFloat(weight);
      }
    }
  }

  private static NoteNetwork load() {
    try (InputStream in = NoteNetwork.class.getResourceAsStream(FILE_NAME)) {
      if (in == null) {
        throw new IllegalStateException(FILE_NAME + " is missing from the class path");
      }
      FloatBuffer stored = ByteBuffer.wrap(Bytes.readAll(in)).asFloatBuffer();
      NoteNetwork network = new NoteNetwork();
      network.weights().forEach(stored::get);
      return network;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
