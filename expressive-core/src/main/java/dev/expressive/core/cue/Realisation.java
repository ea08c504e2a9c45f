package dev.expressive.core.cue;

import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Velocities;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Puts the notes, with what was asked of each, on the shared clock. */
final class Realisation {
  private final Ledger ledger;
  private final Timeline.Times times;
  private final List<PlayedNote> notes = new ArrayList<>();

  Realisation(Ledger ledger) {
    this.ledger = ledger;
    times = ledger.timeline.finish();
  }

  Performance toPerformance() {
    Score score = ledger.score;
    double previous = Double.NEGATIVE_INFINITY;
    for (List<Note> chord : score.onsets()) {
      double start = times.played().secondsAt(chord.get(0).quarter());
      for (Note note : chord) {
        place(note, start, start - previous);
      }
      Limits.checkNotes(notes.size());
      previous = start;
    }
    List<Control> controls = new ArrayList<>();
    for (Cue cue : score.cues(Cue.Kind.MESSAGE)) {
      controls.add(
          new Control(
              times.played().secondsAt(cue.quarter()),
              cue.part().orElse(0),
              cue.message().orElseThrow()));
    }
    controls.addAll(ledger.pedalling.toControls(times));
    return Performance.builder()
        .score(score)
        .notes(Constraints.releaseBeforeRestriking(notes))
        .controls(controls)
        .timeMap(times.played())
        .writtenTime(times.written())
        .warnings(score.warnings())
        .build();
  }

  private void place(Note note, double start, double sincePrevious) {
    Touch touch = ledger.touchOf(note);
    double length = note.isGrace() ? 0 : times.endSeconds(note.endQuarter()) - start;
    double delay =
        Math.max(
            -start,
            note.isGrace()
                ? touch.delaySeconds
                : Constraints.delay(touch.delaySeconds, sincePrevious, length));
    double duration = Constraints.duration(touch, length, delay);
    double velocity =
        Velocities.saturate(note.velocity().orElse(DynamicSign.UNMARKED_VELOCITY), touch.velocity);
    PlayedNote.Builder played =
        PlayedNote.builder(note.pitch(), start + delay, duration)
            .written(note)
            .ioiSeconds(length > 0 ? length - delay : duration)
            .velocity(velocity);
    if (touch.figure == null) {
      notes.add(played.vibrato(touch.vibrato).contour(touch.contour).build());
    } else {
      spell(played.build(), touch.figure.apply(duration));
    }
  }

  private void spell(PlayedNote whole, List<Stroke> strokes) {
    int named =
        IntStream.range(0, strokes.size())
            .filter(i -> strokes.get(i).pitch() == whole.pitch())
            .findFirst()
            .orElse(0);
    for (int i = 0; i < strokes.size(); i++) {
      Stroke stroke = strokes.get(i);
      notes.add(
          whole.toBuilder()
              .id(i == named ? whole.id() : "")
              .pitch(stroke.pitch())
              .onsetSeconds(whole.onsetSeconds() + stroke.offsetSeconds())
              .durationSeconds(stroke.durationSeconds())
              .ioiSeconds(stroke.durationSeconds())
              .velocity(
                  Velocities.saturate(whole.velocity(), whole.velocity() * stroke.velocityFactor()))
              .build());
    }
  }
}
