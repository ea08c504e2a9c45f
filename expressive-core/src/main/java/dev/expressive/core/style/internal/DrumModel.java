package dev.expressive.core.style.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Bytes;
import dev.expressive.core.internal.Lazy;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Boosted trees that tell how much louder and later than its take's mean a drummer plays each
 * stroke. The built-in one is fitted to the Groove MIDI Dataset (Gillick, Roberts, Engel, Eck and
 * Bamman; CC BY 4.0).
 */
public final class DrumModel {
  public static final String FILE_NAME = "drummer.trees";

  private static final int VELOCITY_TREES = 2000;
  private static final int TIMING_TREES = 150;
  private static final double RATE = 0.05;

  /** A long take counts as one of so many strokes, or a few drummers would decide everything. */
  private static final double MOST_STROKES = 400;

  private static final Lazy<DrumModel> BUILT_IN = new Lazy<>(DrumModel::load);

  private final Bins bins;
  private final Forest velocity;
  private final Forest timing;

  /**
   * A pattern on its grid, each note with its played velocity, and how many seconds late each was.
   */
  public record Take(Score pattern, List<Double> delays) {}

  /** For each stroke, steps of velocity and seconds, neither of which has a meaningful mean. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Prediction(double[] velocities, double[] delays) {}

  private DrumModel(Bins bins, Forest velocity, Forest timing) {
    this.bins = bins;
    this.velocity = velocity;
    this.timing = timing;
  }

  public static DrumModel builtIn() {
    return BUILT_IN.get();
  }

  public static DrumModel fit(List<Take> takes) {
    List<List<float[]>> features =
        takes.stream()
            .map(take -> DrumFeatures.of(take.pattern, take.pattern.notes()))
            .collect(toList());
    Bins bins = Bins.ofColumns(features);
    List<Boosting.Rows> velocities = new ArrayList<>();
    List<Boosting.Rows> delays = new ArrayList<>();
    for (int i = 0; i < takes.size(); i++) {
      List<Note> notes = takes.get(i).pattern.notes();
      byte[][] columns = bins.of(features.get(i));
      double[] weights = new double[notes.size()];
      Arrays.fill(weights, Math.min(1, MOST_STROKES / notes.size()));
      velocities.add(
          new Boosting.Rows(
              columns,
              notes.stream().mapToDouble(note -> note.velocity().getAsDouble()).toArray(),
              weights));
      delays.add(
          new Boosting.Rows(
              columns,
              takes.get(i).delays.stream().mapToDouble(delay -> delay).toArray(),
              weights));
    }
    return new DrumModel(
        bins,
        Boosting.fit(velocities, VELOCITY_TREES, RATE, true),
        Boosting.fit(delays, TIMING_TREES, RATE, true));
  }

  /** The strokes are those of all the score's drums, in their order. */
  public Prediction predict(Score score, List<Note> strokes) {
    byte[][] columns = bins.of(DrumFeatures.of(score, strokes));
    return new Prediction(velocity.predict(columns), timing.predict(columns));
  }

  public void write(OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeByte(bins.edges.size());
    for (float[] edges : bins.edges) {
      out.writeByte(edges.length);
      for (float edge : edges) {
        out.writeFloat(edge);
      }
    }
    for (Forest forest : List.of(velocity, timing)) {
      out.writeShort(forest.trees().size());
      for (Tree tree : forest.trees()) {
        out.writeByte(tree.features.length);
        for (int level = 0; level < tree.features.length; level++) {
          out.writeByte(tree.features[level]);
          out.writeByte(tree.bins[level]);
        }
        out.write(tree.leaves);
        out.writeFloat(tree.scale);
      }
    }
  }

  private static DrumModel load() {
    try (InputStream in = DrumModel.class.getResourceAsStream(FILE_NAME)) {
      if (in == null) {
        throw new ExpressiveException("the drummer's model is missing from the class path");
      }
      return read(ByteBuffer.wrap(Bytes.readAll(in)));
    } catch (IOException e) {
      throw new ExpressiveException("the drummer's model cannot be read", e);
    }
  }

  public static DrumModel read(ByteBuffer in) {
    List<float[]> edges = new ArrayList<>();
    for (int left = in.get(); left > 0; left--) {
      float[] feature = new float[in.get()];
      for (int i = 0; i < feature.length; i++) {
        feature[i] = in.getFloat();
      }
      edges.add(feature);
    }
    return new DrumModel(new Bins(List.of(), edges), readForest(in), readForest(in));
  }

  private static Forest readForest(ByteBuffer in) {
    List<Tree> trees = new ArrayList<>();
    for (int left = in.getShort(); left > 0; left--) {
      int[] features = new int[in.get()];
      int[] above = new int[features.length];
      for (int level = 0; level < features.length; level++) {
        features[level] = in.get();
        above[level] = in.get();
      }
      byte[] leaves = new byte[1 << features.length];
      in.get(leaves);
      trees.add(new Tree(features, above, leaves, in.getFloat()));
    }
    return new Forest(0, trees);
  }
}
