package dev.expressive.emt;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Strings;
import dev.expressive.emt.internal.features.EnergyContourModel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The ten terms of Yang and others (2016). The paper gives ranges and rankings (sections 2.1, 2.2
 * and 3) but no values for single terms, so these are this project's design within those, and not
 * measurements.
 */
final class BuiltInTerms {
  static final Terms ALL =
      new Terms(
          Strings.lines(
                  """
          name        vibrato         energy     contour             length     segments
          Tranquillo  0.62 6.3  0.27  0.58 0.58  0.55 0.72 0.60 0.58  1.17 1.14  1    0.98 1.04
          Grazioso    0.58 6.45 0.29  0.85 0.90  0.50 0.69 0.45 0.52  0.99 0.99  1    0.99 1.02
          Scherzando  0.52 6.65 0.28  0.70 0.92  0.25 0.45 0.12 0.44  0.89 0.89  1.01 0.99 1
          Risoluto    0.55 6.55 0.33  1.55 1.85  0.70 0.12 0.35 0.40  1.07 1.07  1    1    1
          Maestoso    0.70 6.35 0.36  1.60 1.60  0.68 0.69 0.70 0.54  1.20 1.18  1.01 0.99 1.03
          Affettuoso  0.72 6.4  0.34  0.82 0.90  0.45 0.75 0.55 0.60  1.13 1.10  1.02 0.97 1.04
          Espressivo  0.74 6.6  0.38  1.28 1.45  0.40 0.75 0.55 0.60  1.09 1.06  1.02 0.96 1.04
          Agitato     0.56 6.8  0.35  1.35 1.50  0.55 0.69 0.55 0.50  0.78 0.78  1.03 1    0.97
          Con_Brio    0.60 6.7  0.32  1.50 1.80  0.40 0.44 0.25 0.44  0.89 0.89  1    1    0.99
          Cantabile   0.68 6.5  0.31  1.08 1.08  0.62 0.72 0.68 0.56  1.05 1.02  1    0.99 1.02
          """)
              .skip(1)
              .map(BuiltInTerms::termOf)
              .collect(toList()),
          null);

  private BuiltInTerms() {}

  /**
   * Vibrato share, rate and extent; mean and peak energy; the CEC contour's start, peak position
   * and end, and the mean peak position; note and piece length; the opening, middle and closing
   * segment.
   */
  private static Term termOf(String line) {
    String[] cells = line.split(" +", -1);
    double[] row = Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
    Map<Feature, Double> features =
        Map.of(
            Feature.VIBRATO_SHARE,
            row[0],
            Feature.VIBRATO_RATE_HZ,
            row[1],
            Feature.VIBRATO_EXTENT,
            row[2],
            Feature.MEAN_ENERGY,
            row[3],
            Feature.PEAK_ENERGY,
            row[4],
            Feature.PEAK_POSITION,
            row[8],
            Feature.NOTE_LENGTH,
            row[9],
            Feature.PIECE_LENGTH,
            row[10],
            Feature.SEGMENT_LENGTH,
            row[10],
            Feature.BRIGHTNESS,
            Math.pow(row[3], 0.2));
    Term.Shapes shapes =
        new Term.Shapes(
            EnergyContourModel.arch(row[5], row[6], row[7]),
            EnergyContourModel.arch(row[5], row[8], row[7]),
            List.of(row[11], row[12], row[13]),
            false);
    return new Term(cells[0].replace('_', ' '), features, shapes, ContourKind.CEC);
  }
}
