package dev.expressive.emt.internal.synthesis;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.Performance;
import dev.expressive.emt.internal.features.EnergyContourModel;
import dev.expressive.emt.internal.features.NoteStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Gives notes a term's energy contour (Yang and others 2016, section 2.2). */
public final class DynamicsSynthesis {
  /** The powers that a contour may be raised to. The limits keep the term's shape recognisable. */
  private static final double FLATTEST = 0.6;

  private static final double DEEPEST = 1.8;

  private DynamicsSynthesis() {}

  /**
   * The contour, made deeper or flatter so that the notes' peak and mean energies both change by
   * their contrasts.
   */
  public static Contour contourFor(
      Performance neutral, Contour contour, double peakContrast, double meanContrast) {
    OptionalDouble crestFactor =
        NoteStatistics.of(
                neutral, note -> note.contour().map(own -> 1 / own.rms()).orElse(Double.NaN))
            .mean();
    if (!crestFactor.isPresent()) {
      return contour;
    }
    double wanted = crestFactor.getAsDouble() * peakContrast / meanContrast;
    double low = FLATTEST;
    double high = DEEPEST;
    while (high - low > 0.01) {
      double middle = (low + high) / 2;
      boolean flat = 1 / EnergyContourModel.raised(contour, middle).rms() < wanted;
      low = flat ? middle : low;
      high = flat ? high : middle;
    }
    return EnergyContourModel.raised(contour, low);
  }

  /** The note's own contour at an amount of 0, the wanted one at 1, and a deeper one above. */
  public static Contour blend(Contour own, Contour wanted, double amount) {
    if (amount >= 1) {
      return amount == 1 ? wanted : EnergyContourModel.raised(wanted, amount);
    }
    int last = Math.max(own.levels().length, wanted.levels().length) - 1;
    return Contour.of(
        IntStream.rangeClosed(0, last)
            .mapToDouble(
                i -> Maths.between(own.at((double) i / last), wanted.at((double) i / last), amount))
            .toArray());
  }
}
