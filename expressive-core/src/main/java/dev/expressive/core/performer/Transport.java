package dev.expressive.core.performer;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.LoopPoints;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Solo;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Point;
import dev.expressive.core.space.Trajectory;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The controls of a piece that is being played: its expression, tempo, parts, place and loop, and
 * what comes next. A {@link Playhead}, the MIDI player and the streams all have these.
 *
 * <p>Any thread may call any method, and the playing thread never waits for it. An argument out of
 * range raises an {@link ExpressiveException} and changes nothing.
 */
public abstract class Transport {
  private static final double SHORTEST_LOOP_QUARTERS = 1.0 / 16;

  final TransportState state;

  Transport(Performer performer) {
    state = new TransportState(performer);
  }

  /** For an output of one's own: these controls steer the playhead that it drives. */
  protected Transport(Playhead driven) {
    state = driven.state;
  }

  /** Called on the caller's thread after each change, for an output that has to wake up. */
  protected void changed() {}

  /**
   * Goes to a point of {@link #space()}, each from -1 to 1. It is heard from the next note that has
   * not begun.
   *
   * <p>Until a space is chosen, a move by name may change the space, and so what x and y mean:
   * after {@code moveTo("sad")} they are valence and arousal. To be sure of them, choose a space
   * with {@link Performer#in} or {@link #setSpace}, or name it in {@link #moveTo(ControlSpace,
   * double, double)}.
   */
  public void moveTo(double x, double y) {
    Point point = new Point(x, y);
    steer(now -> now.to(point));
  }

  /** Goes to a point of this space, whichever was in use. */
  public void moveTo(ControlSpace space, double x, double y) {
    Point point = new Point(x, y);
    steer(now -> now.to(space, point));
  }

  /**
   * Goes to an intention. You need not choose a space for a built-in one: until you do, the preset
   * that has the label becomes {@link #space()}.
   */
  public void moveTo(String intention) {
    steer(now -> now.to(intention));
  }

  /**
   * Goes evenly to an intention over a time. Any other move takes over from wherever it has come
   * to.
   */
  public void glideTo(String intention, Duration time) {
    glide(now -> now.to(intention), secondsOf(time), 0);
  }

  /** The same over so many beats of the music. */
  public void glideTo(String intention, double beats) {
    glide(now -> now.to(intention), 0, Require.notNegative(beats, "a number of beats"));
  }

  /** Goes evenly to a point of {@link #space()} over a time. */
  public void glideTo(double x, double y, Duration time) {
    Point point = new Point(x, y);
    glide(now -> now.to(point), secondsOf(time), 0);
  }

  /** The same over so many beats of the music. */
  public void glideTo(double x, double y, double beats) {
    Point point = new Point(x, y);
    glide(now -> now.to(point), 0, Require.notNegative(beats, "a number of beats"));
  }

  /**
   * Joins a trajectory, whose stops count from the start of the piece. One in seconds runs on
   * through the laps of a loop; the others go round with it.
   */
  public void follow(Trajectory trajectory) {
    steer(now -> now.along(trajectory));
  }

  /** Plays another performance of the piece from here on, as it is, until the next move. */
  public void follow(Performance performance) {
    Expressivizer followed = new Expressivizer(performance);
    change(
        controls -> {
          controls.steer(controls.steering.released());
          controls.followed = followed;
          controls.followedIn = state.current;
        });
  }

  /** The space in use. */
  public ControlSpace space() {
    return state.controls().steering.space();
  }

  /**
   * Chooses a space, or an edited one. If it lacks a label in use, the point stays where it is.
   * Music that was not steered sounds as before.
   */
  public void setSpace(ControlSpace space) {
    editSpace(old -> space);
  }

  /**
   * Changes the space in one step, as in {@code editSpace(space -> space.move("sad", -1, -1))}. The
   * edit is called again if another thread steers meanwhile.
   */
  public void editSpace(UnaryOperator<ControlSpace> edit) {
    steer(now -> now.in(edit.apply(now.space()), now.pointAt(state::positionOn)));
  }

  /** The point last asked for, or the one that a trajectory or a glide has reached. */
  public Point point() {
    return pointOf(state.controls());
  }

  /** Plays this many times as fast as the performance is, from 0.1 to 4, starting at once. */
  public void setTempoFactor(double factor) {
    Require.between(factor, 0.1, 4, "a tempo factor");
    change(controls -> controls.tempoFactor = factor);
  }

  /** 1 until it is set. */
  public double tempoFactor() {
    return state.controls().tempoFactor;
  }

  /**
   * From 0 to 1, as a share of MIDI's channel volume, whose square the amplitude follows.
   * Velocities stay as they are.
   */
  public void setVolume(double share) {
    Require.between(share, 0, 1, "a volume");
    change(controls -> controls.volume = share);
  }

  /** 1 until it is set. */
  public double volume() {
    return state.controls().volume;
  }

