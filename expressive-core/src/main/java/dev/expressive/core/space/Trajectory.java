package dev.expressive.core.space;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.internal.Strings;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A path through a control space over a piece. Before its first stop and after its last, it stays
 * there.
 *
 * <pre>{@code
 * Trajectory.through("hard", "bright", "light", "soft");
 * Trajectory.over(Axis.SECONDS).glideTo(0, "calm").glideTo(20, "happy").jumpTo(30, "sad").build();
 * }</pre>
 */
public final class Trajectory {
  /** A table holds a third as 0.333333. */
  private static final double ROUNDING = 1e-6;

  private final Axis axis;
  private final List<Stop> stops;
  private final double[] positions;

  /** The stops' labels, as a space compares them. */
  private final List<String> keys;

  /** What the stops are timed in. */
  public enum Axis {
    /** From 0 at the first onset to 1 at the last. */
    SHARE,
    /** Seconds of the performance as it comes out. */
    SECONDS,
    /** Quarter notes from the start, repeats unfolded. */
    QUARTERS
  }

  /**
   * Goes to the point if there is one, else to the label. The source is its file and row, if it was
   * read.
   */
  record Stop(double position, String label, @Nullable Point point, boolean jumps, String source) {
    Stop(double position, String label, @Nullable Point point, boolean jumps) {
      this(position, label, point, jumps, "");
    }

    Stop readFrom(Path file) {
      return new Stop(position, label, point, jumps, file + ": " + source);
    }

    ExpressiveException unknownAmong(List<String> labels) {
      ExpressiveException unknown = Names.unknown("intention", label, labels);
      return source.isEmpty() ? unknown : unknown.at(source);
    }
  }

  private Trajectory(Axis axis, List<Stop> stops) {
    if (stops.isEmpty()) {
      throw new ExpressiveException("a trajectory needs at least one stop");
    }
    this.axis = axis;
    this.stops = List.copyOf(stops);
    positions = stops.stream().mapToDouble(Stop::position).toArray();
    keys = stops.stream().map(stop -> ControlSpace.keyOf(stop.label())).collect(toList());
  }

  /** Glides through evenly spread stops: each a label, or a point written as {@code x:y}. */
  public static Trajectory through(String... stops) {
    Builder builder = over(Axis.SHARE);
    for (int i = 0; i < stops.length; i++) {
      double share = i / Math.max(1.0, stops.length - 1);
      double[] numbers =
          Arrays.stream(stops[i].split(":", -1))
              .mapToDouble(text -> Decimals.parse(text).orElse(Double.NaN))
              .toArray();
      if (numbers.length == 2 && !Double.isNaN(numbers[0] + numbers[1])) {
        builder.glideTo(share, new Point(numbers[0], numbers[1]));
      } else {
        builder.glideTo(share, stops[i]);
      }
    }
    return builder.build();
  }

  /** Glides through evenly spread points. */
  public static Trajectory through(List<Point> points) {
    Builder builder = over(Axis.SHARE);
    for (int i = 0; i < points.size(); i++) {
      builder.glideTo(i / Math.max(1.0, points.size() - 1), points.get(i));
    }
    return builder.build();
  }

  /** Starts a trajectory whose stops are timed. */
  public static Builder over(Axis axis) {
    return new Builder(Objects.requireNonNull(axis));
  }

  /** Reads a table of stops. */
  public static Trajectory read(Path file) {
    Trajectory read = Storage.read(file, TrajectoryTable::read);
    return new Trajectory(
        read.axis, read.stops.stream().map(stop -> stop.readFrom(file)).collect(toList()));
  }

  /** Reads a table of stops, and leaves the stream open. */
  public static Trajectory read(InputStream in) {
    return Storage.read(in, TrajectoryTable::read);
  }

  /** Writes a table of stops. A failure leaves an existing file as it was. */
  public void write(Path file) {
    Storage.write(file, out -> TrajectoryTable.write(axis, stops, out));
  }

  /** Writes a table of stops, and leaves the stream open. */
  public void write(OutputStream stream) {
    Storage.write(stream, out -> TrajectoryTable.write(axis, stops, out));
  }

  /**
   * The same stops, each held until the next. Evenly spread ones are spread anew, so that the last
   * has its part of the piece too.
   */
  public Trajectory stepping() {
    int count = stops.size();
    boolean even =
        axis == Axis.SHARE
            && IntStream.range(0, count)
                .allMatch(i -> Math.abs(positions[i] - i / Math.max(1.0, count - 1)) <= ROUNDING);
    List<Stop> held = new ArrayList<>();
    for (Stop stop : stops) {
      held.add(
          new Stop(
              even ? (double) held.size() / count : stop.position(),
              stop.label(),
              stop.point(),
              true,
              stop.source()));
    }
    return new Trajectory(axis, held);
  }

