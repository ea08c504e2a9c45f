package dev.expressive.core.style.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Predicts values for each note and for each chord. Notes are encoded and pooled into their chords,
 * a recurrent layer passes along the chords in both directions, and each note is decoded together
 * with what its chord then knows.
 */
public final class Network {
  private static final int WIDTH = 64;
  private static final float INPUT_DROPOUT = 0.08f;

  /** A long piece is taken in windows, whose margins only give the context. */
  private static final int WINDOW_CHORDS = 1024;

  /** Weights are whole multiples of this, so that 16 bits keep them exactly. */
  public static final float WEIGHT_STEP = 1f / 4096;

  private static final int MARGIN_CHORDS = 64;

  private final float[] centres;
  private final float[] scales;
  private final List<float[][]> layers;

  /** The outputs, each a row. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Prediction(double[][] ofNotes, double[][] ofChords) {}

  record Outputs(Signal ofNotes, Signal ofChords) {}

  /** A feature's input is its bin, less its centre, times its scale; those of chords come first. */
  public Network(float[] centres, float[] scales, List<float[][]> layers) {
    this.centres = centres;
    this.scales = scales;
    this.layers = layers;
  }

  /** For each layer, its outputs and its inputs, to which the bias adds one. */
  public static int[][] shapesOf(
      int chordFeatures, int noteFeatures, int noteOutputs, int chordOutputs) {
    return new int[][] {
      {WIDTH, noteFeatures},
      {WIDTH, WIDTH + chordFeatures},
      {2 * WIDTH, WIDTH},
      {WIDTH, 2 * WIDTH},
      {WIDTH, WIDTH + noteFeatures},
      {WIDTH, WIDTH},
      {WIDTH, WIDTH},
      {noteOutputs, 2 * WIDTH + noteFeatures},
      {chordOutputs, WIDTH}
    };
  }

  public float[] centres() {
    return centres;
  }

  public float[] scales() {
    return scales;
  }

  public List<float[][]> layers() {
    return layers;
  }

  public Prediction predict(Sequence piece) {
    Prediction all =
        new Prediction(
            new double[layers.get(layers.size() - 2).length][piece.chordOf().length],
            new double[layers.get(layers.size() - 1).length][piece.chords()]);
    int windows = (piece.chords() + WINDOW_CHORDS - 1) / WINDOW_CHORDS;
    IntStream.range(0, windows)
        .parallel()
        .forEach(
            window -> {
              int from = (int) ((long) piece.chords() * window / windows);
              int to = (int) ((long) piece.chords() * (window + 1) / windows);
              int start = Math.max(0, from - MARGIN_CHORDS);
              Outputs outputs =
                  run(new Tape(layers), piece, start, Math.min(piece.chords(), to + MARGIN_CHORDS));
              copy(outputs.ofChords, start, from, to, all.ofChords);
              copy(
                  outputs.ofNotes,
                  piece.firstNoteOf(start),
                  piece.firstNoteOf(from),
                  piece.firstNoteOf(to),
                  all.ofNotes);
            });
    return all;
  }

  /** On the chords from one up to another. */
  Outputs run(Tape tape, Sequence piece, int from, int to) {
    int firstNote = piece.firstNoteOf(from);
    int[] chordOf = Arrays.copyOfRange(piece.chordOf(), firstNote, piece.firstNoteOf(to));
    Arrays.setAll(chordOf, note -> chordOf[note] - from);
    float[] intervals = new float[to - from];
    for (int i = 0; i < intervals.length; i++) {
      intervals[i] = (float) piece.intervals()[from + i];
    }
    Signal noteFeatures =
        tape.input(
            inputs(piece.ofNotes(), piece.ofChords().length, firstNote, chordOf.length),
            INPUT_DROPOUT);
    Signal chordFeatures =
        tape.input(inputs(piece.ofChords(), 0, from, intervals.length), INPUT_DROPOUT);

    Signal notes = tape.rectified(tape.linear(noteFeatures));
    Signal alone = tape.rectified(tape.linear(tape.pooled(notes, chordOf), chordFeatures));
    Signal context = tape.remembered(tape.linear(alone), intervals);
    Signal chords = tape.sum(alone, tape.rectified(tape.linear(alone, context)));
    Signal inContext =
        tape.rectified(
            tape.sum(tape.linear(notes, noteFeatures), tape.spread(tape.linear(chords), chordOf)));
    Signal refined = tape.rectified(tape.linear(inContext));
    return new Outputs(tape.linear(inContext, refined, noteFeatures), tape.linear(chords));
  }

  private float[][] inputs(byte[][] columns, int firstFeature, int from, int length) {
    float[][] inputs = new float[columns.length][];
    Arrays.setAll(inputs, feature -> input(columns[feature], firstFeature + feature, from, length));
    return inputs;
  }

  private float[] input(byte[] bins, int feature, int from, int length) {
    float centre = centres[feature];
    float scale = scales[feature];
    float[] input = new float[length];
    for (int i = 0; i < length; i++) {
      input[i] = (bins[from + i] - centre) * scale;
    }
    return input;
  }

  private static void copy(Signal window, int start, int from, int to, double[][] all) {
    for (int output = 0; output < all.length; output++) {
      for (int i = from; i < to; i++) {
        all[output][i] = window.values[output][i - start];
      }
    }
  }
}
