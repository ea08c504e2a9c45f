package dev.expressive.examples.sound;

import dev.expressive.core.internal.Storage;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.examples.plot.Panel;
import dev.expressive.sinusoidal.Frame;
import dev.expressive.sinusoidal.Partial;
import dev.expressive.sinusoidal.Recording;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javax.imageio.ImageIO;

/**
 * Draws what the analysis found: partials on the spectrogram, the pitch on its notes, the level.
 */
final class AnalysisPlot {
  private static final int WIDTH = 1600;
  private static final int HEIGHT = 1000;
  private static final int LEFT = 60;
  private static final int INNER_WIDTH = WIDTH - LEFT - 30;
  private static final double TOP_HERTZ = 6000;
  private static final Color HARMONIC = new Color(0xE66100);
  private static final Color OTHER = new Color(0x1A85FF);
  private static final Color NOTE = new Color(0xF6C9A5);

  private final Recording recording;
  private final List<PlayedNote> notes;
  private final Graphics2D pen;

  private AnalysisPlot(Recording recording, Graphics2D pen) {
    this.recording = recording;
    this.pen = pen;
    notes = recording.performance().notes();
  }

  static void write(Recording recording, String title, Path file) {
    System.setProperty("java.awt.headless", "true");
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
    pen.fillRect(0, 0, WIDTH, HEIGHT);
    AnalysisPlot plot = new AnalysisPlot(recording, pen);
    plot.drawSpectrum(title);
    plot.drawPitch();
    plot.drawLevel();
    pen.dispose();
    Storage.write(file, out -> ImageIO.write(image, "png", out));
  }

  private Panel panel(int top, int height, double low, double high) {
    double seconds = Math.max(0.01, recording.sound().seconds());
    return new Panel(new Rectangle(LEFT, top, INNER_WIDTH, height), seconds, low, high);
  }

  private void drawSpectrum(String title) {
    double top = Math.min(TOP_HERTZ, recording.sound().sampleRate() / 2.0);
    Panel panel = panel(30, 460, 0, top);
    panel.drawAxes(
        pen, title + ": spectrum (Hz), harmonics in orange, other partials in blue", false);
    Rectangle area = panel.area;
    pen.drawImage(
        Spectrogram.of(recording.sound(), top, area.width, area.height), area.x, area.y, null);
    List<Frame> frames = recording.frames();
    double width = Math.max(1, panel.x(recording.frameSeconds()) - LEFT);
    for (int i = 0; i < frames.size() - 1; i += Math.max(1, frames.size() / INNER_WIDTH)) {
      double x = panel.x(frames.get(i).seconds());
      for (Partial partial : frames.get(i).partials()) {
        if (partial.hertz() < top) {
          pen.setColor(partial.harmonic() > 0 ? HARMONIC : OTHER);
          pen.fill(new Rectangle2D.Double(x, panel.y(partial.hertz()) - 0.5, width, 1));
        }
      }
    }
  }

  private void drawPitch() {
    double low = notes.stream().mapToDouble(PlayedNote::pitch).min().orElse(48);
    double high = notes.stream().mapToDouble(PlayedNote::pitch).max().orElse(72);
    Panel panel = panel(525, 260, low - 3, high + 3);
    panel.drawAxes(pen, "Pitch (MIDI) and notes", false);
    for (PlayedNote note : notes) {
      double left = panel.x(note.onsetSeconds());
      double upper = panel.y(note.pitch() + 0.5);
      double lower = panel.y(note.pitch() - 0.5);
      pen.setColor(NOTE);
      pen.fill(
          new Rectangle2D.Double(left, upper, panel.x(note.endSeconds()) - left, lower - upper));
      pen.setColor(HARMONIC);
      pen.draw(new Line2D.Double(left, upper, left, lower));
    }
    pen.setColor(Color.BLACK);
    pen.draw(panel.curve(recording.frames(), frame -> frame.pitch().orElse(Double.NaN)));
  }

  private void drawLevel() {
    ToDoubleFunction<Frame> level = frame -> 20 * Math.log10(frame.rms() + 1e-6);
    double high = recording.frames().stream().mapToDouble(level).max().orElse(0) + 3;
    Panel panel = panel(820, 145, high - 60, high);
    panel.drawAxes(pen, "Level (dBFS) and onsets", true);
    pen.setColor(NOTE);
    for (PlayedNote note : notes) {
      double x = panel.x(note.onsetSeconds());
      pen.draw(new Line2D.Double(x, panel.area.getMinY(), x, panel.area.getMaxY()));
    }
    pen.setColor(Color.BLACK);
    pen.draw(
        panel.curve(recording.frames(), frame -> Math.max(high - 60, level.applyAsDouble(frame))));
  }
}
