package dev.expressive.core.performer.internal;

import dev.expressive.core.internal.Names;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Expression;
import dev.expressive.core.space.Parameter;
import dev.expressive.core.space.Point;
import dev.expressive.core.space.Trajectory;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is asked for: a point, an intention or a trajectory in a space, or else what the score's
 * words say. Immutable, so a live player is steered from any thread by swapping one reference.
 */
public final class Steering {
  /** The widest shift of key velocity, either way, that a space measured on sound is brought to. */
  private static final double WIDEST_VELOCITY_SHIFT = 1.45;

  private final Setting setting;
  private final @Nullable String label;
  private final @Nullable Trajectory trajectory;
  private final @Nullable Point point;

  /** Worked out once where it does not vary. */
  private final @Nullable Expression fixed;

  /**
   * What stays while the target moves.
   *
   * @param space where the target is
   * @param chosen whether the caller chose the space; if not, a preset's label finds its own
   * @param amount how strongly the expression is applied
   * @param recorded whether the notes are recorded ones, which no keyboard's range limits
   */
  public record Setting(ControlSpace space, boolean chosen, double amount, boolean recorded) {
    Setting holding(String label) {
      if (space.find(label).isPresent()) {
        return this;
      }
      Names.require(
          "intention",
          label,
          candidates().stream().flatMap(each -> each.labels().stream()).distinct().toList());
      return in(
          candidates().stream()
              .filter(each -> each.find(label).isPresent())
              .findFirst()
              .orElseThrow());
    }

    Setting holding(Trajectory path) {
      boolean held = path.labels().stream().allMatch(label -> space.find(label).isPresent());
      return held ? this : in(path.spaceAmong(candidates()));
    }

    private List<ControlSpace> candidates() {
      return chosen ? List.of(space) : ControlSpace.presets();
    }

    private Setting in(ControlSpace found) {
      return new Setting(found, chosen, amount, recorded);
    }

    Expression fit(Expression expression) {
      if (recorded || space.intensities() == ControlSpace.Intensities.VELOCITY) {
        return expression.scaled(amount);
      }
      double widest =
          space.intentions().stream()
              .mapToDouble(each -> Math.abs(Math.log(each.expression().shift(Parameter.INTENSITY))))
              .max()
              .orElse(0);
      Expression narrowed =
          expression.scaled(Math.min(1, Math.log(WIDEST_VELOCITY_SHIFT) / widest));
      return expression
          .with(
              Parameter.INTENSITY,
              narrowed.shift(Parameter.INTENSITY),
              narrowed.range(Parameter.INTENSITY))
          .scaled(amount);
    }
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
    fixed =
        label != null
            ? setting.fit(setting.space().at(label))
            : point != null ? setting.fit(setting.space().at(point)) : null;
  }

  /** With nothing asked for yet. */
  public static Steering of(Setting setting) {
    return new Steering(setting, null, null, null);
  }

  public Steering to(Point target) {
    return new Steering(setting, null, null, target);
  }

  public Steering to(String intention) {
    return new Steering(setting.holding(intention), intention, null, null);
  }

  public Steering along(Trajectory path) {
    return new Steering(setting.holding(path), null, path, null);
  }

  /**
   * In another space, or an edited one. Where that lacks a label in use, it stays at {@code now}.
   */
  public Steering in(ControlSpace space, Point now) {
    Setting moved =
        new Setting(Objects.requireNonNull(space), true, setting.amount(), setting.recorded());
    List<String> labels =
        label != null ? List.of(label) : trajectory != null ? trajectory.labels() : List.of();
    return labels.stream().allMatch(each -> space.find(each).isPresent())
        ? new Steering(moved, label, trajectory, point)
        : new Steering(moved, null, null, now);
  }

  /** In the same space, with nothing asked for any more. */
  public Steering released() {
    return of(setting);
  }

  public ControlSpace space() {
    return setting.space();
  }

  /** Whether the caller has asked for anything, which then outranks the score's words. */
  public boolean isChosen() {
    return fixed != null || trajectory != null;
  }

  /** Where in the space the cursor's next step is. */
  public Point pointAt(Cursor cursor) {
    return pointAt(
        axis ->
            switch (axis) {
              case SHARE -> cursor.share();
              case SECONDS -> cursor.seconds();
              case QUARTERS -> cursor.quarter();
            });
  }

  /** Where in the space it is, given the position on a trajectory's axis. */
  public Point pointAt(ToDoubleFunction<Trajectory.Axis> positionOn) {
    if (trajectory == null) {
      return label != null
          ? space().intention(label).point()
          : point != null ? point : Point.ORIGIN;
    }
    return trajectory.pointAt(positionOn.applyAsDouble(trajectory.axis()), space());
  }

  /** The expression of the cursor's next step, given those that the score's words ask for. */
  public Expression expressionAt(Cursor cursor, NavigableMap<Double, Expression> written) {
    if (fixed != null) {
      return fixed;
    } else if (trajectory != null) {
      return setting.fit(space().at(pointAt(cursor)));
    }
    Map.Entry<Double, Expression> entry =
        written.isEmpty() ? null : written.floorEntry(cursor.quarter());
    return entry == null ? Expression.NEUTRAL : setting.fit(entry.getValue());
  }
}
