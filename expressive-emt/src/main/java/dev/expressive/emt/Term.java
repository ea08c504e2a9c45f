package dev.expressive.emt;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.TakeAlignment;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Strings;
import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.Performance;
import dev.expressive.emt.internal.features.EnergyContourModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A named way of playing, such as <i>agitato</i>: its features and its energy contours.
 *
 * <pre>{@code
 * Performance agitated = Terms.builtIn().get("agitato").apply(neutral);
 * }</pre>
 */
public final class Term {
  private final String name;
  private final Map<Feature, Double> features;
  private final Shapes shapes;
  private final ContourKind chosen;

  /**
   * All of a term but its features.
   *
   * @param segments how the piece's length is shared out, from its first segment to its last
   * @param recorded whether its energies were measured on sound, whose range is wider than a
   *     keyboard's
   */
  record Shapes(Contour cec, Contour uec, List<Double> segments, boolean recorded) {}

  Term(String name, Map<Feature, Double> features, Shapes shapes, ContourKind chosen) {
    if (Names.fold(name).isEmpty()) {
      throw new ExpressiveException("a term needs a name with a letter or a digit in it");
    }
    features.forEach(
        (feature, value) -> Require.between(value, feature.least, feature.most, feature.key()));
    this.name = Strings.strip(name);
    this.features = Map.copyOf(features);
    this.shapes = shapes;
    this.chosen = Objects.requireNonNull(chosen);
  }

  /**
   * The term that turns one take into another: its features and contours, as measured.
   *
   * @throws ExpressiveException if they are not of the same music
   */
  public static Term measure(String name, Performance take, Performance neutral) {
    return new TakeFeatures(take, neutral, TakeAlignment.between(neutral, take)).toTerm(name);
  }

  /** As it was written; it matches in any letter case. */
  public String name() {
    return name;
  }

  /** One of its features. Each {@link Feature} states its unit. */
  public double get(Feature feature) {
    return features.getOrDefault(feature, feature.usual);
  }

  /** The contour that it gives the notes: CEC unless the other was chosen. */
  public Contour contour() {
    return chosen == ContourKind.CEC ? shapes.cec() : shapes.uec();
  }

  /** With a feature changed. Its contours follow a new peak position. */
  public Term with(Feature feature, double value) {
    Map<Feature, Double> changed = new HashMap<>(features);
    changed.put(feature, Require.between(value, feature.least, feature.most, feature.key()));
    Shapes moved =
        feature == Feature.PEAK_POSITION
            ? new Shapes(
                EnergyContourModel.peakingAt(shapes.cec(), value),
                EnergyContourModel.peakingAt(shapes.uec(), value),
                shapes.segments(),
                shapes.recorded())
            : shapes;
    return new Term(name, changed, moved, chosen);
  }

  /** With one of its two contours. */
  public Term with(ContourKind kind) {
    return new Term(name, features, shapes, kind);
  }

  /** Under another name. */
  public Term named(String other) {
    return new Term(other, features, shapes, chosen);
  }

  /**
   * Plays a neutral performance this way. Vibrato goes to the longest notes, in place of any that
   * was there; every note gets the contour; and levels and lengths change by the contrasts.
   */
  public Performance apply(Performance neutral) {
    return apply(neutral, 1);
  }

  /** The same, weakened or exaggerated: from 0 for no change, through 1, to 2. */
  public Performance apply(Performance neutral, double amount) {
    return Require.between(amount, 0, 2, "an amount") == 0 || neutral.notes().isEmpty()
        ? neutral
        : new Synthesis(this, amount).apply(neutral);
  }

  Shapes shapes() {
    return shapes;
  }

  @Override
  public String toString() {
    return name;
  }
}
