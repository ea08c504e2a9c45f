package dev.expressive.examples.plot;

import dev.expressive.core.internal.Decimals;
import dev.expressive.sinusoidal.Frame;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** One panel of a plot over time: its place on the page, and the range of its values. */
public final class Panel {
  private static final Color GRID = new Color(0xE4E4E4);

  public final Rectangle area;
  private final double seconds;
  private final double low;
  private final double high;

  public Panel(Rectangle area, double seconds, double low, double high) {
    this.area = area;
    this.seconds = seconds;
    this.low = low;
    this.high = high;
  }

  public double x(double time) {
    return area.x + area.width * time / seconds;
  }

  public double y(double value) {
    return area.y + area.height * (high - value) / (high - low);
  }

  /** Draws the frame, the grid and the labels; the times only if asked. */
  public void drawAxes(Graphics2D pen, String title, boolean times) {
    double step = roundStep((high - low) / 5);
    for (double value = Math.ceil(low / step) * step; value <= high; value += step) {
      int y = (int) y(value);
      String label = Decimals.of(value);
      pen.setColor(GRID);
      pen.drawLine(area.x, y, area.x + area.width, y);
      pen.setColor(Color.DARK_GRAY);
      pen.drawString(label, area.x - 6 - pen.getFontMetrics().stringWidth(label), y + 4);
    }
    double interval = roundStep(seconds / 12);
    for (double time = 0; time <= seconds && times; time += interval) {
      int x = (int) x(time);
      pen.drawLine(x, area.y + area.height, x, area.y + area.height + 4);
      pen.drawString(Decimals.of(time) + " s", x - 8, area.y + area.height + 18);
    }
    pen.drawString(title, area.x, area.y - 7);
    pen.draw(area);
  }

  /** A line through the frames' values, broken where one is NaN or out of range. */
  public Path2D curve(List<Frame> frames, ToDoubleFunction<Frame> value) {
    return curve(
        frames.size(), i -> frames.get(i).seconds(), i -> value.applyAsDouble(frames.get(i)));
  }

  /** The same through any points. */
  public Path2D curve(int count, IntToDoubleFunction time, IntToDoubleFunction value) {
    Path2D path = new Path2D.Double();
    boolean drawing = false;
    for (int i = 0; i < count; i++) {
      double at = time.applyAsDouble(i);
      double height = value.applyAsDouble(i);
      boolean inside = height >= low && height <= high && at <= seconds;
      if (inside && drawing) {
        path.lineTo(x(at), y(height));
      } else if (inside) {
        path.moveTo(x(at), y(height));
      }
      drawing = inside;
    }
    return path;
  }

  /** The next of 1, 2, 5, 10, 20 and so on. */
  private static double roundStep(double least) {
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return decade
        * DoubleStream.of(1, 2, 5).filter(step -> step * decade >= least).findFirst().orElse(10);
  }
}
