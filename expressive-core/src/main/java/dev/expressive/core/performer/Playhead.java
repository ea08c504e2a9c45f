package dev.expressive.core.performer;

import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.internal.Factors;
import dev.expressive.core.space.Trajectory;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Plays a piece step by step: as its time is advanced, it hands the notes that fall due to an
 * {@link Output}. This is PlayExpressive (Canazza and others 2015, section 4.2). A move is heard
 * from the next note that has not begun, and costs the same however long the piece is. Left at one
 * point, it gives just what {@link Performer#perform(double, double)} does.
 *
 * <pre>{@code
 * Playhead playhead = Playhead.of(performer);
 * playhead.moveTo("sad");          // from any thread
 * playhead.advance(0.016, output); // in each frame or block
 * }</pre>
 *
 * <p>But for {@link #setOutputs}, the methods declared here belong to one playing thread, and are
 * not for an output or a listener to call. They never wait, and allocate only for listeners.
 */
public final class Playhead extends Transport {
  /** An event that is due this little after the time advanced to is still given out. */
  private static final double ROUNDING_SECONDS = 1e-9;

  /** Of events that are this close, an entry comes first, and then a beat. */
  private static final double TIE_SECONDS = 1e-6;

  /** Glides and fades move in steps of this time. */
  private static final double TICK_SECONDS = 0.01;

  /** The layer of the first piece, which plays to the output that {@link #advance} is given. */
  private final Layer first;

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

  /**
   * Gets what a playhead plays. Times are sums of the time advanced, and never go back. An output
   * that follows pedals lifts them itself, in {@link #jumped} and when {@link #adjusted} says that
   * the music is paused.
   */
  public interface Output {
    /** A note begins. */
    void noteOn(LiveNote note, double seconds);

    /** The note of this {@link LiveNote#index()} ends, or is cut off by a pause or a jump. */
    void noteOff(int index, double seconds);

    /** A pedal, a program or another message is due. */
    default void control(Control control, double seconds) {}

    /**
     * The music starts, or goes on at another place or in another performance. A loop's lap is no
     * jump: its notes ring over, and {@link #control} sets back what the loop has changed. Unless
     * overridden, it repeats the controls before that place, other than meta events, so that their
     * effect holds.
     *
     * @param controlsPassed how many of the performance's controls lie before the place
     */
    default void jumped(Performance neutral, int controlsPassed, double seconds) {
      for (int i = 0; i < controlsPassed; i++) {
        if (neutral.controls().get(i).message().status() != 0xFF) {
          control(neutral.controls().get(i), seconds);
        }
      }
    }

    /**
     * A control was used, and these values hold from now on. The volume is the output's to apply.
     */
    default void adjusted(boolean playing, double tempoFactor, double volume, double seconds) {}

    /**
     * The expression or a part's volume has changed, as it does every 10 ms in a glide or a fade.
     *
     * @param asStruckNow gives the note of an index with the velocity, tone and volume that it
     *     would have now, in an object that is reused
     */
    default void revoiced(IntFunction<LiveNote> asStruckNow, double seconds) {}

    /**
     * Whether it wants the notes of a silent part too, at a volume of 0, so that they can be heard
     * from their middle.
     */
    default boolean playsSilentNotes() {
      return false;
    }

    /**
     * Its piece has given way to another, or as a stinger is over. Its notes have ended, and
     * nothing follows.
     */
    default void closed(double seconds) {}
  }

  private Playhead(Performer performer) {
    super(performer);
    // Nothing plays before the real controls are taken up.
    controls = state.controls().copy();
    controls.playing = false;
    piece = state.pieceFor(controls);
    first = new Layer(piece, controls);
    first.obey(controls, new Factors());
    stage = new Stage(state, first, controls);
  }

  /** At the start of a performer's piece, in its style, space and amount, and not paused. */
  public static Playhead of(Performer performer) {
    return new Playhead(performer);
  }

  /**
   * Lets it play a click, stingers and queued pieces, each to an output of its own. The function is
   * called with their notes, on the thread that asks for them.
   */
  public void setOutputs(Function<Performance, Output> outputs) {
    state.outputs = Objects.requireNonNull(outputs);
  }

  /** Takes up the controls, and then gives out the next so many seconds, both ends included. */
  public void advance(double seconds, Output output) {
    Require.notNegative(seconds, "the time advanced");
    takeUpControls(output);
    listen();
    run(seconds);
  }

  /**
   * For an output that sleeps between events: gives out what fell due in the time that has gone by,
   * and only then takes up the controls. With 0 it only takes them up.
   */
  public void catchUp(double seconds, Output output) {
    first.dispatch.output = output;
    if (Require.notNegative(seconds, "the time gone by") > 0) {
      run(seconds);
    }
    takeUpControls(output);
    listen();
  }

  /**
   * Plays a take to its soloist as if live, and gives what it has played along, on the take's
   * clock. The take's time 0 is now.
   *
   * @throws dev.expressive.core.ExpressiveException unless {@link #accompany} or {@link #conduct}
   *     was called
   */
  public Performance playAlong(Performance take) {
    return PlayAlong.of(this, take, now);
  }

  /** How long nothing happens if the controls stay: infinite when paused or at the end. */
  public double secondsUntilNext() {
    if (!controls.playing || (state.over && !isJumping() && isOver())) {
      return Double.POSITIVE_INFINITY;
    }
    return isJumping() || starting || state.over != isOver() ? 0 : Math.max(0, nextTime() - now);
  }

  /** The quarter notes a minute at this moment, with the rubato and the tempo factor. */
  public double tempo() {
    Layer main = stage.main;
    boolean waits = main.accompaniment != null && main.accompaniment.soloist.awaited;
    return waits
        ? 0
        : neutral().timeMap().tempoAt(state.quarter)
            * controls.tempoFactor
            * main.pace
            / main.cursor.stretch();
  }

  /** The performance that the notes come from, before any expression. Any thread may ask. */
  public Performance neutral() {
    return piece.neutral();
  }

  /**
   * Up to eight notes from this index on, as they will be played if the controls stay. It is for an
   * output that shapes a note by its neighbours, or changes one that is sounding. The first onset
   * is reckoned from the present pace. The list and its notes are reused by the next call.
   */
  public List<LiveNote> preview(int first) {
    Objects.checkIndex(first, neutral().notes().size());
    boolean steered =
        controls.steering.isChosen() || piece.hasWrittenIntentions() || !controls.strips.isEmpty();
    return stage.main.preview.from(first, stage.main.cursor, controls.tempoFactor, steered);
  }

  /**
   * For an output that keeps its own time by {@link #preview}: takes up the controls, and gives out
   * everything up to a time of {@link #neutral()}.
   *
   * @return that time, or after a seek or a loop's end, the one to go on from
   */
  public double advanceTo(double neutralSeconds, Output output) {
    double target = Require.notNegative(neutralSeconds, "a time");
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

  /** For an output that keeps its own time: it has gone to this time of {@link #neutral()}. */
  public void jumpTo(double neutralSeconds, Output output) {
    first.dispatch.output = output;
    leaveFor(neutral().timeMap().quarterAt(Require.notNegative(neutralSeconds, "a time")));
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
    if (stage.main.accompaniment != null) {
      stage.main.goOnFrom(now); // its clock may have stood still
    }
    stage.main.cursor.releaseAll(stage.main.dispatch);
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
