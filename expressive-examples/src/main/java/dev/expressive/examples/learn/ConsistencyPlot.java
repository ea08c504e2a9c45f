package dev.expressive.examples.learn;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.examples.plot.Panel;
import dev.expressive.sinusoidal.consistency.Consistency;
import dev.expressive.sinusoidal.consistency.Descriptor;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Each descriptor's mean in a band of one standard deviation, with the onsets marked; and
 * brightness against level.
 */
final class ConsistencyPlot {
  private static final int WIDTH = 1200;
  private static final int MARGIN = 64;
  private static final int PANEL_HEIGHT = 150;
  private static final int PANEL_PITCH = PANEL_HEIGHT + 32;
  private static final int SCATTER_HEIGHT = 380;
  private static final Color LINE = new Color(0x1F4E99);
  private static final Color BAND = new Color(0xBCD0F0);
  private static final Color ONSET = new Color(0x50000000, true);

  private ConsistencyPlot() {}

  static void write(Consistency consistency, Path file) {
    List<Descriptor> descriptors = CompareCommand.REPORTED;
    int scatterTop = descriptors.size() * PANEL_PITCH + 32;
    BufferedImage page =
        new BufferedImage(WIDTH, scatterTop + SCATTER_HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = page.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setBackground(Color.WHITE);
    pen.clearRect(0, 0, WIDTH, page.getHeight());
    for (int i = 0; i < descriptors.size(); i++) {
      Rectangle area =
          new Rectangle(MARGIN, 28 + i * PANEL_PITCH, WIDTH - MARGIN - 20, PANEL_HEIGHT);
      drawPanel(pen, area, consistency, descriptors.get(i), i + 1 == descriptors.size());
    }
    pen.drawImage(BitmapEncoder.getBufferedImage(scatter(consistency)), 0, scatterTop, null);
    pen.dispose();
    Storage.write(file, out -> ImageIO.write(page, "png", out));
  }

  private static void drawPanel(
      Graphics2D pen,
      Rectangle area,
      Consistency consistency,
      Descriptor descriptor,
      boolean last) {
    double[] seconds = consistency.seconds(Descriptor.RMS);
    double[] own = consistency.seconds(descriptor);
    int[] points =
        Arrays.stream(seconds).mapToInt(time -> Math.max(0, Maths.floorIndex(own, time))).toArray();
    double[] mean = consistency.mean(descriptor);
    double[] deviation = consistency.deviation(descriptor);
    DoubleSummaryStatistics range =
        IntStream.range(0, mean.length)
            .boxed()
            .flatMapToDouble(i -> DoubleStream.of(mean[i] - deviation[i], mean[i] + deviation[i]))
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    double room = 0.05 * (high - low) + 1e-4;
    Panel panel = new Panel(area, seconds[seconds.length - 1] + 1e-3, low - room, high + room);
    panel.drawAxes(pen, titleOf(consistency, descriptor), last);
    pen.setColor(BAND);
    for (int i = 0; i + 1 < seconds.length; i++) {
      double top = panel.y(mean[points[i]] + deviation[points[i]]);
      double bottom = panel.y(mean[points[i]] - deviation[points[i]]);
      if (Double.isFinite(top)) {
        double left = panel.x(seconds[i]);
        pen.fill(
            new Rectangle2D.Double(left, top, panel.x(seconds[i + 1]) - left + 1, bottom - top));
      }
    }
    pen.setColor(ONSET);
    for (PlayedNote note : consistency.notes()) {
      double x = panel.x(note.onsetSeconds());
      pen.draw(new Line2D.Double(x, area.y, x, area.getMaxY()));
    }
    pen.setColor(LINE);
    pen.draw(panel.curve(seconds.length, i -> seconds[i], i -> mean[points[i]]));
  }

  private static String titleOf(Consistency consistency, Descriptor descriptor) {
    String unit =
        switch (descriptor) {
          case DURATION -> consistency.hasScore() ? " against the score (%)" : " (s)";
          case CENTROID -> " (Hz)";
          default -> "";
        };
    return descriptor.key()
        + unit
        + CompareCommand.rounded(consistency.meanRSquared(descriptor), ", mean r² %.2f");
  }

  private static XYChart scatter(Consistency consistency) {
    XYChart chart =
        new XYChartBuilder()
            .width(WIDTH)
            .height(SCATTER_HEIGHT)
            .title("brightness against level")
            .xAxisTitle("RMS")
            .yAxisTitle("centroid / fundamental")
            .build();
    chart
        .getStyler()
        .setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
        .setXAxisTickMarkSpacingHint(120)
        .setLocale(Locale.ROOT)
        .setMarkerSize(3)
        .setLegendVisible(false)
        .setChartBackgroundColor(Color.WHITE);
    chart
        .addSeries(
            "means",
            consistency.mean(Descriptor.RMS),
            consistency.mean(Descriptor.RELATIVE_CENTROID))
        .setMarker(SeriesMarkers.CIRCLE)
        .setMarkerColor(LINE);
    return chart;
  }
}