  /** The parts of the piece that is playing. */
  public List<Part> parts() {
    return state.pieceFor(state.controls()).neutral().parts();
  }

  /**
   * The controls of the parts of this name, or else of the part of this number from 1. "Drums"
   * finds all percussion.
   *
   * @throws ExpressiveException listing the parts, if there is none
   */
  public PartControls part(String name) {
    return PartControls.named(this, name);
  }

  /** The controls of the part at this index of {@link #parts()}. */
  public PartControls part(int index) {
    return PartControls.at(this, index);
  }

  /** Moves all but percussion by up to 48 semitones either way, from the next note. */
  public void setTransposition(int semitones) {
    Require.between(semitones, -48, 48, "a transposition");
    change(controls -> controls.transposition = semitones);
  }

  /** 0 until it is set. */
  public int transposition() {
    return state.controls().transposition;
  }

  /** A wood block on each beat, which follows the rubato. */
  public void setClick(boolean on) {
    prepareClicks(on);
    change(controls -> controls.click = on);
  }

  /** False until it is set. */
  public boolean hasClick() {
    return state.controls().click;
  }

  /**
   * Up to 8 bars of clicks before the music starts, resumes, or goes on after a seek. They run on
   * to a pickup or to the middle of a bar.
   */
  public void setCountIn(int bars) {
    prepareClicks(Require.between(bars, 0, 8, "the bars of a count-in") > 0);
    change(controls -> controls.countInBars = bars);
  }

  /** Cuts to another piece at a boundary. See {@link #queue(Performer, Boundary, Duration)}. */
  public void queue(Performer next, Boundary boundary) {
    queue(next, boundary, Duration.ZERO);
  }

  /**
   * Starts another piece at a boundary, and crossfades to it over a time. It takes the place of
   * whatever was queued. It keeps the mood and the other settings, and loops if this piece does.
   * Everything that it needs is loaded now.
   */
  public void queue(Performer next, Boundary boundary, Duration crossfade) {
    Entry entry = Entries.piece(state, next, boundary, secondsOf(crossfade));
    change(controls -> controls.queued = entry);
  }

  /**
   * Goes to these bars of the piece at a boundary, with a crossfade or for zero a cut, and then
   * round them.
   */
  public void queueBars(int first, int last, Boundary boundary, Duration crossfade) {
    LoopPoints.Passage bars = state.bars().passage(first, last);
    Entry entry = Entries.section(state, bars.from(), bars.to(), boundary, secondsOf(crossfade));
    change(controls -> controls.queued = entry);
  }

  /** Forgets a queued piece or section that has not come in yet. */
  public void clearQueue() {
    change(controls -> controls.queued = null);
  }

  /**
   * Plays a short piece over the music from a boundary, in the music's mood and to its beat.
   * Everything that it needs is loaded now.
   */
  public void playStinger(Performer stinger, Boundary boundary) {
    Entry entry = Entries.stinger(state, stinger, boundary);
    change(
        controls ->
            controls.stingers =
                Stream.concat(
                        controls.stingers.stream().filter(each -> !each.taken), Stream.of(entry))
                    .collect(toList()));
  }

  /**
   * The whole piece, once through, as it sounds with the present point or trajectory, tempo factor,
   * parts, transposition, click and count-in. Volumes go into the velocities.
   */
  public Performance toPerformance() {
    Controls now = state.controls();
    return Mixdown.of(state.pieceFor(now), now);
  }

  /**
   * Takes over another's space, point or trajectory, tempo factor, volume, parts' settings,
   * transposition and click, as for a next piece.
   */
  public void takeSettingsFrom(Transport other) {
    Controls theirs = other.state.controls();
    setTransposition(theirs.transposition);
    if (state.outputs != null) {
      setClick(theirs.click);
      setCountIn(theirs.countInBars);
    }
    change(
        controls -> {
          controls.steer(controls.steering.like(theirs.steering));
          controls.tempoFactor = theirs.tempoFactor;
          controls.volume = theirs.volume;
          controls.strips = theirs.strips.stream().map(Strip::settled).collect(toList());
        });
  }

  /**
   * From here on plays the rest of the score with a person who plays this solo, whose staves are
   * muted. It follows their tempo, loudness and touch, waits for them, and goes where they go. It
   * takes the place of any soloist before, and holds for this piece alone.
   *
   * @throws ExpressiveException if the piece is no score, or has no such solo
   */
  public Soloist accompany(Solo solo) {
    return Accompaniment.attach(this, Objects.requireNonNull(solo));
  }

  /** From here on plays every part to a person's taps: each key that is struck is the next beat. */
  public Soloist conduct() {
    return Accompaniment.attach(this, null);
  }

  /** Holds the place, and falls silent. */
  public void pause() {
    change(controls -> controls.playing = false);
  }

  /** Goes on from where it was paused. */
  public void resume() {
    change(controls -> controls.playing = true);
  }

