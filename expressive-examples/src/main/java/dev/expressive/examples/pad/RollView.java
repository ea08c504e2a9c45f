package dev.expressive.examples.pad;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Score;
import dev.expressive.examples.plot.VelocityColours;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import javax.swing.JComponent;

/**
 * A piano roll that moves past a playhead. Notes take the colour and length that they were played
 * with; those to come are dim. A click goes to its place.
 */
@SuppressWarnings("serial")
final class RollView extends JComponent {
  private static final double PIXELS_PER_SECOND = 56;
  private static final double PLAYHEAD_SHARE = 0.62;
  private static final int TOP = 28;
  private static final int BOTTOM = 10;

  private Performance neutral;
  private Trace trace;
  private double lowest;
  private double highest;
  private double longestSeconds;
  private double seconds;

  RollView(Performance neutral, Trace trace, DoubleConsumer seek) {
    this.neutral = neutral;
    this.trace = trace;
    measure();
    setName("roll");
    setPreferredSize(new Dimension(600, 300));
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            seek.accept(RollView.this.neutral.timeMap().quarterAt(secondsAt(event.getX())));
          }
        });
  }

  void show(Performance other, Trace otherTrace) {
    neutral = other;
    trace = otherTrace;
    measure();
  }

  void refresh(double quarter) {
    seconds = neutral.timeMap().secondsAt(quarter);
    repaint();
  }

  private void measure() {
    DoubleSummaryStatistics pitches =
        neutral.notes().stream().mapToDouble(PlayedNote::pitch).summaryStatistics();
    double middle = pitches.getCount() == 0 ? 60 : (pitches.getMin() + pitches.getMax()) / 2;
    double reach = Math.max(12, pitches.getMax() - middle + 1.5);
    lowest = middle - reach;
    highest = middle + reach;
    longestSeconds =
        1
            + neutral.notes().stream()
                .mapToDouble(n -> Math.max(n.durationSeconds(), n.ioiSeconds()))
                .max()
                .orElse(0);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D pen = Theme.pen(graphics);
    pen.setColor(Theme.CARD);
    pen.fill(new RoundRectangle2D.Double(0, 0, getWidth(), getHeight(), Theme.ARC, Theme.ARC));
    pen.setFont(getFont().deriveFont(11f));
    drawGrid(pen);
    drawNotes(pen);
    fade(pen, 0, 48);
    fade(pen, getWidth(), getWidth() - 32);
    for (int key = 12 * (int) Math.ceil(lowest / 12); key < highest; key += 12) {
      pen.setColor(Theme.MUTED);
      pen.drawString("C" + (key / 12 - 1), 9, (float) y(key) + 4);
    }
    pen.setColor(Theme.TEXT);
    pen.fill(new Rectangle2D.Double(x(seconds) - 0.75, TOP - 6, 1.5, getHeight() - TOP));
    pen.dispose();
  }

  private void drawGrid(Graphics2D pen) {
    pen.setColor(Theme.LINE);
    for (int key = 12 * (int) Math.ceil(lowest / 12); key < highest; key += 12) {
      pen.draw(new Line2D.Double(0, y(key), getWidth(), y(key)));
    }
    List<Bar> bars = neutral.score().map(Score::bars).orElse(List.of());
    IntToDoubleFunction start = i -> neutral.timeMap().secondsAt(bars.get(i).quarter());
    for (int i = Math.max(0, Maths.floorIndex(bars.size(), start, secondsAt(0)));
        i < bars.size() && x(start.applyAsDouble(i)) < getWidth();
        i++) {
      double x = x(start.applyAsDouble(i));
      pen.setColor(Theme.LINE);
      pen.draw(new Line2D.Double(x, 9, x, getHeight() - 9));
      pen.setColor(Theme.MUTED);
      pen.drawString(bars.get(i).number(), (float) x + 5, 19);
    }
  }

  private void drawNotes(Graphics2D pen) {
    List<PlayedNote> notes = neutral.notes();
    double height = Maths.clamp(y(0) - y(1), 3, 10);
    int first =
        Maths.floorIndex(
            notes.size(), i -> notes.get(i).onsetSeconds(), secondsAt(0) - longestSeconds);
    for (int i = first + 1; i < notes.size() && x(notes.get(i).onsetSeconds()) < getWidth(); i++) {
      PlayedNote note = notes.get(i);
      boolean struck = note.onsetSeconds() <= seconds;
      double length = struck ? trace.secondsOf(i) : note.durationSeconds();
      Color colour =
          struck ? VelocityColours.of(trace.velocityOf(i)) : Theme.faded(Theme.MUTED, 0.4);
      double left = x(note.onsetSeconds());
      double top = y(note.pitch()) - height / 2;
      double width = Math.max(2, length * PIXELS_PER_SECOND - 1);
      if (struck && seconds < note.onsetSeconds() + length) {
        pen.setColor(Theme.faded(colour, 0.35));
        pen.fill(new RoundRectangle2D.Double(left - 3, top - 3, width + 6, height + 6, 10, 10));
        colour = colour.brighter();
      }
      pen.setColor(colour);
      pen.fill(new RoundRectangle2D.Double(left, top, width, height, 4, 4));
    }
  }

  private void fade(Graphics2D pen, int edge, int inside) {
    float solid = edge + (inside - edge) * 0.45f;
    pen.setPaint(new GradientPaint(solid, 0, Theme.CARD, inside, 0, Theme.faded(Theme.CARD, 0)));
    pen.fillRect(Math.min(edge, inside), 8, Math.abs(inside - edge), getHeight() - 16);
  }

  private double x(double time) {
    return getWidth() * PLAYHEAD_SHARE + (time - seconds) * PIXELS_PER_SECOND;
  }

  private double secondsAt(double x) {
    return seconds + (x - getWidth() * PLAYHEAD_SHARE) / PIXELS_PER_SECOND;
  }

  private double y(double pitch) {
    return TOP + (getHeight() - TOP - BOTTOM) * (highest - pitch) / (highest - lowest);
  }
}
