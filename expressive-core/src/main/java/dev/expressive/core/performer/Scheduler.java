package dev.expressive.core.performer;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Playhead.Output;
import dev.expressive.core.performer.internal.Factors;
import dev.expressive.core.space.Trajectory;
import java.util.List;

/**
 * Keeps a {@link Playhead}'s time: it takes up the controls, and plays the events of the layers,
 * the beats and the metronome in their order.
 */
final class Scheduler {
  /** An event that is due this little after the time advanced to is still given out. */
  private static final double ROUNDING_SECONDS = 1e-9;

  /** Of events that are this close, an entry comes first, and then a beat. */
  private static final double TIE_SECONDS = 1e-6;

  /** Glides and fades move in steps of this time. */
  private static final double TICK_SECONDS = 0.01;

  /** The layer of the first piece, which plays to the output that the caller gives. */
  private final Layer first;

  private final TransportState state;
  private final Stage stage;
  private final Metronome metronome = new Metronome();
  private Controls controls;
  private volatile Expressivizer piece;

  private double nextTick = Double.POSITIVE_INFINITY;

  /**
   * Whether the music is about to start or go on, and so may be counted in; and when it comes in.
   */
  private boolean starting = true;

  private double entryTime;

  /** The sum of all the time advanced. */
  private double now;

  /** The position to jump to when the music next runs, or NaN; and whether a seek asked for it. */
  private double destination;

  private boolean sought;

  Scheduler(TransportState state) {
    this.state = state;
    // Nothing plays before the real controls are taken up.
    controls = state.controls().copy();
    controls.playing = false;
    piece = state.pieceFor(controls);
    first = new Layer(piece, controls);
    first.obey(controls, new Factors());
    stage = new Stage(state, first, controls);
  }

  double now() {
    return now;
  }

  Performance neutral() {
    return piece.neutral();
  }

  void advance(double seconds, Output output) {
    takeUpControls(output);
    listen();
    run(seconds);
  }

  void catchUp(double seconds, Output output) {
    first.dispatch.output = output;
    if (seconds > 0) {
      run(seconds);
    }
    takeUpControls(output);
    listen();
  }

  double secondsUntilNext() {
    if (!controls.playing || (state.over && !isJumping() && isOver())) {
      return Double.POSITIVE_INFINITY;
    }
    return isJumping() || starting || state.over != isOver() ? 0 : Math.max(0, nextTime() - now);
  }

  double tempo() {
    return stage.main.tempoAt(state.quarter);
  }

  List<LiveNote> preview(int from) {
    boolean steered =
        controls.steering.isChosen() || piece.hasWrittenIntentions() || !controls.strips.isEmpty();
    return stage.main.preview.from(from, stage.main.cursor, controls.tempoFactor, steered);
  }

  double advanceTo(double neutralSeconds, Output output) {
    double target = neutralSeconds;
    takeUpControls(output);
    if (!controls.playing) {
      return target;
    }
    starting = false;
    Layer main = stage.main;
    if (isJumping()) {
      boolean moved = sought;
      arrive();
      return moved ? main.cursor.place() : target;
    }
    begin();
    while (!main.cursor.isOver() && nextTime() <= main.timeOf(target)) {
      double time = nextTime();
      double beyond = Math.max(0, main.dispatch.timeOf(main.cursor.resultOf(target)) - time);
      if (playNext(time)) {
        double lap = main.cursor.loop.endSeconds - main.cursor.loop.startSeconds;
        double ahead = beyond * controls.tempoFactor / main.cursor.stretch();
        target = main.cursor.place() + (ahead < lap ? ahead : 0);
      }
    }
    if (!main.cursor.isOver()) {
      main.cursor.passTo(target);
    }
    now = Math.max(now, main.timeOf(main.cursor.place()));
    publish();
    return target;
  }

  void jumpTo(double neutralSeconds, Output output) {
    first.dispatch.output = output;
    leaveFor(neutral().timeMap().quarterAt(neutralSeconds));
    arrive();
  }

  private void takeUpControls(Output output) {
    first.dispatch.output = output;
    Controls asked = state.controls();
    Controls old = controls;
    if (asked.equals(old)) {
      return;
    }
    controls = asked;
    if (asked.seeks != old.seeks) {
      leaveFor(Math.min(asked.seekQuarter, piece.bars().endQuarter()));
      sought = true;
      state.seeksDone = asked.seeks;
    }
    if (asked.seeks != old.seeks || !asked.playing) {
      starting = true;
      entryTime = now;
      metronome.stop(now);
    }
    if (entryTime > now) {
      entryTime = now + (entryTime - now) * old.tempoFactor / asked.tempoFactor;
      metronome.stretch(now, old.tempoFactor / asked.tempoFactor);
    }
    Expressivizer wanted = state.pieceFor(asked);
    if (!wanted.equals(piece)) {
      leaveFor(isJumping() ? destination : state.quarter);
      piece = wanted;
      Pass ready = asked.pass;
      stage.main.load(
          ready != null && ready.piece.equals(piece) && ready.source == null
              ? ready
              : new Pass(piece));
    }
    stage.obey(asked, now, Math.max(now, entryTime));
    metronome.obey(asked, now);
    stage.main.countBeats(wantsBeats());
    stage.main.preview.forget();
    nextTick =
        asked.playing && stage.isMoving()
            ? Math.min(nextTick, now + TICK_SECONDS)
            : Double.POSITIVE_INFINITY;
  }

