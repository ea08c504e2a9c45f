package dev.expressive.core.performer;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.GeneralMidi;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Transposition;
import dev.expressive.core.internal.Velocities;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.performer.internal.Factors;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A whole piece as it sounds under a transport's controls. */
final class Mixdown {
  private static final int KEY_SIGNATURE = 0x59;
  private static final Set<Integer> LYRIC_AND_MARKER = Set.of(5, 6);

  private final Expressivizer piece;
  private final Controls controls;
  private final Mixer mixer = new Mixer();

  private Mixdown(Expressivizer piece, Controls controls) {
    this.piece = piece;
    this.controls = controls;
    mixer.set(
        controls.strips.stream().map(Strip::settled).collect(toList()),
        controls.transposition,
        piece.neutral().parts());
  }

  static Performance of(Expressivizer piece, Controls controls) {
    Mixdown mixdown = new Mixdown(piece, controls);
    return mixdown.withClicks(mixdown.atTempo(mixdown.mixed(mixdown.expressed())));
  }

  private Performance expressed() {
    if (!controls.steering.isChosen()
        && !piece.hasWrittenIntentions()
        && controls.strips.stream().allMatch(strip -> strip.factors == null)) {
      return piece.neutral();
    }
    double[] scratch = controls.steering.newScratch();
    return piece.perform(
        new Cursor.Source() {
          @Override
          public void read(Cursor cursor, Factors into) {
            controls.steering.read(piece, cursor, scratch, into);
          }

          @Override
          public Factors factorsFor(PlayedNote note, Factors common) {
            return mixer.factorsFor(note, common);
          }
        });
  }

  private Performance mixed(Performance whole) {
    if (controls.strips.isEmpty() && controls.transposition == 0 && controls.volume == 1) {
      return whole;
    }
    LiveNote live = new LiveNote();
    List<PlayedNote> heard = new ArrayList<>();
    for (PlayedNote note : whole.notes()) {
      live.neutral = note;
      mixer.apply(live, controls.volume);
      if (!live.silent) {
        double velocity = note.velocity() * live.volume();
        heard.add(
            note.toBuilder()
                .pitch(live.pitch)
                .velocity(Math.max(velocity, Math.min(note.velocity(), Velocities.SOFTEST)))
                .ioiSeconds(note.ioiSeconds())
                .build());
      }
    }
    return whole.toBuilder()
        .notes(heard)
        .controls(whole.controls().stream().map(this::transposed).collect(toList()))
        .build();
  }

  private Control transposed(Control control) {
    byte[] bytes = control.message().toBytes();
    if (!GeneralMidi.startsWith(bytes, 0xFF, KEY_SIGNATURE, -1)) {
      return control;
    }
    bytes[2] = (byte) Transposition.ofFifths(bytes[2], controls.transposition);
    return new Control(control.seconds(), control.part(), Message.of(bytes));
  }

  private Performance atTempo(Performance whole) {
    return controls.tempoFactor == 1 ? whole : retimed(whole, 1 / controls.tempoFactor, 0, 0);
  }

  /** Drawn out by a factor, after a lead-in. What sets a file up stays at its very start. */
  private static Performance retimed(
      Performance whole, double factor, double leadSeconds, double leadQuarters) {
    UnaryOperator<TimeMap> moved =
        map -> {
          double start = map.quarterAt(0);
          double[] quarters =
              Maths.sortedDistinct(
                  DoubleStream.concat(
                      DoubleStream.of(start - leadQuarters, start, start + 1),
                      Arrays.stream(map.quarters())
                          .filter(
                              quarter ->
                                  quarter > start + 1e-6 && Math.abs(quarter - start - 1) > 1e-6)));
          return TimeMap.of(
              quarters,
              Arrays.stream(quarters)
                  .map(
                      quarter ->
                          quarter < start ? 0 : leadSeconds + factor * map.secondsAt(quarter))
                  .toArray());
        };
    Performance.Builder result =
        whole.toBuilder()
            .timeMap(moved.apply(whole.timeMap()))
            .notes(
                whole.notes().stream()
                    .map(
                        note ->
                            note.toBuilder()
                                .onsetSeconds(leadSeconds + factor * note.onsetSeconds())
                                .durationSeconds(factor * note.durationSeconds())
                                .ioiSeconds(factor * note.ioiSeconds())
                                .build())
                    .collect(toList()))
            .controls(
                whole.controls().stream()
                    .map(
                        control ->
                            isSetUp(control)
                                ? control
                                : new Control(
                                    leadSeconds + factor * control.seconds(),
                                    control.part(),
                                    control.message()))
                    .collect(toList()));
    whole.writtenTime().map(moved).ifPresent(result::writtenTime);
    return result.build();
  }

  private static boolean isSetUp(Control control) {
    return control.seconds() == 0
        && !(control.message().status() == 0xFF
            && LYRIC_AND_MARKER.contains(control.message().byteAt(1)));
  }

  private Performance withClicks(Performance music) {
    if (!controls.click && controls.countInBars == 0) {
      return music;
    }
    Beats beats = piece.beats();
    Bar bar = beats.barAt(0);
    double beat = bar.metre().beatQuarters();
    double counted =
        controls.countInBars == 0 ? 0 : Metronome.beatsBefore(0, bar, controls.countInBars);
    double beatSeconds = Beats.secondsIn(bar, music.timeMap());
    Performance whole =
        counted == 0 ? music : retimed(music, 1, counted * beatSeconds, counted * beat);
    List<PlayedNote> notes = new ArrayList<>(whole.notes());
    int part = whole.parts().size();
    for (int i = 0; i < counted - 1e-6; i++) {
      notes.add(click(1 + i % Beats.beatsIn(bar), i * beatSeconds, part));
    }
    for (int i = 0; controls.click && beats.quarter(i) < piece.bars().endQuarter() - 1e-6; i++) {
      if (beats.number(i) > 0) {
        notes.add(
            click(beats.number(i), Math.max(0, whole.timeMap().secondsAt(beats.quarter(i))), part));
      }
    }
    return whole.toBuilder()
        .parts(Stream.concat(whole.parts().stream(), Stream.of(Metronome.PART)).collect(toList()))
        .notes(notes)
        .build();
  }

  private static PlayedNote click(int number, double seconds, int part) {
    return Metronome.soundOf(number).toBuilder()
        .onsetSeconds(seconds)
        .ioiSeconds(Metronome.CLICK_SECONDS)
        .part(part)
        .build();
  }
}
