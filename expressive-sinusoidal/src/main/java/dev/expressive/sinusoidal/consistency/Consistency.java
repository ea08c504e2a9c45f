package dev.expressive.sinusoidal.consistency;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.CsvWriter;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Optionals;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.internal.TakeScore;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.sinusoidal.Frame;
import dev.expressive.sinusoidal.Recording;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Several takes of the same music, brought to one time: each note's curves are stretched to that
 * note's mean duration (Barthet and others 2006, section 2.4, equations 3 to 5). What the takes
 * share is the player's intention; the rest is chance. Immutable.
 */
public final class Consistency {
  /** A frame this near to the edge of a note holds the harmonics of two, which describe neither. */
  private static final double EDGE_SECONDS = 0.02;

  private final SharedNotes shared;
  private final double[] edges;
  private final double[] seconds;
  private final Map<Descriptor, DescriptorCurves> curves = new EnumMap<>(Descriptor.class);
  private final boolean scored;

  private Consistency(List<Recording> takes, List<String> names) {
    if (takes.size() < 2 || names.size() != takes.size()) {
      throw new ExpressiveException(
          takes.size() < 2
              ? "at least two takes are needed to compare"
              : "each take needs one name");
    }
    shared = new SharedNotes(takes.stream().map(Recording::performance).collect(toList()), names);
    edges = shared.meanEdges();
    double step = takes.get(0).frameSeconds();
    seconds =
        IntStream.rangeClosed(0, (int) (edges[edges.length - 1] / step))
            .mapToDouble(point -> point * step)
            .toArray();
    Optional<double[]> written = takes.get(0).performance().score().flatMap(this::writtenDurations);
    scored = written.isPresent();
    for (Descriptor descriptor : Descriptor.values()) {
      IntFunction<double[]> curve =
          take ->
              descriptor == Descriptor.DURATION
                  ? durations(take, written)
                  : retimed(takes.get(take), shared.edges[take], descriptor);
      curves.put(
          descriptor,
          new DescriptorCurves(
              IntStream.range(0, takes.size()).mapToObj(curve).toArray(double[][]::new)));
    }
  }

  /**
   * Compares two or more takes. Where all were analysed with one score, durations are measured
   * against it.
   *
   * @throws ExpressiveException naming a take, by its number, that is of other music than the first
   */
  public static Consistency of(List<Recording> takes) {
    return of(
        takes,
        IntStream.rangeClosed(1, takes.size())
            .mapToObj(number -> "take " + number)
            .collect(toList()));
  }

  /** The same, with the names that messages call the takes by. */
  public static Consistency of(List<Recording> takes, List<String> names) {
    return new Consistency(takes, names);
  }

  /** The notes that every take has, at their mean onsets and durations, from time 0. */
  public List<PlayedNote> notes() {
    return IntStream.range(0, shared.notes.size())
        .mapToObj(
            i ->
                PlayedNote.builder(
                        shared.notes.get(i).pitch(),
                        edges[2 * i],
                        Math.max(0, edges[2 * i + 1] - edges[2 * i]))
                    .id(shared.notes.get(i).id())
                    .build())
        .collect(toList());
  }

  /** Whether {@link Descriptor#DURATION} is a deviation from a score, and not a length. */
  public boolean hasScore() {
    return scored;
  }

  /** The times of a descriptor's points: for duration each note's onset, else about every 6 ms. */
  public double[] seconds(Descriptor descriptor) {
    return descriptor == Descriptor.DURATION
        ? notes().stream().mapToDouble(PlayedNote::onsetSeconds).toArray()
        : seconds.clone();
  }

  /** The mean over the takes at each point; NaN where most of them have no pitch for it. */
  public double[] mean(Descriptor descriptor) {
    return curvesOf(descriptor).mean();
  }

  /** The standard deviation over the takes at each point. */
  public double[] deviation(Descriptor descriptor) {
    return curvesOf(descriptor).deviation();
  }

  /**
   * The mean r² between two takes; empty if the descriptor does not vary, or has fewer than three
   * points.
   */
  public OptionalDouble meanRSquared(Descriptor descriptor) {
    return curvesOf(descriptor).meanRSquared();
  }

