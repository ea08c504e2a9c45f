package dev.expressive.core.performer;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.internal.Factors;
import dev.expressive.core.space.Parameter;
import dev.expressive.core.space.Trajectory;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One piece that a playhead is playing, with its cursor and its output. Most of the time there is
 * only one; a stinger has another, and so has a piece that is fading out. Times are the playhead's.
 */
final class Layer implements Cursor.Source {
  final Dispatch dispatch = new Dispatch();
  Expressivizer piece;
  Cursor cursor;
  Preview preview;

  /** A factor of the tempo, by which a stinger keeps the music's beat. */
  double pace = 1;

  /** Whether the parts' controls apply, as they do not to a stinger. */
  boolean mixed = true;

  /** What keeps it with a soloist, if it has one. */
  @Nullable Accompaniment accompaniment;

  /** It stands still until this time, since it has run ahead of the soloist. */
  private double heldUntil;

  /** Whether it has let go of keys and pedals, since the soloist has stopped. */
  private boolean resting;

  private final LiveNote revoiced = new LiveNote();
  private final IntFunction<LiveNote> asStruckNow = this::asStruckNow;
  private Controls controls;
  private Factors glideOrigin = new Factors();
  private LoopPlan loop = LoopPlan.NONE;

  /** The index of the next beat, or -1 while nobody asks for beats. */
  private int nextBeat = -1;

  /** How far a crossfade has let it in, from 0 to 1, and by how much that changes in a second. */
  private double presence = 1;

  private double presencePerSecond;

  Layer(Expressivizer piece, Controls controls) {
    this.controls = controls;
    load(new Pass(piece));
  }

  /** Nothing may be sounding. */
  final void load(Pass pass) {
    pass.source = this;
    piece = pass.piece;
    cursor = pass.cursor;
    preview = pass.preview;
    dispatch.prepareFor(pass);
    nextBeat = -1;
  }

  @Override
  public void read(Cursor at, Factors into) {
    controls.steering.read(piece, at, controls.scratch, into);
    Glide glide = controls.glide;
    if (glide != null && glide.share < 1) {
      into.approach(glideOrigin, 1 - glide.share);
    }
    if (accompaniment != null) {
      accompaniment.colour(into);
    }
  }

  @Override
  public Factors factorsFor(PlayedNote note, Factors common) {
    return dispatch.mixer.factorsFor(note, common);
  }

  void obey(Controls asked, Factors origin) {
    controls = asked;
    glideOrigin = origin;
    dispatch.mixer.set(
        mixed ? asked.strips : List.of(), asked.transposition, piece.neutral().parts());
  }

  LoopPlan loop() {
    return loop;
  }

  void setLoop(LoopPlan plan) {
    loop = plan;
  }

  /** Ties the cursor's place to a time, with the tempo and the loop that are asked for. */
  void goOnFrom(double time) {
    if (!cursor.loop.isCommitted) {
      cursor.loop.set(loop.from, loop.to, cursor.place());
    }
    dispatch.anchor(cursor.resultOf(cursor.place()), Math.max(time, heldUntil), tempoFactor());
  }

