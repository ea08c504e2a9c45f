package dev.expressive.core.cue;

import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Velocities;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** Puts the notes, with what was asked of each, on the shared clock. */
final class Realisation {
  private final Ledger ledger;
  private final Score score;
  private final Timeline.Times times;
  private final FileOrder order;
  private final List<PlayedNote> notes = new ArrayList<>();

  Realisation(Ledger ledger) {
    this.ledger = ledger;
    score = ledger.score;
    times = ledger.timeline.finish();
    order = new FileOrder(score, times.played());
  }

  Performance toPerformance() {
    double previous = Double.NEGATIVE_INFINITY;
    for (List<Note> chord : score.onsets()) {
      double start = times.played().secondsAt(chord.get(0).quarter());
      place(chord, start, start - previous);
      Limits.checkNotes(notes.size());
      previous = start;
    }
    List<Part> parts = new ArrayList<>(score.parts());
    ledger.accompaniments.forEach(
        (part, added) -> {
          added.forEach(note -> notes.add(accompanying(note, parts.size())));
          parts.add(part);
        });
    Limits.checkNotes(notes.size());
    List<Control> controls = CueMessages.of(score, times.played(), notes);
    ledger.pedals.values().forEach(pedal -> controls.addAll(pedal.toControls(times)));
    Performance.Builder performance = Performance.builder();
    for (Cue end : score.cues(Cue.Kind.END)) {
      if (score.notesBetween(end.quarter(), Limits.QUARTERS).isEmpty()) {
        performance.endQuarter(end.quarter());
        endBy(times.played().secondsAt(end.quarter()), controls);
      }
    }
    return performance
        .score(score)
        .parts(parts)
        .notes(Constraints.releaseBeforeRestriking(notes))
        .controls(controls)
        .timeMap(times.played())
        .writtenTime(times.written())
        .warnings(score.warnings())
        .build();
  }

  private void endBy(double seconds, List<Control> controls) {
    notes.replaceAll(
        note ->
            note.endSeconds() > seconds && note.onsetSeconds() < seconds
                ? note.toBuilder().durationSeconds(seconds - note.onsetSeconds()).build()
                : note);
    controls.replaceAll(
        control ->
            control.seconds() > seconds && control.message().status() == 0xB0
                ? new Control(seconds, control.part(), control.message())
                : control);
  }

  private void place(List<Note> chord, double start, double sincePrevious) {
    Map<Integer, PlayedNote> tiedGraces = new HashMap<>();
    for (Note note : chord) {
      PlayedNote played = whole(note, start, sincePrevious);
      int key = 128 * note.part() + note.key();
      PlayedNote grace = tiedGraces.isEmpty() ? null : tiedGraces.remove(key);
      if (grace != null) {
        played = begunBy(grace, played);
      }
      DoubleFunction<List<Stroke>> figure = ledger.touchOf(note).figure;
      if (note.isGrace() && note.has(Mark.TIED)) {
        tiedGraces.put(key, played);
      } else if (figure != null) {
        notes.addAll(Spelling.of(played, figure.apply(played.durationSeconds()), sustains(played)));
      } else if (!note.has(Mark.SLASH)) { // its line on the staff is no pitch
        boolean even = !played.swell().isPresent() || sustains(played);
        notes.add(even ? played : played.toBuilder().swell(null).build());
      }
    }
    notes.addAll(tiedGraces.values());
  }

  private PlayedNote whole(Note note, double start, double sincePrevious) {
    Touch touch = ledger.touchOf(note);
    double length = note.isGrace() ? 0 : times.endSeconds(note.endQuarter()) - start;
    double delay =
        Math.max(
            -start,
            note.isGrace()
                ? touch.delaySeconds
                : order.allowed(
                    note, start, Constraints.delay(touch.delaySeconds, sincePrevious, length)));
    double duration = Constraints.duration(touch, length, delay);
    double velocity =
        Velocities.saturate(note.velocity().orElse(DynamicSign.UNMARKED_VELOCITY), touch.velocity);
    PlayedNote.Builder played =
        PlayedNote.builder(note.pitch(), start + delay, duration)
            .written(note)
            .ioiSeconds(length > 0 ? length - delay : duration)
            .velocity(velocity);
    if (touch.isShaped()) {
      played
          .vibrato(touch.vibrato)
          .contour(touch.contour)
          .swell(touch.swell)
          .bend(touch.bend)
          .technique(touch.technique);
      touch.program.ifPresent(played::program);
    }
    return played.build();
  }

  /** A note that a tied grace note has struck already. As in any tie, it has the first id. */
  private static PlayedNote begunBy(PlayedNote grace, PlayedNote main) {
    double lead = Math.max(0, main.onsetSeconds() - grace.onsetSeconds());
    return main.toBuilder()
        .id(grace.id().isEmpty() ? main.id() : grace.id())
        .onsetSeconds(Math.min(grace.onsetSeconds(), main.onsetSeconds()))
        .durationSeconds(main.durationSeconds() + lead)
        .ioiSeconds(main.ioiSeconds() + lead)
        .build();
  }

  private PlayedNote accompanying(Note note, int part) {
    double onset = times.played().secondsAt(note.quarter());
    return PlayedNote.builder(note.pitch(), onset, times.endSeconds(note.endQuarter()) - onset)
        .id(note.id())
        .part(part)
        .velocity(note.velocity().orElse(DynamicSign.UNMARKED_VELOCITY))
        .build();
  }

  private boolean sustains(PlayedNote note) {
    return note.familyIn(score.parts().get(note.part())).sustains();
  }
}
