package dev.expressive.examples.learn;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Storage;
import dev.expressive.sinusoidal.consistency.Consistency;
import dev.expressive.sinusoidal.consistency.Descriptor;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.knowm.xchart.AnnotationLine;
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
  private static final int PANEL_HEIGHT = 200;
  private static final int SCATTER_HEIGHT = 400;
  private static final Color LINE = new Color(0x1F4E99);
  private static final Color BAND = new Color(0xBCD0F0);
  private static final Color ONSET = new Color(0x40000000, true);

  private ConsistencyPlot() {}

  static void write(Consistency consistency, Path file) {
    System.setProperty("java.awt.headless", "true");
    List<XYChart> charts =
        new ArrayList<>(
            CompareCommand.REPORTED.stream()
                .map(descriptor -> panel(consistency, descriptor))
                .toList());
    charts.add(scatter(consistency));
    BufferedImage page =
        new BufferedImage(
            WIDTH, charts.stream().mapToInt(XYChart::getHeight).sum(), BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = page.createGraphics();
    for (XYChart chart : charts) {
      pen.drawImage(BitmapEncoder.getBufferedImage(chart), 0, 0, null);
      pen.translate(0, chart.getHeight());
    }
    pen.dispose();
    Storage.write(file, out -> ImageIO.write(page, "png", out));
  }

  private static XYChart panel(Consistency consistency, Descriptor descriptor) {
    String unit =
        descriptor == Descriptor.DURATION
            ? (consistency.hasScore() ? " against the score (%)" : " (s)")
            : descriptor == Descriptor.CENTROID ? " (Hz)" : "";
    String agreement =
        CompareCommand.rounded(consistency.meanRSquared(descriptor), ", mean r² %.2f");
    XYChart chart = chart(descriptor.key() + unit + agreement, PANEL_HEIGHT);
    double[] seconds = consistency.seconds(Descriptor.RMS);
    double[] own = consistency.seconds(descriptor);
    double[] mean = consistency.mean(descriptor);
    double[] deviation = consistency.deviation(descriptor);
    // XChart has no band, so the area under its lower edge is painted over.
    for (int side : new int[] {1, -1, 0}) {
      double[] values =
          Arrays.stream(seconds)
              .mapToInt(time -> Maths.floorIndex(own, time))
              .mapToDouble(point -> mean[point] + side * deviation[point])
              .toArray();
      if (Arrays.stream(values).anyMatch(Double::isFinite)) {
        XYSeries series = chart.addSeries("side " + side, seconds, values);
        series.setXYSeriesRenderStyle(
            side == 0 ? XYSeries.XYSeriesRenderStyle.Line : XYSeries.XYSeriesRenderStyle.Area);
        series.setFillColor(side > 0 ? BAND : Color.WHITE);
        series
            .setMarker(SeriesMarkers.NONE)
            .setLineColor(side == 0 ? LINE : BAND)
            .setLineWidth(1.2f);
      }
    }
    consistency
        .notes()
        .forEach(note -> chart.addAnnotation(new AnnotationLine(note.onsetSeconds(), true, false)));
    chart.getStyler().setAnnotationLineColor(ONSET);
    return chart;
  }

  private static XYChart scatter(Consistency consistency) {
    XYChart chart = chart("brightness against level", SCATTER_HEIGHT);
    chart.setXAxisTitle("RMS");
    chart.setYAxisTitle("centroid / fundamental");
    chart
        .getStyler()
        .setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
        .setMarkerSize(3);
    chart
        .addSeries(
            "means",
            consistency.mean(Descriptor.RMS),
            consistency.mean(Descriptor.RELATIVE_CENTROID))
        .setMarker(SeriesMarkers.CIRCLE)
        .setMarkerColor(LINE);
    return chart;
  }

  private static XYChart chart(String title, int height) {
    XYChart chart = new XYChartBuilder().width(WIDTH).height(height).title(title).build();
    chart
        .getStyler()
        .setLocale(Locale.ROOT)
        .setPlotGridLinesVisible(false)
        .setAxisTickLabelsFont(new Font(Font.MONOSPACED, Font.PLAIN, 11))
        .setLegendVisible(false)
        .setChartBackgroundColor(Color.WHITE)
        .setChartPadding(6)
        .setPlotContentSize(0.98);
    // Labels of one width keep the panels' time axes under each other.
    chart
        .getStyler()
        .setyAxisTickLabelsFormattingFunction(value -> String.format(Locale.ROOT, "%8.4g", value));
    return chart;
  }
}
