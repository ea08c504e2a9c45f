package dev.expressive.examples.pad;

import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.internal.Cursor;
import dev.expressive.core.performer.internal.Engine;
import dev.expressive.core.performer.internal.Expressivizer;
import dev.expressive.core.performer.internal.Steering;
import dev.expressive.core.performer.internal.Voicing;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Point;
import dev.expressive.core.space.Trajectory;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Where the pointer was at each onset, and what that made of the notes. Playing a passage again
 * draws over it.
 */
final class Trace implements Cursor.Listener {
  /** Keeps a stop ahead of its onset when a table has rounded it. */
  private static final double LEAD_QUARTERS = 1e-3;

  private final Engine engine;
  private final Cursor cursor;
  private final NavigableMap<Double, Point> points = new TreeMap<>();
  private final double[] velocities;
  private final double[] lengths;
  private double reached;

  Trace(Performer performer) {
    engine = Engine.of(performer);
    Expressivizer model = engine.expressivizer(engine.steering().to(Point.ORIGIN));
    cursor = model.cursor();
    velocities = model.neutral().notes().stream().mapToDouble(PlayedNote::velocity).toArray();
    lengths = model.neutral().notes().stream().mapToDouble(PlayedNote::durationSeconds).toArray();
  }

  /** Notes that the music has come to a position, with the pointer at a point. */
  void reach(double quarter, ControlSpace space, Point point) {
    if (quarter < reached) {
      cursor.seek(quarter < 1 ? Double.NEGATIVE_INFINITY : quarter);
    }
    reached = quarter;
    while (cursor.hasNext() && cursor.quarter() <= quarter) {
      points.put(cursor.quarter(), point);
      Steering steering = engine.steering().in(space, point).to(point);
      cursor.advance(engine.expressionAt(cursor, steering), this);
    }
  }

  /** The path drawn so far, or if there is none, a stay at the given point. */
  Trajectory trajectory(Point otherwise) {
    Point last = points.isEmpty() ? otherwise : points.firstEntry().getValue();
    Trajectory.Builder path = Trajectory.over(Trajectory.Axis.QUARTERS).jumpTo(0, last);
    for (Map.Entry<Double, Point> stop : points.entrySet()) {
      if (!stop.getValue().equals(last)) {
        last = stop.getValue();
        path.jumpTo(Math.max(0, stop.getKey() - LEAD_QUARTERS), last);
      }
    }
    return path.build();
  }

  double velocityOf(int note) {
    return velocities[note];
  }

  /** On the neutral performance's clock. */
  double secondsOf(int note) {
    return lengths[note];
  }

  @Override
  public void noteOn(Voicing voicing) {
    velocities[voicing.index()] = voicing.velocity();
    lengths[voicing.index()] =
        voicing.durationSeconds() / voicing.ioiSeconds() * voicing.neutral().ioiSeconds();
  }

  @Override
  public void noteOff(int index, double seconds) {}

  @Override
  public void control(Control control, double seconds) {}
}