  private void listen() {
    Accompaniment accompaniment = stage.main.accompaniment;
    if (accompaniment != null) {
      if (controls.playing && isJumping()) {
        arrive();
      }
      accompaniment.listen(stage.main, now, controls);
    }
  }

  private boolean wantsBeats() {
    return controls.click || !controls.listeners.isEmpty();
  }

  private void run(double seconds) {
    double until = now + seconds;
    if (controls.playing) {
      if (isJumping()) {
        arrive();
      }
      begin();
      if (starting && controls.countInBars > 0) {
        countIn();
      }
      starting = false;
      for (double time; (time = nextTime()) <= until + ROUNDING_SECONDS; ) {
        playNext(Math.max(now, time));
      }
      if (!isOver()) {
        stage.main.passTo(until);
      }
      for (int i = 0; i < stage.guests.size(); i++) {
        stage.guests.get(i).passTo(until);
      }
      publish();
    }
    now = until;
  }

  /** What was queued for now is the music that is counted in. */
  private void countIn() {
    while (stage.entryTime() <= now + TIE_SECONDS) {
      enter(now, now + TIE_SECONDS);
    }
    Layer main = stage.main;
    if (main.cursor.isOver()) {
      return;
    }
    double quarter = Math.max(0, state.quarter);
    double lead =
        main.timeOf(main.cursor.loop.secondsAt(quarter)) - main.timeOf(main.cursor.place());
    entryTime =
        Math.max(
            now,
            metronome.countIn(
                    quarter,
                    piece.beats().barAt(quarter),
                    controls.countInBars,
                    main.beatSecondsAt(quarter),
                    now)
                - lead);
    main.goOnFrom(entryTime);
  }

  private double nextTime() {
    double ofOthers =
        Math.min(Math.min(nextTick, metronome.dueTime()), Math.min(stage.entryTime(), guestTime()));
    return Math.min(ofOthers, Math.min(beatTime(), stage.main.dueTime()));
  }

  private double guestTime() {
    int guest = stage.soonestGuest();
    return guest < 0 ? Double.POSITIVE_INFINITY : stage.guests.get(guest).dueTime();
  }

  /** Beats go on through a closing rest only for an entry that waits there. */
  private double beatTime() {
    return stage.main.cursor.isOver() && !controls.awaitsEntry()
        ? Double.POSITIVE_INFINITY
        : stage.main.beatTime();
  }

  /** Plays one event that is due at a time, and tells whether the main layer has jumped. */
  private boolean playNext(double time) {
    Layer main = stage.main;
    double latest = time + TIE_SECONDS;
    boolean jumped = false;
    if (stage.entryTime() <= latest) {
      jumped = enter(time, latest);
    } else if (nextTick <= time) {
      stage.move(TICK_SECONDS, time);
      stage.main.preview.forget();
      nextTick = stage.isMoving() ? time + TICK_SECONDS : Double.POSITIVE_INFINITY;
    } else if (metronome.dueTime() <= time) {
      metronome.next(time);
    } else if (beatTime() <= latest) {
      int number = main.takeBeat(time);
      if (controls.click && number > 0) {
        metronome.click(number, time);
      }
    } else if (guestTime() <= time) {
      Layer guest = stage.guests.get(stage.soonestGuest());
      if (guest.cursor.next(guest.dispatch)) {
        guest.lap();
      }
    } else if (main.next(time)) {
      main.lap();
      stage.forgetBoundaries();
      stage.main.preview.forget();
      jumped = true;
    }
    stage.dismissGuests(time);
    return jumped;
  }

  private boolean enter(double time, double latest) {
    Entry before = state.current;
    stage.enter(time, latest);
    piece = stage.main.piece;
    if (!before.equals(state.current)) {
      entryTime = time;
      stage.main.countBeats(wantsBeats());
      stage.main.preview.forget();
    }
    nextTick = stage.isMoving() ? Math.min(nextTick, time + TICK_SECONDS) : nextTick;
    return !before.equals(state.current);
  }

  /** From the first note on, the performer's piece stays the one that it is. */
  private void begin() {
    Entry entry = state.current;
    if (entry.begun == null && controls.followed == null) {
      entry.begun = piece;
    }
  }

  private boolean isJumping() {
    return !Double.isNaN(destination);
  }

  private void leaveFor(double quarter) {
    stage.main.leave(now);
    destination = quarter;
    state.quarter = quarter;
    state.over = false;
  }

  private void arrive() {
    stage.main.jumpTo(destination, false, now);
    stage.forgetBoundaries();
    destination = Double.NaN;
    sought = false;
    stage.main.preview.forget();
  }

  private boolean isOver() {
    return stage.main.cursor.isOver()
        && stage.guests.isEmpty()
        && !controls.awaitsEntry()
        && metronome.dueTime() == Double.POSITIVE_INFINITY;
  }

  /** Tells the other threads how far it has come. */
  private void publish() {
    Cursor cursor = stage.main.cursor;
    state.quarter = cursor.positionOn(Trajectory.Axis.QUARTERS, cursor.place());
    state.share = cursor.positionOn(Trajectory.Axis.SHARE, cursor.place());
    state.seconds = cursor.positionOn(Trajectory.Axis.SECONDS, cursor.place());
    boolean over = isOver();
    boolean ends = over && !state.over;
    state.over = over;
    if (ends) {
      stage.main.dispatch.ended();
    }
  }
}