  /** From here on with another soloist, or with none. */
  void accompany(@Nullable Accompaniment other) {
    accompaniment = other;
    pace = 1;
    heldUntil = 0;
    resting = false;
    cursor.setGate(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    placed(cursor.place() == 0 ? 0 : quarter());
  }

  /**
   * Is at a time of the neutral clock now, or waits until it is, and goes on at so many seconds for
   * each of those.
   */
  void lead(double neutralSeconds, double secondsEach, double lateSeconds, double time) {
    double ahead = cursor.place() - neutralSeconds;
    pace *= secondsPerNeutralSecond() / secondsEach;
    resting = false;
    heldUntil = 0;
    adjust(time);
    cursor.leapTo(neutralSeconds, lateSeconds, dispatch, () -> goOnFrom(time));
    if (-ahead > lateSeconds) {
      countBeatsFrom(cursor.positionOn(Trajectory.Axis.QUARTERS, cursor.place() - lateSeconds));
    }
    heldUntil = time + Math.max(0, ahead) * secondsEach;
    goOnFrom(time);
    preview.forget();
  }

  /** On average, without the rubato. */
  double secondsPerNeutralSecond() {
    return cursor.factors().shift(Parameter.IOI) / tempoFactor();
  }

  /** Quarter notes a minute at a position, or 0 while it waits for the soloist. */
  double tempoAt(double quarter) {
    boolean waits = accompaniment != null && accompaniment.soloist.awaited;
    return waits
        ? 0
        : piece.neutral().timeMap().tempoAt(quarter) * tempoFactor() / cursor.stretch();
  }

  /** Ends what sounds, before a jump. */
  void leave(double time) {
    if (accompaniment != null) {
      goOnFrom(time); // its clock may have stood still
    }
    cursor.releaseAll(dispatch);
  }

  void rest(double time) {
    resting = true;
    dispatch.anchor(cursor.resultOf(cursor.place()), time, tempoFactor());
    cursor.releaseAll(dispatch);
    adjust(time);
  }

  boolean isResting() {
    return resting;
  }

  private void placed(double quarter) {
    heldUntil = 0;
    if (accompaniment != null) {
      accompaniment.placed(this, quarter);
    }
  }

  private double tempoFactor() {
    return controls.tempoFactor * pace;
  }

  /** Tells the output of the controls. */
  void adjust(double time) {
    dispatch.output.adjusted(
        controls.playing && !resting, tempoFactor(), controls.volume, dispatch.inOrder(time));
    revoice(time);
  }

  /** Takes the expression and the volumes as they are now to the notes that are sounding. */
  void revoice(double time) {
    cursor.reread();
    Releases sounding = cursor.sounding();
    boolean mayBeSilent = !controls.strips.isEmpty() && !dispatch.output.playsSilentNotes();
    for (int i = 0; mayBeSilent && i < sounding.size(); i++) {
      if (asStruckNow(sounding.noteAt(i)).silent) {
        dispatch.release(sounding.noteAt(i), time);
      }
    }
    dispatch.output.revoiced(asStruckNow, dispatch.inOrder(time));
  }

  private LiveNote asStruckNow(int index) {
    cursor.voice(Objects.checkIndex(index, piece.neutral().notes().size()), revoiced);
    dispatch.mixer.apply(revoiced, dispatch.volume);
    return revoiced;
  }

  /** Goes to the first sound of a position, or with {@code onBeat} to its very beat. */
  void jumpTo(double quarter, boolean onBeat, double time) {
    // The loop comes first, since it decides how the step is timed.
    cursor.loop.set(loop.from, loop.to, 0);
    cursor.stopQuarter = Double.POSITIVE_INFINITY;
    if (onBeat) {
      cursor.enterOnBeat(quarter);
    } else {
      cursor.seek(quarter);
    }
    placed(quarter);
    goOnFrom(time);
    countBeatsFrom(quarter);
    dispatch.output.jumped(piece.neutral(), cursor.controlsPassed(), dispatch.inOrder(time));
    if (resting) {
      resting = false;
      adjust(time);
    }
  }

  void lap() {
    double seam = timeOf(cursor.place());
    boolean overshot =
        cursor.place() > cursor.loop.endSeconds + Steps.SAME_TIME_SECONDS
            || cursor.loop.toQuarter != loop.to;
    if (overshot) {
      cursor.releaseAll(dispatch);
    }
    double start = cursor.loop.fromQuarter;
    cursor.lap();
    placed(start);
    goOnFrom(seam);
    countBeatsFrom(start);
    if (overshot) {
      dispatch.output.jumped(piece.neutral(), cursor.controlsPassed(), dispatch.inOrder(seam));
    }
    for (int i = 0; !overshot && i < loop.restoring.size(); i++) {
      dispatch.output.control(loop.restoring.get(i), dispatch.inOrder(seam));
    }
    if (accompaniment != null) {
      accompaniment.lapped(this, seam);
    }
  }

  private void countBeatsFrom(double quarter) {
    nextBeat = nextBeat < 0 ? -1 : piece.beats().from(quarter);
  }

  void countBeats(boolean wanted) {
    nextBeat = !wanted ? -1 : nextBeat < 0 ? piece.beats().from(quarter()) : nextBeat;
  }

  double quarter() {
    return cursor.positionOn(Trajectory.Axis.QUARTERS, cursor.place());
  }

  double timeOf(double neutralSeconds) {
    return dispatch.timeOf(cursor.resultOf(neutralSeconds));
  }

  /** When the cursor's next event is due, or infinity. */
  double dueTime() {
    double seconds = cursor.dueSeconds();
    if (seconds < Double.POSITIVE_INFINITY) {
      return timeOf(seconds);
    }
    return accompaniment == null ? seconds : accompaniment.dueTime(this);
  }

  /** Plays what is due, and tells whether that is a loop's end instead. */
  boolean next(double time) {
    if (accompaniment != null && cursor.isBeforeGate()) {
      accompaniment.act(this, time);
      return false;
    }
    return cursor.next(dispatch);
  }

  /** When a position is reached, or infinity while other events come first. */
  double timeAt(double quarter) {
    double seconds = quarter == Double.POSITIVE_INFINITY ? quarter : cursor.loop.secondsAt(quarter);
    boolean next =
        seconds < cursor.gateSeconds() - Steps.SAME_TIME_SECONDS
            && seconds <= cursor.dueSeconds() + Steps.SAME_TIME_SECONDS;
    return next ? timeOf(Math.max(seconds, cursor.place())) : Double.POSITIVE_INFINITY;
  }

  double beatTime() {
    double quarter = nextBeat < 0 ? Double.POSITIVE_INFINITY : piece.beats().quarter(nextBeat);
    return quarter < cursor.loop.toQuarter ? timeAt(quarter) : Double.POSITIVE_INFINITY;
  }

  /** Tells the listeners of the beat that is due, and gives its number. */
  int takeBeat(double time) {
    dispatch.beat(piece.beats(), nextBeat, time);
    return piece.beats().number(nextBeat++);
  }

  /** The mean length of a beat in the bar of a position, as it is played now. */
  double beatSecondsAt(double quarter) {
    return neutralBeatSecondsAt(quarter) * cursor.factors().shift(Parameter.IOI) / tempoFactor();
  }

  double neutralBeatSecondsAt(double quarter) {
    return Beats.secondsIn(piece.beats().barAt(quarter), piece.neutral().timeMap());
  }

  void passTo(double time) {
    cursor.passTo(cursor.neutralOf(dispatch.resultAt(time)));
  }

  void fadeIn(double seconds) {
    presence = 0;
    presencePerSecond = 1 / seconds;
    dispatch.volume = 0;
  }

  void fadeOut(double seconds) {
    presencePerSecond = -1 / seconds;
  }

  boolean isFading() {
    return presencePerSecond != 0;
  }

  /** The two sides of a crossfade keep their joint power, and an amplitude is a volume's square. */
  void fade(double seconds) {
    if (isFading()) {
      presence = Maths.clamp(presence + presencePerSecond * seconds, 0, 1);
      presencePerSecond = presence == 1 ? 0 : presencePerSecond;
      dispatch.volume = Math.sqrt(Math.sin(Math.PI / 2 * presence));
    }
  }

  boolean hasFadedOut() {
    return presence == 0 && presencePerSecond < 0;
  }

  void close(double time) {
    passTo(time);
    cursor.releaseAll(dispatch);
    dispatch.output.closed(dispatch.inOrder(time));
  }
}
