package dev.expressive.examples.learn;

import dev.expressive.core.internal.Storage;
import dev.expressive.rbfn.Dynamic;
import dev.expressive.rbfn.LearnedTimbre;
import dev.expressive.rbfn.LearnedTimbre.Centroids;
import dev.expressive.rbfn.Timbre;
import dev.expressive.rbfn.envelope.ConversionPattern;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.HeatMapChartBuilder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * What each harmonic gains with pitch and with dynamic; and the centroid of real, converted and
 * unconverted notes (Drioli, 2001, figures 5 and 6).
 */
final class TimbrePlot {
  private static final int WIDTH = 1200;
  private static final int HEIGHT = 420;
  private static final int HARMONICS = 20;
  private static final Color CONVERTED = new Color(0x1F4E99);
  private static final Color[] GAINS = {CONVERTED, Color.WHITE, new Color(0xB2182B)};

  private TimbrePlot() {}

  static void write(LearnedTimbre learned, Path file) {
    System.setProperty("java.awt.headless", "true");
    Timbre timbre = learned.timbre();
    List<Integer> keys =
        IntStream.rangeClosed(
                (int) Math.round(timbre.lowestPitch()), (int) Math.round(timbre.highestPitch()))
            .boxed()
            .toList();
    int source = keys.get(keys.size() / 2);
    Dynamic soft = timbre.softest();
    Dynamic loud = timbre.loudest();
    IntFunction<double[]> target = key -> timbre.harmonicsDb(key, loud);
    BufferedImage page = new BufferedImage(WIDTH, 2 * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = page.createGraphics();
    draw(
        pen,
        0,
        0,
        surface(
            "gain in dB from key " + source + ", at " + loud,
            keys,
            key -> target.apply(source),
            target));
    draw(
        pen,
        WIDTH / 2,
        0,
        surface(
            "gain in dB from " + soft + " to " + loud,
            keys,
            key -> timbre.harmonicsDb(key, soft),
            target));
    draw(pen, 0, HEIGHT, centroids(learned.centroids()));
    pen.dispose();
    Storage.write(file, out -> ImageIO.write(page, "png", out));
  }

  private static void draw(Graphics2D pen, int x, int y, Chart<?, ?> chart) {
    chart.setXAxisTitle("MIDI key");
    chart.getStyler().setChartBackgroundColor(Color.WHITE).setLegendBorderColor(Color.WHITE);
    pen.drawImage(BitmapEncoder.getBufferedImage(chart), x, y, null);
  }

  private static HeatMapChart surface(
      String title, List<Integer> keys, IntFunction<double[]> from, IntFunction<double[]> to) {
    List<Number[]> cells = new ArrayList<>();
    double largest = 1;
    for (int column = 0; column < keys.size(); column++) {
      double[] before = from.apply(keys.get(column));
      double[] after = to.apply(keys.get(column));
      for (int i = 0; i < Math.min(HARMONICS, Math.min(before.length, after.length)); i++) {
        cells.add(new Number[] {column, i, after[i] - before[i]});
        largest = Math.max(largest, Math.ceil(Math.abs(after[i] - before[i])));
      }
    }
    HeatMapChart chart =
        new HeatMapChartBuilder()
            .width(WIDTH / 2)
            .height(HEIGHT)
            .title(title)
            .yAxisTitle("harmonic")
            .build();
    chart.getStyler().setRangeColors(GAINS).setMin(-largest).setMax(largest);
    chart.getStyler().setLocale(Locale.ROOT).setPlotGridLinesVisible(false).setPlotContentSize(1);
    chart
        .getStyler()
        .setXAxisLabelRotation(90)
        .setAxisTickLabelsFont(
            new Font(Font.SANS_SERIF, Font.PLAIN, Math.min(11, 400 / keys.size())));

    chart.addSeries("gain", keys, IntStream.rangeClosed(1, HARMONICS).boxed().toList(), cells);
    return chart;
  }

  /** At the dynamic that most tones have, and of several such the loudest. */
  private static XYChart centroids(List<Centroids> all) {
    List<Centroids> tones =
        Collections.max(
            all.stream()
                .collect(
                    Collectors.groupingBy(Centroids::dynamic, TreeMap::new, Collectors.toList()))
                .descendingMap()
                .values(),
            Comparator.comparingInt(List::size));
    XYChart chart =
        new XYChartBuilder()
            .width(WIDTH)
            .height(HEIGHT)
            .title("spectral centroid at " + tones.get(0).dynamic())
            .yAxisTitle("Hz")
            .build();
    chart.getStyler().setLocale(Locale.ROOT).setPlotGridLinesVisible(false).setMarkerSize(7);
    chart.getStyler().setLegendPosition(Styler.LegendPosition.OutsideE);
    line(
            chart,
            "shifted, formants moved",
            tones,
            each -> each.unconvertedHz(ConversionPattern.WAVEFORM_PRESERVING))
        .setLineColor(new Color(0xE08214));
    line(
            chart,
            "shifted, formants kept",
            tones,
            each -> each.unconvertedHz(ConversionPattern.FORMANT_PRESERVING))
        .setLineColor(Color.GRAY);
    line(chart, "converted, key left out", tones, Centroids::convertedHz).setLineColor(CONVERTED);
    line(chart, "real", tones, Centroids::realHz)
        .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
        .setMarker(SeriesMarkers.CIRCLE)
        .setMarkerColor(Color.BLACK);
    return chart;
  }

  private static XYSeries line(
      XYChart chart, String name, List<Centroids> tones, ToDoubleFunction<Centroids> hertz) {
    XYSeries series =
        chart.addSeries(
            name,
            tones.stream().mapToDouble(Centroids::pitch).toArray(),
            tones.stream().mapToDouble(hertz).toArray());
    series.setMarker(SeriesMarkers.NONE);
    return series;
  }
}
