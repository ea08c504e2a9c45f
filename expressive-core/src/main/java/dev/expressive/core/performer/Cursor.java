package dev.expressive.core.performer;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.internal.Factors;
import dev.expressive.core.space.Trajectory;

/**
 * Walks through a neutral performance one event at a time, and applies an expression to each. It
 * has two clocks: that of the neutral performance, and that of the result, which falls behind or
 * gains as each of the {@link Steps} is stretched. It allocates nothing, and belongs to one thread.
 */
final class Cursor {
  final Loop loop;

  /**
   * No note that belongs to this position or a later one is struck, since other music takes over
   * there.
   */
  double stopQuarter = Double.POSITIVE_INFINITY;

  private final Performance neutral;
  private final Steps steps;
  private final Places places;
  private final NoteModel model;
  private final Source source;
  private final Releases releases = new Releases();
  private final LiveNote live = new LiveNote();
  private final Factors factors = new Factors();

  /**
   * Nothing at or after this position and this time of the neutral clock is due, since it waits for
   * a soloist.
   */
  private double gateQuarter = Double.POSITIVE_INFINITY;

  private double gateSeconds = Double.POSITIVE_INFINITY;

  /** In a leap, the notes before this time are left out unless they would still sound. Else NaN. */
  private double missedSeconds = Double.NaN;

  private int step;
  private int nextNote;
  private int nextControl;

  /** Where it is on the neutral clock. An event that was due earlier comes now. */
  private double place;

  /** The position of the last jump, and whether that was a loop's. */
  private double enteredQuarter;

  private boolean lapped;

  /** The resets up to this time are left out, since the music before is still ringing. */
  private double ringingSeconds;

  /** How far the result is behind the neutral clock at the start of the step. */
  private double lagSeconds;

  /** What the laps of a loop have added to the time played. */
  private double lapSeconds;

  private double stretch = 1;
  private double lastStretch = 1;

  /** Says how to play the step that a cursor is in. */
  @FunctionalInterface
  interface Source {
    void read(Cursor cursor, Factors into);

    /** A note's own expression, where the step has this one. */
    default Factors factorsFor(PlayedNote note, Factors common) {
      return common;
    }
  }

  /** Gets the events on the result's clock: at one time note-offs, then controls, then note-ons. */
  interface Listener {
    void noteOn(LiveNote note);

    void noteOff(int index, double seconds);

    default void control(Control control, double seconds) {}
  }

  Cursor(Performance neutral, Steps steps, Places places, NoteModel model, Source source) {
    this.neutral = neutral;
    this.steps = steps;
    this.places = places;
    this.model = model;
    this.source = source;
    loop = new Loop(neutral.notes(), steps, places);
  }

  int step() {
    return step;
  }

  double place() {
    return place;
  }

  int controlsPassed() {
    return nextControl;
  }

  /** How many times as long as in the neutral performance the music takes here. */
  double stretch() {
    return place < stepSeconds() ? lastStretch : stretch;
  }

  /** When the step starts on the neutral clock. */
  double stepSeconds() {
    return steps.seconds[step];
  }

  /** Where the step starts, on a trajectory's axis. */
  double stepOn(Trajectory.Axis axis) {
    return axis == Trajectory.Axis.QUARTERS
        ? steps.quarters[step]
        : positionOn(axis, stepSeconds());
  }

  /** Where a time of the step lies on a trajectory's axis. */
  double positionOn(Trajectory.Axis axis, double neutralSeconds) {
    return switch (axis) {
      case SHARE -> places.shareAt(neutralSeconds);
      case SECONDS -> resultOf(neutralSeconds) + lapSeconds;
      case QUARTERS -> neutral.timeMap().quarterAt(neutralSeconds);
    };
  }

  /** The result's time for a neutral time in this step. */
  double resultOf(double neutralSeconds) {
    double into = neutralSeconds - stepSeconds();
    return Math.max(
        0, neutralSeconds + lagSeconds + into * ((into < 0 ? lastStretch : stretch) - 1));
  }

  /** The neutral time for a time of the result in this step. */
  double neutralOf(double seconds) {
    double into = seconds - stepSeconds() - lagSeconds;
    return stepSeconds() + into / (into < 0 ? lastStretch : stretch);
  }

