package dev.expressive.emt;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Bounds;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Vibrato;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.space.Expression;
import dev.expressive.core.space.Parameter;
import dev.expressive.emt.internal.features.EnergyContourModel;
import dev.expressive.emt.internal.features.Segments;
import dev.expressive.emt.internal.synthesis.DurationSynthesis;
import dev.expressive.emt.internal.synthesis.DynamicsSynthesis;
import dev.expressive.emt.internal.synthesis.VibratoSynthesis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Applies one term at one strength: reads the term's features, and changes a performance's vibrato,
 * dynamics and durations by them (Yang 2016, sections 2.1 to 2.3).
 */
final class Synthesis {
  /** The furthest that an energy measured on sound moves a key velocity, either way. */
  private static final double WIDEST_VELOCITY_SHIFT = 1.45;

  private final Term term;
  private final double amount;

  Synthesis(Term term, double amount) {
    this.term = term;
    this.amount = amount;
  }

  Performance apply(Performance neutral) {
    double[] cuts = Segments.of(neutral);
    Expression common =
        scaled(
            scaled(Expression.NEUTRAL, Parameter.LEGATO, legato()),
            Parameter.BRIGHTNESS,
            contrast(Feature.BRIGHTNESS));
    Expression levelled = scaled(common, Parameter.INTENSITY, velocityFactor(neutral.isRecorded()));
    List<Expression> bySegment =
        Arrays.stream(stretches(cuts))
            .mapToObj(stretch -> scaled(levelled, Parameter.IOI, stretch))
            .collect(toList());
    Performance timed =
        Performer.of(neutral)
            .performVarying(
                seconds ->
                    bySegment.get(
                        Maths.clamp(
                            Maths.floorIndex(cuts, seconds + 1e-6), 0, bySegment.size() - 1)));
    List<PlayedNote> notes = new ArrayList<>(timed.notes());
    Contour contour = contourFor(neutral);
    List<Integer> shapeable =
        IntStream.range(0, notes.size())
            .filter(i -> !timed.parts().get(notes.get(i).part()).isPercussion())
            .boxed()
            .collect(toList());
    Set<Integer> vibrating = new HashSet<>(longest(shapeable, i -> notes.get(i).durationSeconds()));
    for (int i : shapeable) {
      PlayedNote note = notes.get(i);
      notes.set(
          i,
          note.toBuilder()
              .vibrato(vibratoOf(note, vibrating.contains(i)))
              .contour(blended(note.contour().orElse(EnergyContourModel.FLAT), contour))
              .build());
    }
    return timed.toBuilder().notes(notes).build();
  }

  /**
   * The factor for the whole piece's length. If the notes shrink more than the piece, the piece
   * shrinks as they do, so that no gaps open (Yang 2016, section 2.3).
   */
  double stretch() {
    return Math.min(contrast(Feature.PIECE_LENGTH), contrast(Feature.NOTE_LENGTH));
  }

  double legato() {
    return contrast(Feature.NOTE_LENGTH) / stretch();
  }

  double velocityFactor(boolean recorded) {
    double shift = Math.log(contrast(Feature.MEAN_ENERGY)) / 2;
    double widest = Math.log(WIDEST_VELOCITY_SHIFT);
    return Math.exp(
        term.shapes().recorded() && !recorded ? widest * Math.tanh(shift / widest) : shift);
  }

  Vibrato vibrato() {
    return new Vibrato(
        term.get(Feature.VIBRATO_RATE_HZ), Math.min(12, amount * term.get(Feature.VIBRATO_EXTENT)));
  }

  <T> List<T> longest(List<T> notes, ToDoubleFunction<T> length) {
    return VibratoSynthesis.notesWithVibrato(notes, length, term.get(Feature.VIBRATO_SHARE));
  }

  private @Nullable Vibrato vibratoOf(PlayedNote note, boolean chosen) {
    return VibratoSynthesis.blend(note.vibrato().orElse(null), chosen ? vibrato() : null, amount);
  }

  private Contour blended(Contour own, Contour wanted) {
    return DynamicsSynthesis.blend(own, wanted, amount);
  }

  private Contour contourFor(Performance neutral) {
    return DynamicsSynthesis.contourFor(
        neutral, term.contour(), term.get(Feature.PEAK_ENERGY), term.get(Feature.MEAN_ENERGY));
  }

  private double[] stretches(double[] cuts) {
    return DurationSynthesis.segmentStretches(cuts, term.shapes().segments(), amount, stretch());
  }

  private double contrast(Feature feature) {
    return Math.pow(term.get(feature), amount);
  }

  /** With k and m alike, every value is simply multiplied. */
  private static Expression scaled(Expression expression, Parameter parameter, double factor) {
    double bounded = Bounds.shift(factor);
    return expression.with(parameter, bounded, bounded);
  }
}