  /** Whether it is neither paused nor at its end. */
  public boolean isPlaying() {
    return state.controls().playing && !hasEnded();
  }

  /** Whether the piece is over. */
  public boolean hasEnded() {
    Controls asked = state.controls();
    return asked.seeks <= state.seeksDone
        && !asked.awaitsEntry()
        && state.over
        && !state.loopOf(asked).isOn();
  }

  /**
   * Goes to a position in quarter notes, repeats unfolded, starting with its grace notes. What is
   * paused stays paused.
   */
  public void seekToQuarter(double quarter) {
    Require.between(quarter, 0, endQuarter(), "a position");
    change(
        controls -> {
          controls.seekQuarter = quarter;
          controls.seeks++;
        });
  }

  /** Goes to the bar that is printed with this number, on the first pass through it. */
  public void seekToBar(int number) {
    seekToQuarter(Math.min(state.bars().numbered(number, 0).quarter(), endQuarter()));
  }

  /**
   * Goes round between a MIDI file's loop points, or else round the whole piece to the end of its
   * last bar, unless it is empty. Notes ring over the seam. In a loop, the style does not slow down
   * for the piece's ending.
   */
  public void loop() {
    if (endQuarter() >= SHORTEST_LOOP_QUARTERS) {
      LoopPoints.Passage passage = state.bars().loop();
      loopUnbounded(passage.from(), passage.to());
    }
  }

  /** On reaching the second position, or at once if it is past, goes back to the first. */
  public void loop(double fromQuarter, double toQuarter) {
    Require.between(fromQuarter, 0, endQuarter() - SHORTEST_LOOP_QUARTERS, "a loop's start");
    Require.between(
        toQuarter,
        fromQuarter + SHORTEST_LOOP_QUARTERS,
        state.bars().lastQuarter(),
        "a loop's end");
    loopUnbounded(fromQuarter, toQuarter);
  }

  /** Goes round these bars, both included, by their printed numbers. */
  public void loopBars(int first, int last) {
    LoopPoints.Passage bars = state.bars().passage(first, last);
    loop(bars.from(), bars.to());
  }

  /**
   * As {@link #loop(double, double)}, for an output whose sound reaches beyond the piece's bars.
   */
  protected final void loopUnbounded(double fromQuarter, double toQuarter) {
    Require.positive(toQuarter - fromQuarter, "a loop's length");
    setLoop(LoopPlan.of(fromQuarter, toQuarter, state.pieceFor(state.controls()).neutral()));
  }

  /** Plays on to the end. */
  public void stopLooping() {
    setLoop(LoopPlan.NONE);
  }

  /** Whether a loop is set. */
  public boolean isLooping() {
    return state.loopOf(state.controls()).isOn();
  }

  /** Where the music is, in quarter notes from the start, repeats unfolded. */
  public double quarter() {
    return Maths.clamp(state.positionOn(Trajectory.Axis.QUARTERS), 0, endQuarter());
  }

  /** Where the piece ends, in quarter notes from its start. */
  public double endQuarter() {
    return state.bars().endQuarter();
  }

  /** The bar of a position, unless the piece has none. See {@link Performance#bars()}. */
  public Optional<Bar> barAt(double quarter) {
    return state.bars().at(quarter);
  }

  /** Adds a listener. Unless a subclass says otherwise, it is called on the playing thread. */
  public void addListener(NoteListener listener) {
    List<NoteListener> added = List.of(listener);
    change(
        controls ->
            controls.listeners =
                Stream.concat(controls.listeners.stream(), added.stream()).collect(toList()));
  }

  static double secondsOf(Duration time) {
    return Require.notNegative(time.getSeconds() + time.getNano() / 1e9, "a time in seconds");
  }

  private Point pointOf(Controls controls) {
    Point goal = controls.steering.pointAt(state::positionOn);
    return controls.glide == null || controls.glide.share == 1 ? goal : controls.glide.toward(goal);
  }

  private void glide(UnaryOperator<Steering> turn, double seconds, double beats) {
    change(
        controls -> {
          Glide glide =
              seconds + beats == 0 ? null : new Glide(controls, pointOf(controls), seconds, beats);
          controls.steer(turn.apply(controls.steering));
          controls.glide = glide;
        });
  }

  private void prepareClicks(boolean needed) {
    if (needed
        && state.controls().clicks == null
        && (state.outputs != null || !(this instanceof Playhead))) {
      Playhead.Output clicks = state.outputFor(Metronome.SOUNDS, "click");
      change(controls -> controls.clicks = Objects.requireNonNullElse(controls.clicks, clicks));
    }
  }

  private void setLoop(LoopPlan loop) {
    change(
        controls -> {
          controls.loop = loop;
          controls.loopIn = state.current;
        });
  }

  private void steer(UnaryOperator<Steering> turn) {
    change(controls -> controls.steer(turn.apply(controls.steering)));
  }

  final void change(Consumer<Controls> change) {
    state.change(change);
    changed();
  }
}