  /** Whether nothing is left to hear. */
  boolean isOver() {
    return !loop.isOn() && nextMessage() == Double.POSITIVE_INFINITY;
  }

  /** When {@link #next} is due on the neutral clock, or infinity. */
  double dueSeconds() {
    double ofLoop = Math.min(loop.nextGraceSeconds(), loop.endSeconds);
    double due = Math.min(ofLoop, Math.min(nextMessage(), nextOpening()));
    return due >= gateSeconds() - Steps.SAME_TIME_SECONDS
        ? Double.POSITIVE_INFINITY
        : Math.max(place, due);
  }

  void setGate(double quarter, double seconds) {
    gateQuarter = quarter;
    gateSeconds = seconds;
  }

  /** A gate beyond a loop's end is never reached. */
  double gateSeconds() {
    return gateQuarter < loop.toQuarter ? gateSeconds : Double.POSITIVE_INFINITY;
  }

  /** Whether the gate is the next thing that it comes to. */
  boolean isBeforeGate() {
    return gateSeconds() < Double.POSITIVE_INFINITY && dueSeconds() == Double.POSITIVE_INFINITY;
  }

  /**
   * Is at a later time at once, though not past a gate or a loop's end. What lies between comes
   * now, each event after a call of the action, but of the notes only those that are hardly late or
   * still sound.
   */
  void leapTo(double seconds, double lateSeconds, Listener listener, Runnable beforeEach) {
    place =
        Math.max(
            place,
            Math.min(
                seconds, Math.min(gateSeconds(), loop.endSeconds - 2 * Steps.SAME_TIME_SECONDS)));
    missedSeconds = place - lateSeconds;
    while (dueSeconds() <= place && place < loop.endSeconds - Steps.SAME_TIME_SECONDS) {
      beforeEach.run();
      next(listener);
    }
    missedSeconds = Double.NaN;
  }

  /** Lets time pass up to a neutral time, but not past the next event. */
  void passTo(double neutralSeconds) {
    place = Maths.clamp(neutralSeconds, place, Math.min(dueSeconds(), gateSeconds()));
  }

  /** Takes up a new expression for the notes that have not begun. The step keeps its length. */
  void reread() {
    source.read(this, factors);
  }

  /** Fills in a note with the expression of the present step. */
  void voice(int note, LiveNote into) {
    model.voice(note, source.factorsFor(neutral.notes().get(note), factors), into);
  }

  /** The expression of the present step. Not to be changed. */
  Factors factors() {
    return factors;
  }

  Releases sounding() {
    return releases;
  }

  /**
   * Goes to a position's beat, for music that comes in on one. A note that leads the beat comes
   * with it.
   */
  void enterOnBeat(double quarter) {
    releases.clear();
    lapSeconds = 0;
    double from = quarter <= 0 ? -1 : quarter;
    enter(from, places.firstNoteFrom(from), places.beatSeconds(quarter), 0);
    ringingSeconds = Double.POSITIVE_INFINITY;
  }

  /** Goes to the first sound of a position; 0 is the very start. Sounding notes are forgotten. */
  void seek(double quarter) {
    double from = quarter <= 0 ? Math.min(0, steps.quarters[0]) - 1 : quarter;
    int first = places.firstNoteFrom(from);
    lapSeconds = 0;
    releases.clear();
    enter(from, first, Math.min(places.beatSeconds(from), places.onsetSeconds(first)), 0);
  }

  /**
   * Goes from a loop's end to its start. The time played runs on, and notes ring over until their
   * key is struck again.
   */
  void lap() {
    double played = resultOf(place) + lapSeconds;
    lapSeconds = played - loop.startSeconds;
    releases.shift(loop.startSeconds - place);
    enter(loop.fromQuarter, places.firstNoteFrom(loop.fromQuarter), loop.startSeconds, 0);
    lapSeconds = played - resultOf(place);
    lapped = true;
    ringingSeconds =
        place + Steps.LONGEST_LEAD_SECONDS + (loop.fromQuarter == 0 ? places.onsetSeconds(0) : 0);
    for (int i = 0; i < releases.size(); i++) {
      releases.bringForward(
          i, places.restrikeSeconds(releases.noteAt(i), nextNote, releases.endAt(i)));
    }
  }