  /** What its stops are timed in. */
  public Axis axis() {
    return axis;
  }

  /** The labels that it visits, each once. */
  public List<String> labels() {
    return stops.stream()
        .filter(stop -> stop.point() == null)
        .map(Stop::label)
        .distinct()
        .collect(toList());
  }

  /**
   * The first of these spaces that has every intention that it visits.
   *
   * @throws ExpressiveException if there is none, naming an unknown label with the file and row
   *     that it was read from
   */
  public ControlSpace spaceAmong(List<ControlSpace> spaces) {
    List<String> labels = labels();
    for (ControlSpace space : spaces) {
      if (labels.stream().allMatch(label -> space.find(label).isPresent())) {
        return space;
      }
    }
    List<String> known =
        spaces.stream().flatMap(space -> space.labels().stream()).distinct().collect(toList());
    for (Stop stop : stops) {
      if (stop.point() == null && !Names.find(stop.label(), known).isPresent()) {
        throw stop.unknownAmong(known);
      }
    }
    StringBuilder apart = new StringBuilder("no one space has all of the trajectory's intentions");
    for (ControlSpace space : spaces) {
      List<String> held =
          labels.stream().filter(label -> space.find(label).isPresent()).collect(toList());
      apart.append(held.isEmpty() ? "" : "; " + space.name() + " has " + String.join(", ", held));
    }
    throw new ExpressiveException(apart.toString());
  }

  /** Where it is in a space at a position on its axis. */
  public Point pointAt(double position, ControlSpace space) {
    double[] xy = new double[2];
    pointAt(position, space, xy);
    return new Point(xy[0], xy[1]);
  }

  /** The same as x and y at the start of an array, for a thread that must not allocate. */
  public void pointAt(double position, ControlSpace space, double[] xy) {
    int index = Maths.floorIndex(positions, position);
    boolean stays = index < 0 || index + 1 == stops.size() || stops.get(index + 1).jumps();
    Point from = pointOf(Math.max(0, index), space);
    Point to = stays ? from : pointOf(index + 1, space);
    double share =
        stays ? 0 : (position - positions[index]) / (positions[index + 1] - positions[index]);
    xy[0] = Maths.clamp(Maths.between(from.x(), to.x(), share), -1, 1);
    xy[1] = Maths.clamp(Maths.between(from.y(), to.y(), share), -1, 1);
  }

  private Point pointOf(int index, ControlSpace space) {
    Stop stop = stops.get(index);
    if (stop.point() != null) {
      return stop.point();
    }
    Intention named = space.withKey(keys.get(index));
    if (named == null) {
      throw stop.unknownAmong(space.labels());
    }
    return named.point();
  }

  /** Gathers stops, in the order of their positions. */
  public static final class Builder {
    private final Axis axis;
    private final List<Stop> stops = new ArrayList<>();

    private Builder(Axis axis) {
      this.axis = axis;
    }

    /** Moves steadily from the last stop, to reach an intention at this position. */
    public Builder glideTo(double position, String label) {
      return add(new Stop(position, Strings.strip(label), null, false));
    }

    /** Moves steadily from the last stop, to reach a point at this position. */
    public Builder glideTo(double position, Point point) {
      return add(new Stop(position, "", point, false));
    }

    /** Stays at the last stop until this position, and is at an intention from there. */
    public Builder jumpTo(double position, String label) {
      return add(new Stop(position, Strings.strip(label), null, true));
    }

    /** Stays at the last stop until this position, and is at a point from there. */
    public Builder jumpTo(double position, Point point) {
      return add(new Stop(position, "", point, true));
    }

    /** The trajectory. */
    public Trajectory build() {
      return new Trajectory(axis, stops);
    }

    Builder add(Stop stop) {
      Require.notNegative(stop.position(), "a stop's position");
      if (axis == Axis.SHARE) {
        Require.between(stop.position(), 0, 1, "a share of the piece");
      }
      if (stop.point() == null && stop.label().isEmpty()) {
        throw new ExpressiveException("a stop needs an intention or a point");
      }
      if (!stops.isEmpty() && stop.position() < stops.get(stops.size() - 1).position()) {
        throw new ExpressiveException(
            "the stop at " + Decimals.of(stop.position()) + " comes after a later one");
      }
      stops.add(stop);
      return this;
    }
  }
}
