package dev.expressive.examples.learn;

import dev.expressive.core.internal.Storage;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Intention;
import dev.expressive.core.space.Point;
import java.awt.Color;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.knowm.xchart.AnnotationText;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A space's intentions at their places. */
final class SpacePlot {
  private static final int PIXELS = 720;
  private static final double LABEL_ABOVE = 0.06;

  private SpacePlot() {}

  static void write(ControlSpace space, double explained, Path file) {
    System.setProperty("java.awt.headless", "true");
    XYChart chart =
        new XYChartBuilder()
            .width(PIXELS)
            .height(PIXELS)
            .title(
                String.format(
                    Locale.ROOT, "The two axes explain %.0f%% of the variance", 100 * explained))
            .xAxisTitle("x: " + space.horizontalAxis())
            .yAxisTitle("y: " + space.verticalAxis())
            .build();
    chart
        .getStyler()
        .setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
        .setXAxisMin(-1.0)
        .setXAxisMax(1.0)
        .setYAxisMin(-1.0)
        .setYAxisMax(1.0)
        .setLocale(Locale.ROOT)
        .setMarkerSize(14)
        .setLegendVisible(false)
        .setChartBackgroundColor(Color.WHITE);
    for (Intention intention : space.intentions()) {
      Point at = intention.point();
      chart
          .addSeries(intention.label(), new double[] {at.x()}, new double[] {at.y()})
          .setMarker(SeriesMarkers.CIRCLE);
      chart.addAnnotation(
          new AnnotationText(intention.label(), at.x(), at.y() + LABEL_ABOVE, false));
    }
    Storage.write(file, out -> ImageIO.write(BitmapEncoder.getBufferedImage(chart), "png", out));
  }
}
