package dev.expressive.core.style.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one player did at each note and chord of an outline. NaN is what was not played. */
final class Observation {
  /**
   * The pace of quick notes is taken over at least this long, since single ones are mostly jitter.
   */
  private static final double LEAST_SPAN_SECONDS = 0.2;

  private static final double WIDEST_ASYNCHRONY_SECONDS = 0.06;

  private final Outline outline;
  private final @Nullable PlayedNote[] played;
  private final double[] onsets;
  private final double[] pedalSeconds;
  private final int[] pedalValues;

  Observation(Outline outline, Performance take) {
    this.outline = outline;
    @Nullable PlayedNote[] byIndex = new PlayedNote[outline.score.notes().size()];
    for (PlayedNote note : take.notes()) {
      note.written()
          .filter(written -> byIndex[written.index()] == null)
          .ifPresent(written -> byIndex[written.index()] = note);
    }
    played = outline.notes.stream().map(note -> byIndex[note.index()]).toArray(PlayedNote[]::new);
    onsets =
        outline.ofChords(
            chord ->
                Maths.median(
                    outline.chords.get(chord).stream()
                        .map(note -> byIndex[note.index()])
                        .filter(Objects::nonNull)
                        .mapToDouble(PlayedNote::onsetSeconds)
                        .toArray()));
    List<Control> pedal =
        take.controls().stream()
            .filter(control -> control.message().valueOf(Message.SUSTAIN).isPresent())
            .collect(toList());
    pedalSeconds = pedal.stream().mapToDouble(Control::seconds).toArray();
    pedalValues =
        pedal.stream()
            .mapToInt(control -> control.message().valueOf(Message.SUSTAIN).getAsInt())
            .toArray();
  }

  double[] of(Aspect aspect) {
    return switch (aspect) {
      case VELOCITY -> ofPlayed((i, note) -> note.keyVelocity() - outline.velocities[i]);
      case LEGATO -> legato();
      case ASYNCHRONY -> ofPlayed(this::asynchrony);
      case TIMING -> timing();
      case PEDAL -> outline.ofChords(chord -> pedalDown(during(chord, 0.85), during(chord, 0.85)));
      case PEDAL_CHANGE ->
          outline.ofChords(
              chord ->
                  1
                      - pedalDown(
                          onsets[chord] - 0.03,
                          Math.min(onsets[chord] + 0.25, during(chord, 0.7))));
    };
  }

  double tempoSpread() {
    return RubatoAmount.spreadOf(outline, onsets);
  }

  /** The logarithm of how much slower than the outline it usually goes. */
  private double slowness() {
    return Maths.median(Arrays.stream(timing()).filter(value -> !Double.isNaN(value)).toArray());
  }

  private double[] ofPlayed(ToDoubleBiFunction<Integer, PlayedNote> value) {
    return outline.ofNotes(
        i ->
            Optional.ofNullable(played[i])
                .map(note -> value.applyAsDouble(i, note))
                .orElse(Double.NaN));
  }

  private double[] timing() {
    return outline.ofChords(
        chord -> {
          int from = chord;
          int to = chord + 1;
          if (to == onsets.length) {
            return Double.NaN;
          }
          while (outline.seconds[to] - outline.seconds[from] < LEAST_SPAN_SECONDS
              && from > 0
              && to + 1 < onsets.length) {
            from--;
            to++;
          }
          double ratio =
              (onsets[to] - onsets[from]) / (outline.seconds[to] - outline.seconds[from]);
          return ratio > 0.05 && ratio < 20 ? StrictMath.log(ratio) : Double.NaN;
        });
  }

  private double[] legato() {
    double[] timing = timing();
    double usual = slowness();
    return ofPlayed(
        (i, note) -> {
          int chord = outline.chordOf[i];
          int end = Math.max(chord + 1, outline.chordAt(outline.notes.get(i).endQuarter()));
          double spanned =
              end > chord + 1
                  ? StrictMath.log(
                      (onsets[end] - onsets[chord])
                          / (outline.seconds[end] - outline.seconds[chord]))
                  : timing[chord];
          double slowness = Double.isFinite(spanned) ? spanned : usual;
          double legato =
              StrictMath.log(Math.max(1e-3, note.durationSeconds()) / outline.lengths[i])
                  - slowness;
          return Outline.isOrnamented(outline.notes.get(i))
              ? Double.NaN
              : Maths.clamp(legato, -2.5, 1) - outline.logLegatos[i];
        });
  }

  private double asynchrony(int index, PlayedNote note) {
    int chord = outline.chordOf[index];
    boolean plain =
        outline.chords.get(chord).size() > 1 && !Outline.isRolled(outline.notes.get(index));
    return plain
        ? Maths.clamp(
            note.onsetSeconds() - onsets[chord],
            -WIDEST_ASYNCHRONY_SECONDS,
            WIDEST_ASYNCHRONY_SECONDS)
        : Double.NaN;
  }

  private double during(int chord, double share) {
    return Maths.between(
        onsets[chord],
        chord + 1 < onsets.length ? onsets[chord + 1] : onsets[chord] + outline.interval(chord),
        share);
  }

  /** 1 if the pedal is down all through a time, else 0. */
  private double pedalDown(double from, double to) {
    if (Double.isNaN(from + to)) {
      return Double.NaN;
    }
    int last = Maths.floorIndex(pedalSeconds, Math.max(from, to));
    return IntStream.rangeClosed(Maths.floorIndex(pedalSeconds, from), last)
            .allMatch(i -> i >= 0 && pedalValues[i] >= 64)
        ? 1
        : 0;
  }
}
