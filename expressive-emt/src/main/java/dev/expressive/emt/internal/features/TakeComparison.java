package dev.expressive.emt.internal.features;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.alignment.TakeAlignment;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Optionals;
import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Vibrato;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Measures a take against its neutral take: the vibrato, dynamics and duration features of Yang and
 * others (2016, table 1), and brightness. Energies, lengths and brightness are contrasts, that is,
 * ratios of the take's mean to the neutral take's. NaN is a value that the takes do not show.
 */
public final class TakeComparison {
  private final Performance take;
  private final Performance neutral;
  private final double pieceLength;

  /** The contrast of each segment's length. */
  private final double[] segments;

  public TakeComparison(Performance take, Performance neutral, TakeAlignment alignment) {
    this.take = take;
    this.neutral = neutral;
    double[] cuts = Segments.of(neutral);
    double[] takeCuts = Arrays.stream(cuts).map(alignment::takeSecondsAt).toArray();
    double[] own = Segments.of(take);
    takeCuts[0] = own[0];
    takeCuts[cuts.length - 1] = own[own.length - 1];
    double whole = (own[own.length - 1] - own[0]) / (cuts[cuts.length - 1] - cuts[0]);
    pieceLength = whole;
    segments =
        IntStream.range(1, cuts.length)
            .mapToDouble(
                i ->
                    Maths.clamp(
                        (takeCuts[i] - takeCuts[i - 1]) / (cuts[i] - cuts[i - 1]),
                        whole / 2,
                        2 * whole))
            .toArray();
  }

  public Performance take() {
    return take;
  }

  public Performance neutral() {
    return neutral;
  }

  public double vibratoShare() {
    return take.notes().stream().filter(note -> note.vibrato().isPresent()).count()
        / (double) take.notes().size();
  }

  public double vibratoRateHz() {
    return meanOf(take, note -> note.vibrato().map(Vibrato::rateHz).orElse(Double.NaN));
  }

  public double vibratoExtentSemitones() {
    return meanOf(take, note -> note.vibrato().map(Vibrato::extentSemitones).orElse(Double.NaN));
  }

  public double meanEnergy() {
    return contrast(PlayedNote::amplitude);
  }

  public double peakEnergy() {
    return contrast(note -> note.amplitude() / note.contour().map(Contour::rms).orElse(1.0));
  }

  /** Where in a note its peak lies on average, from 0 to 1. */
  public double peakPosition() {
    return contours().stream().mapToDouble(Contour::peakShare).average().orElse(Double.NaN);
  }

  public double noteLength() {
    return pieceLength * meanOf(take, PlayedNote::legato) / meanOf(neutral, PlayedNote::legato);
  }

  public double segmentLength() {
    return StatUtils.mean(segments);
  }

  public double pieceLength() {
    return pieceLength;
  }

  public double brightness() {
    return contrast(note -> note.brightnessHz().orElse(Double.NaN));
  }

  /** The contrast of the segment at a place from 0 to 1 in the piece, over that of all segments. */
  public double segmentShareAt(double place) {
    return segments[(int) Math.round(place * (segments.length - 1))] / segmentLength();
  }

  /** The energy contours of the take's notes. */
  public List<Contour> contours() {
    return take.notes().stream()
        .flatMap(note -> Optionals.stream(note.contour()))
        .collect(toList());
  }

  private double contrast(ToDoubleFunction<PlayedNote> value) {
    return meanOf(take, value) / meanOf(neutral, value);
  }

  private static double meanOf(Performance performance, ToDoubleFunction<PlayedNote> value) {
    return NoteStatistics.of(performance, value).mean().orElse(Double.NaN);
  }
}
