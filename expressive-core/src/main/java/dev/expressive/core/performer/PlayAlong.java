package dev.expressive.core.performer;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Plays a take to a playhead's soloist on a virtual clock, and keeps what the accompaniment does.
 */
final class PlayAlong implements Playhead.Output {
  private static final int[] PEDALS = {Message.SUSTAIN, Message.SOSTENUTO, Message.SOFT};

  private final List<PlayedNote.Builder> notes = new ArrayList<>();
  private final List<Control> controls = new ArrayList<>();
  private final Map<Integer, Sounding> sounding = new HashMap<>();

  /** For each part and pedal that is not up, the control that has pressed it. */
  private final Map<List<Integer>, Control> pressed = new LinkedHashMap<>();

  /** From the playhead's time to when it is heard on the take's clock. */
  private final double offset;

  private boolean playing = true;

  private record Sounding(PlayedNote.Builder note, double since) {}

  private record Move(double seconds, int key, int velocity) {}

  private PlayAlong(double offset) {
    this.offset = offset;
  }

  static Performance of(Playhead playhead, Performance take, double start) {
    Accompaniment accompaniment = playhead.state.controls().accompaniment;
    if (accompaniment == null) {
      throw new ExpressiveException(
          "there is nobody to play along with: call accompany or conduct first");
    }
    Soloist soloist = accompaniment.soloist;
    List<Move> moves = new ArrayList<>();
    for (PlayedNote note : take.notes()) {
      moves.add(new Move(note.onsetSeconds(), note.key(), note.keyVelocity()));
      moves.add(new Move(note.endSeconds(), note.key(), 0));
    }
    moves.sort(Comparator.comparingDouble(Move::seconds));
    PlayAlong heard = new PlayAlong(soloist.latencySeconds - start);
    double now = 0;
    for (Move move : moves) {
      playhead.advance(move.seconds - now, heard);
      now = move.seconds;
      soloist.noteOn(move.key, move.velocity);
    }
    playhead.stopLooping();
    playhead.advance(0, heard);
    while (playhead.secondsUntilNext() < Double.POSITIVE_INFINITY) {
      playhead.advance(playhead.secondsUntilNext(), heard);
    }
    Performance.Builder result =
        Performance.builder()
            .parts(playhead.parts())
            .notes(heard.notes.stream().map(PlayedNote.Builder::build).collect(toList()))
            .controls(heard.controls);
    playhead.neutral().score().ifPresent(result::score);
    return result.build();
  }

  @Override
  public void noteOn(LiveNote note, double seconds) {
    PlayedNote.Builder played =
        note.toBuilder()
            .onsetSeconds(seconds + offset)
            .velocity(Math.max(1, note.velocity() * note.volume()));
    notes.add(played);
    sounding.put(note.index(), new Sounding(played, seconds));
  }

  @Override
  public void noteOff(int index, double seconds) {
    Sounding ended = sounding.remove(index);
    if (ended != null) {
      ended.note.durationSeconds(seconds - ended.since);
    }
  }

  @Override
  public void control(Control control, double seconds) {
    // Meta events, such as a time signature, are of the score's clock and not of the take's.
    if (control.message().status() != 0xFF) {
      controls.add(new Control(seconds + offset, control.part(), control.message()));
      notePedal(control);
    }
  }

  @Override
  public void jumped(Performance neutral, int controlsPassed, double seconds) {
    lift(seconds);
    pressed.clear();
    Map<List<Integer>, Control> inForce = new LinkedHashMap<>();
    for (Control control : neutral.controls().subList(0, controlsPassed)) {
      Message message = control.message();
      inForce.put(
          List.of(
              control.part(), message.status(), message.status() == 0xB0 ? message.byteAt(1) : 0),
          control);
    }
    inForce.values().forEach(control -> control(control, seconds));
  }

  @Override
  public void adjusted(boolean nowPlaying, double tempoFactor, double volume, double seconds) {
    if (playing && !nowPlaying) {
      lift(seconds);
    } else if (nowPlaying && !playing) {
      List.copyOf(pressed.values()).forEach(control -> control(control, seconds));
    }
    playing = nowPlaying;
  }

  private void notePedal(Control control) {
    for (int pedal : PEDALS) {
      control
          .message()
          .valueOf(pedal)
          .ifPresent(
              depth ->
                  pressed.compute(
                      List.of(control.part(), pedal), (key, old) -> depth > 0 ? control : null));
    }
  }

  private void lift(double seconds) {
    pressed
        .keySet()
        .forEach(
            key ->
                controls.add(
                    new Control(seconds + offset, key.get(0), Message.controller(key.get(1), 0))));
  }
}
