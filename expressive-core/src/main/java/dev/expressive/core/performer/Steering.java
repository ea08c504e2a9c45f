package dev.expressive.core.performer;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Names;
import dev.expressive.core.performer.internal.Factors;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Expression;
import dev.expressive.core.space.Parameter;
import dev.expressive.core.space.Point;
import dev.expressive.core.space.Trajectory;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is asked for: a point, an intention or a trajectory in a space, or else what the score's
 * words say. Immutable.
 */
final class Steering {
  /** The widest shift of key velocity, either way, that a space measured on sound is brought to. */
  private static final double WIDEST_VELOCITY_SHIFT = 1.45;

  private final Setting setting;
  private final @Nullable String label;
  private final @Nullable Trajectory trajectory;
  private final @Nullable Point point;

  /** Worked out once where it does not vary. */
  private final @Nullable Expression fixed;

  /** The amount by which the space's intensities are narrowed to a keyboard's range. */
  private final double narrowing;

  /**
   * What stays while the target moves.
   *
   * @param space where the target is
   * @param chosen whether the caller chose the space; if not, a preset's label finds its own
   * @param amount how strongly the expression is applied
   * @param recorded whether the notes are recorded ones, which no keyboard's range limits
   */
  record Setting(ControlSpace space, boolean chosen, double amount, boolean recorded) {
    Setting holding(String label) {
      if (space.find(label).isPresent()) {
        return this;
      }
      Names.require(
          "intention",
          label,
          candidates().stream()
              .flatMap(each -> each.labels().stream())
              .distinct()
              .collect(toList()));
      return in(
          candidates().stream().filter(each -> each.find(label).isPresent()).findFirst().get(),
          chosen);
    }

    Setting holding(Trajectory path) {
      return holds(path.labels()) ? this : in(path.spaceAmong(candidates()), chosen);
    }

    boolean holds(List<String> labels) {
      return labels.stream().allMatch(label -> space.find(label).isPresent());
    }

    Setting in(ControlSpace other, boolean byChoice) {
      return new Setting(Objects.requireNonNull(other), byChoice, amount, recorded);
    }

    private List<ControlSpace> candidates() {
      return chosen ? List.of(space) : ControlSpace.presets();
    }

    double narrowing() {
      if (recorded || space.intensities() == ControlSpace.Intensities.VELOCITY) {
        return 1;
      }
      double widest =
          space.intentions().stream()
              .mapToDouble(each -> Math.abs(Math.log(each.expression().shift(Parameter.INTENSITY))))
              .max()
              .orElse(0);
      return Math.min(1, Math.log(WIDEST_VELOCITY_SHIFT) / widest);
    }
  }

  /** With nothing asked for yet. */
  Steering(Setting setting) {
    this(setting, null, null, null);
  }

  private Steering(
      Setting setting,
      @Nullable String label,
      @Nullable Trajectory trajectory,
      @Nullable Point point) {
    this.setting = setting;
    this.label = label;
    this.trajectory = trajectory;
    this.point = point;
    fixed = label != null ? space().at(label) : point != null ? space().at(point) : null;
    narrowing = setting.narrowing();
  }

  Steering to(Point target) {
    return to(space(), target);
  }

  Steering to(ControlSpace space, Point target) {
    return new Steering(setting.in(space, setting.chosen()), null, null, target);
  }

  Steering to(String intention) {
    return new Steering(setting.holding(intention), intention, null, null);
  }

  Steering along(Trajectory path) {
    return new Steering(setting.holding(path), null, path, null);
  }

  /**
   * In another space, or an edited one. Where that lacks a label in use, it stays at {@code now}.
   */
  Steering in(ControlSpace space, Point now) {
    Setting moved = setting.in(space, true);
    List<String> labels =
        label != null ? List.of(label) : trajectory != null ? trajectory.labels() : List.of();
    return moved.holds(labels)
        ? new Steering(moved, label, trajectory, point)
        : new Steering(moved, null, null, now);
  }

  /** With another's space and target, for these notes and at this amount. */
  Steering like(Steering other) {
    return new Steering(
        setting.in(other.space(), other.setting.chosen()),
        other.label,
        other.trajectory,
        other.point);
  }

  /** In the same space, with nothing asked for any more. */
  Steering released() {
    return new Steering(setting);
  }

  ControlSpace space() {
    return setting.space();
  }

  /** Whether the caller has asked for anything, which then outranks the score's words. */
  boolean isChosen() {
    return fixed != null || trajectory != null;
  }

  /** Where in the space it is, given the position on a trajectory's axis. */
  Point pointAt(ToDoubleFunction<Trajectory.Axis> positionOn) {
    if (trajectory != null) {
      return trajectory.pointAt(positionOn.applyAsDouble(trajectory.axis()), space());
    }
    return label != null ? space().intention(label).point() : point != null ? point : Point.ORIGIN;
  }

  /** Room for {@link #read} to work in. */
  double[] newScratch() {
    return new double[Math.max(2, space().intentions().size())];
  }

  /** Gives the expression of a cursor's step in a piece, without allocating. */
  void read(Expressivizer piece, Cursor cursor, double[] scratch, Factors into) {
    if (trajectory != null) {
      trajectory.pointAt(cursor.stepOn(trajectory.axis()), space(), scratch);
      space().weightsAt(scratch[0], scratch[1], scratch);
      into.blend(space().intentions(), scratch);
    } else {
      into.set(fixed != null ? fixed : piece.writtenAt(cursor.stepOn(Trajectory.Axis.QUARTERS)));
    }
    scale(into);
  }

  /** The expression of a point or an intention. */
  Factors fixedFactors() {
    Factors factors = new Factors();
    factors.set(Objects.requireNonNull(fixed));
    scale(factors);
    return factors;
  }

  private void scale(Factors factors) {
    factors.scale(Parameter.INTENSITY, narrowing);
    factors.scale(setting.amount());
  }
}
