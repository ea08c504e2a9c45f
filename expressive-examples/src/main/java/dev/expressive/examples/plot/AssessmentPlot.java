package dev.expressive.examples.plot;

import dev.expressive.core.assessment.AssessedBar;
import dev.expressive.core.assessment.AssessedNote;
import dev.expressive.core.assessment.Assessment;
import dev.expressive.core.assessment.Verdict;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Note;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * A take as lines of bars, like a page of music: each note at its written place, coloured by its
 * verdict.
 */
public final class AssessmentPlot {
  private static final int WIDTH = 1500;
  private static final int LEFT = 70;
  private static final int INNER_WIDTH = WIDTH - LEFT - 30;
  private static final int TOP = 104;
  private static final int ROLL_HEIGHT = 190;
  private static final int TIMING_HEIGHT = 56;
  private static final int LINE_HEIGHT = ROLL_HEIGHT + TIMING_HEIGHT + 50;
  private static final int MOST_LINES = 60;

  /** A line has about so many onsets, and from 2 to 8 bars. */
  private static final double ONSETS_IN_A_LINE = 56;

  /** Less is not marked, and more is drawn at full height. */
  private static final double NOTICED_SECONDS = 0.06;

  private static final double FURTHEST_SECONDS = 0.25;
  private static final Color INK = new Color(0x23263A);
  private static final Color FAINT_INK = new Color(0x6B7085);
  private static final Color PAPER = new Color(0xF6F7FB);
  private static final Color GRID = new Color(0xD5D9E6);
  private static final Color OFF_TIME = new Color(0x7B4FC9);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  private static final List<String> NAMES =
      List.of("C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B");

  private final Graphics2D pen;

  private AssessmentPlot(Graphics2D pen) {
    this.pen = pen;
  }

