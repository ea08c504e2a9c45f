package dev.expressive.core.performer;

import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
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
  private final Scheduler scheduler;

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
    scheduler = new Scheduler(state);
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
    scheduler.advance(Require.notNegative(seconds, "the time advanced"), output);
  }

  /**
   * For an output that sleeps between events: gives out what fell due in the time that has gone by,
   * and only then takes up the controls. With 0 it only takes them up.
   */
  public void catchUp(double seconds, Output output) {
    scheduler.catchUp(Require.notNegative(seconds, "the time gone by"), output);
  }

  /**
   * Plays a take to its soloist as if live, and gives what it has played along, on the take's
   * clock. The take's time 0 is now.
   *
   * @throws dev.expressive.core.ExpressiveException unless {@link #accompany} or {@link #conduct}
   *     was called
   */
  public Performance playAlong(Performance take) {
    return PlayAlong.of(this, take, scheduler.now());
  }

  /** How long nothing happens if the controls stay: infinite when paused or at the end. */
  public double secondsUntilNext() {
    return scheduler.secondsUntilNext();
  }

  /** The quarter notes a minute at this moment, with the rubato and the tempo factor. */
  public double tempo() {
    return scheduler.tempo();
  }

  /** The performance that the notes come from, before any expression. Any thread may ask. */
  public Performance neutral() {
    return scheduler.neutral();
  }

  /**
   * Up to eight notes from this index on, as they will be played if the controls stay. It is for an
   * output that shapes a note by its neighbours, or changes one that is sounding. The first onset
   * is reckoned from the present pace. The list and its notes are reused by the next call.
   */
  public List<LiveNote> preview(int first) {
    return scheduler.preview(Objects.checkIndex(first, neutral().notes().size()));
  }

  /**
   * For an output that keeps its own time by {@link #preview}: takes up the controls, and gives out
   * everything up to a time of {@link #neutral()}.
   *
   * @return that time, or after a seek or a loop's end, the one to go on from
   */
  public double advanceTo(double neutralSeconds, Output output) {
    return scheduler.advanceTo(Require.notNegative(neutralSeconds, "a time"), output);
  }

  /** For an output that keeps its own time: it has gone to this time of {@link #neutral()}. */
  public void jumpTo(double neutralSeconds, Output output) {
    scheduler.jumpTo(Require.notNegative(neutralSeconds, "a time"), output);
  }
}