  /** Goes to a note, to play on from there as another cursor would. It never goes round. */
  void scout(int note, Cursor other) {
    loop.firstEvenStep = other.loop.firstEvenStep;
    lapSeconds = other.lapSeconds;
    releases.clear();
    double seconds = note == 0 ? 0 : places.onsetSeconds(note);
    double start = steps.seconds[steps.at(seconds)];
    enter(steps.quarters[0] - 1, note, seconds, note == 0 ? 0 : other.resultOf(start) - start);
  }

  private void enter(double quarter, int note, double seconds, double lag) {
    ringingSeconds = -1;
    enteredQuarter = quarter;
    lapped = false;
    loop.isCommitted = false;
    nextNote = note;
    nextControl = places.firstControlFrom(seconds);
    place = seconds;
    step = steps.at(seconds);
    lagSeconds = lag;
    open();
    lastStretch = stretch;
  }

  /** Ends every sounding note now. */
  void releaseAll(Listener listener) {
    while (!releases.isEmpty()) {
      listener.noteOff(releases.remove(), resultOf(place));
    }
  }

  /**
   * Goes on to the next event, and gives it to the listener if it is heard.
   *
   * @return whether it has come to a loop's end instead, which calls for {@link #lap}
   */
  boolean next(Listener listener) {
    place = dueSeconds();
    double message = nextMessage();
    double opening = nextOpening();
    if (place >= loop.endSeconds - Steps.SAME_TIME_SECONDS) {
      place = Math.max(place, loop.endSeconds);
      return true;
    } else if (loop.nextGraceSeconds() <= Math.min(message, opening)) {
      int grace = loop.takeGrace();
      if (stopQuarter > loop.toQuarter) {
        strike(grace, listener);
      }
    } else if (opening <= message) {
      lagSeconds += (steps.seconds[step + 1] - stepSeconds()) * (stretch - 1);
      lastStretch = stretch;
      step++;
      open();
    } else if (releases.nextSeconds() <= message + Releases.ROUNDING_SECONDS) {
      // An end that rounding has put just after an onset of the same key must still come first.
      listener.noteOff(releases.remove(), resultOf(place));
    } else if (message == places.controlSeconds(nextControl)) {
      if (place > ringingSeconds || !places.isReset(nextControl)) {
        listener.control(neutral.controls().get(nextControl), resultOf(place));
      }
      nextControl++;
    } else if (!places.belongsBefore(nextNote, loop.toQuarter)) {
      loop.isCommitted = true;
      nextNote++;
    } else if (isBehind(nextNote)
        || isMissed(nextNote)
        || !places.belongsBefore(nextNote, stopQuarter)) {
      nextNote++;
    } else {
      strike(nextNote++, listener);
    }
    return false;
  }

  /** Whether a note belongs before the last jump, or was played before the seam. */
  private boolean isBehind(int note) {
    return (lapped && loop.isGrace(note))
        || (places.belongsBefore(note, enteredQuarter)
            && places.onsetSeconds(note)
                < places.beatSeconds(enteredQuarter) - Steps.SAME_TIME_SECONDS);
  }

  private boolean isMissed(int note) {
    return places.onsetSeconds(note) < missedSeconds
        && neutral.notes().get(note).endSeconds() < place + (place - missedSeconds);
  }

  private void open() {
    reread();
    stretch = steps.stretch(step, factors, loop.firstEvenStep);
  }

  private void strike(int note, Listener listener) {
    voice(note, live);
    if (!Double.isNaN(missedSeconds)) {
      double left = live.durationSeconds - (place - places.onsetSeconds(note));
      live.durationSeconds = Math.max(left, Math.min(live.durationSeconds, place - missedSeconds));
    }
    releases.add(note, place + live.durationSeconds);
    live.onsetSeconds = resultOf(place);
    live.durationSeconds = stretched(live.durationSeconds);
    live.ioiSeconds = stretched(live.neutral.ioiSeconds());
    listener.noteOn(live);
  }

  private double stretched(double length) {
    return steps.stretched(step, place, length, stretch(), factors, loop.firstEvenStep);
  }

  private double nextMessage() {
    return Math.min(
        releases.nextSeconds(),
        Math.min(places.controlSeconds(nextControl), places.onsetSeconds(nextNote)));
  }

  private double nextOpening() {
    return step + 1 < steps.count() ? steps.openings[step + 1] : Double.POSITIVE_INFINITY;
  }
}