  /** Writes a PNG, and warns if that could not hold every bar. */
  public static List<String> write(Assessment assessment, String title, Path file) {
    List<AssessedBar> bars = assessment.bars();
    long onsets = assessment.notes().stream().mapToDouble(AssessedNote::quarter).distinct().count();
    int inLine =
        Maths.clamp(2 * (int) Math.round(ONSETS_IN_A_LINE * bars.size() / onsets / 2), 2, 8);
    int lines = Math.min(MOST_LINES, (bars.size() + inLine - 1) / inLine);
    BufferedImage image =
        new BufferedImage(WIDTH, TOP + lines * LINE_HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.fillRect(0, 0, WIDTH, image.getHeight());
    AssessmentPlot plot = new AssessmentPlot(pen);
    plot.drawHeading(assessment, title);
    for (int line = 0; line < lines; line++) {
      plot.drawLine(
          bars.subList(line * inLine, Math.min(bars.size(), (line + 1) * inLine)),
          INNER_WIDTH / inLine,
          TOP + line * LINE_HEIGHT);
    }
    pen.dispose();
    Storage.write(file, out -> ImageIO.write(image, "png", out));
    return lines * inLine < bars.size()
        ? List.of("shows only the first " + lines * inLine + " of " + bars.size() + " bars")
        : List.of();
  }

  private void drawHeading(Assessment assessment, String title) {
    pen.setFont(TEXT.deriveFont(Font.BOLD, 22));
    write(title, LEFT, 36, INK);
    pen.setFont(TEXT);
    double x = LEFT;
    for (Verdict verdict : Verdict.values()) {
      mark(verdict, new Rectangle2D.Double(x, 53, 26, 10));
      write(
          assessment.count(verdict) + " " + verdict.name().toLowerCase(Locale.ROOT),
          x + 34,
          63,
          INK);
      x += 150;
    }
    write(
        "Under each line, a purple stroke is a note more than "
            + Math.round(1000 * NOTICED_SECONDS)
            + " ms late or early",
        x,
        63,
        FAINT_INK);
  }

  private void drawLine(List<AssessedBar> bars, int barWidth, int top) {
    DoubleSummaryStatistics pitches =
        bars.stream()
            .flatMap(bar -> bar.notes().stream())
            .flatMap(
                note ->
                    Stream.concat(
                        note.played().map(PlayedNote::pitch).stream(),
                        note.written().map(Note::pitch).stream()))
            .mapToDouble(pitch -> pitch)
            .summaryStatistics();
    double reach = Math.max(8, (pitches.getMax() - pitches.getMin()) / 2 + 3);
    double highest = (pitches.getMax() + pitches.getMin()) / 2 + reach;
    DoubleUnaryOperator y = pitch -> top + ROLL_HEIGHT * (highest - pitch) / (2 * reach);
    int right = LEFT + bars.size() * barWidth;
    int onTime = top + ROLL_HEIGHT + TIMING_HEIGHT / 2;
    pen.setColor(PAPER);
    pen.fillRect(LEFT, top, right - LEFT, ROLL_HEIGHT);
    for (int key = 12 * (int) Math.ceil((highest - 2 * reach) / 12); key < highest; key += 12) {
      rule(LEFT, y.applyAsDouble(key), right, y.applyAsDouble(key));
      write(nameOf(key), LEFT - 30, y.applyAsDouble(key) + 5, FAINT_INK);
    }
    rule(LEFT, onTime, right, onTime);
    write("late", LEFT - 42, onTime - 6, FAINT_INK);
    write("early", LEFT - 42, onTime + 18, FAINT_INK);
    for (int i = 0; i < bars.size(); i++) {
      AssessedBar bar = bars.get(i);
      int left = LEFT + i * barWidth;
      rule(left, top, left, top + ROLL_HEIGHT + TIMING_HEIGHT);
      write(
          bar.bar() + (bar.tries() > 1 ? " (" + bar.tries() + " tries)" : ""),
          left + 2,
          top - 7,
          INK);
      double perQuarter = barWidth / bar.bar().quarters();
      for (AssessedNote note : bar.notes()) {
        double x = left + 2 + (note.quarter() - bar.bar().quarter()) * perQuarter;
        double width =
            Maths.clamp(
                note.written().map(Note::quarters).orElse(0.0) * perQuarter - 2,
                7,
                Math.max(7, right - x));
        drawNote(
            note,
            new Rectangle2D.Double(x, 0, width, Maths.clamp(ROLL_HEIGHT / (2 * reach), 5, 10)),
            y);
        note.lateSeconds().ifPresent(late -> drawTiming(late, x, onTime));
      }
    }
  }

  private void drawNote(AssessedNote note, Rectangle2D shape, DoubleUnaryOperator y) {
    DoubleFunction<Rectangle2D> at =
        pitch ->
            new Rectangle2D.Double(
                shape.getX(),
                y.applyAsDouble(pitch) - shape.getHeight() / 2,
                shape.getWidth(),
                shape.getHeight());
    note.written()
        .filter(written -> note.verdict() != Verdict.RIGHT)
        .ifPresent(written -> mark(Verdict.MISSED, at.apply(written.pitch())));
    note.played().ifPresent(played -> mark(note.verdict(), at.apply(played.pitch())));
    if (note.verdict() == Verdict.WRONG) {
      int played = note.played().orElseThrow().key();
      int written = note.written().orElseThrow().key();
      write(
          nameOf(played) + " for " + nameOf(written),
          shape.getX(),
          y.applyAsDouble(Math.max(played, written)) - 8,
          colourOf(Verdict.WRONG));
    }
  }

  private void drawTiming(double late, double x, int onTime) {
    double height = Maths.clamp(late / FURTHEST_SECONDS, -1, 1) * (TIMING_HEIGHT / 2.0 - 2);
    pen.setColor(Math.abs(late) > NOTICED_SECONDS ? OFF_TIME : GRID);
    pen.fill(new Rectangle2D.Double(x, onTime - Math.max(0, height), 4, Math.abs(height)));
  }

  /** Shapes differ as well as colours: a missed note is hollow, and an extra one is round. */
  private void mark(Verdict verdict, Rectangle2D box) {
    pen.setColor(colourOf(verdict));
    if (verdict == Verdict.MISSED) {
      pen.draw(box);
    } else {
      pen.fill(
          verdict == Verdict.EXTRA
              ? new Ellipse2D.Double(box.getX(), box.getCenterY() - 5, 10, 10)
              : box);
    }
  }

  private static Color colourOf(Verdict verdict) {
    return switch (verdict) {
      case RIGHT -> new Color(0x56B4A0);
      case WRONG -> new Color(0xD1242F);
      case EXTRA -> new Color(0xE69F00);
      case MISSED -> INK;
    };
  }

  private static String nameOf(int key) {
    return NAMES.get(Math.floorMod(key, 12)) + (Math.floorDiv(key, 12) - 1);
  }

  private void rule(double left, double top, double right, double bottom) {
    pen.setColor(GRID);
    pen.draw(new Line2D.Double(left, top, right, bottom));
  }

  private void write(String text, double x, double y, Color colour) {
    pen.setColor(colour);
    pen.drawString(text, (float) x, (float) y);
  }
}