  /** Pearson's r between two descriptors' means over time; empty if one does not vary. */
  public OptionalDouble correlation(Descriptor one, Descriptor other) {
    return DescriptorCurves.correlation(overTime(one, mean(one)), overTime(other, mean(other)));
  }

  /**
   * Writes each mean and deviation over time as a table. A failure leaves an existing file as it
   * was.
   */
  public void writeCsv(Path file) {
    Storage.write(file, this::print);
  }

  /** Writes each mean and deviation over time as a table, and leaves the stream open. */
  public void writeCsv(OutputStream stream) {
    Storage.write(stream, this::print);
  }

  private void print(OutputStream out) throws IOException {
    List<String> header = new ArrayList<>(List.of("time_s", "note"));
    List<double[]> columns =
        new ArrayList<>(
            List.of(seconds, Arrays.stream(seconds).map(time -> noteAt(time) + 1).toArray()));
    for (Descriptor descriptor : Descriptor.values()) {
      header.addAll(List.of(descriptor.key() + "_mean", descriptor.key() + "_sd"));
      columns.addAll(
          List.of(
              overTime(descriptor, mean(descriptor)), overTime(descriptor, deviation(descriptor))));
    }
    CsvWriter table = new CsvWriter(out, header.toArray(new String[0]));
    for (int point = 0; point < seconds.length; point++) {
      for (double[] column : columns) {
        table.number(column[point]);
      }
      table.endRow();
    }
  }

  private double[] overTime(Descriptor descriptor, double[] values) {
    return descriptor == Descriptor.DURATION
        ? Arrays.stream(seconds).map(time -> values[noteAt(time)]).toArray()
        : values;
  }

  private int noteAt(double time) {
    return Maths.floorIndex(edges, time) / 2;
  }

  private DescriptorCurves curvesOf(Descriptor descriptor) {
    return Objects.requireNonNull(curves.get(descriptor));
  }

  private double[] retimed(Recording take, double[] own, Descriptor descriptor) {
    double[] values =
        take.frames().stream()
            .mapToDouble(
                frame ->
                    descriptor.needsPitch() && isAtEdge(frame, own)
                        ? Double.NaN
                        : descriptor.of(frame))
            .toArray();
    return Arrays.stream(seconds)
        .map(
            time -> {
              int edge = Math.min(Maths.floorIndex(edges, time), edges.length - 2);
              double share = (time - edges[edge]) / Math.max(1e-9, edges[edge + 1] - edges[edge]);
              double frame =
                  Maths.clamp(
                      Maths.between(own[edge], own[edge + 1], share) / take.frameSeconds(),
                      0,
                      values.length - 1);
              return Maths.between(values[(int) frame], values[(int) Math.ceil(frame)], frame % 1);
            })
        .toArray();
  }

  private static boolean isAtEdge(Frame frame, double[] edges) {
    return Maths.floorIndex(edges, frame.seconds() - EDGE_SECONDS)
        != Maths.floorIndex(edges, frame.seconds() + EDGE_SECONDS);
  }

  private double[] durations(int take, Optional<double[]> written) {
    return IntStream.range(0, shared.notes.size())
        .mapToDouble(
            note ->
                written
                    .map(nominal -> 100 * (shared.duration(take, note) / nominal[note] - 1))
                    .orElse(shared.duration(take, note)))
        .toArray();
  }

  /** At the written tempo, or where the score has none, at the takes' mean one. */
  private Optional<double[]> writtenDurations(Score score) {
    List<Note> notes =
        shared.notes.stream().flatMap(note -> Optionals.stream(note.written())).collect(toList());
    if (notes.size() < shared.notes.size() || TakeScore.isTitle(score.title())) {
      return Optional.empty();
    }
    double[] times =
        DoubleStream.concat(
                notes.stream().mapToDouble(Note::quarter),
                DoubleStream.of(notes.get(notes.size() - 1).endQuarter()))
            .map(score::secondsAt)
            .toArray();
    double pace = score.hasTempo() ? 1 : edges[edges.length - 1] / (times[notes.size()] - times[0]);
    return Optional.of(
        IntStream.range(0, notes.size())
            .mapToDouble(note -> pace * (times[note + 1] - times[note]))
            .toArray());
  }
}
