package dev.expressive.sinusoidal;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.internal.Engine;
import dev.expressive.core.performer.internal.Steering;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Point;
import dev.expressive.core.space.Trajectory;
import dev.expressive.sinusoidal.internal.conducting.NoteConductor;
import dev.expressive.sinusoidal.internal.conducting.Plan;
import dev.expressive.sinusoidal.internal.synthesis.Synthesizer;
import java.util.List;
import java.util.function.Function;

/**
 * A recording that is played block by block and steered while it sounds.
 *
 * <p>One thread calls {@code read}, which never waits and allocates nothing; to pause, it stops
 * reading. Any thread may call the rest. Steering does its work on the caller's thread, and is
 * heard within about 20 ms of sound, also in the middle of a note. A stream that is steered before
 * its first block gives exactly what {@link Recording#render} does.
 */
public final class RecordingStream {
  private static final int BLOCK = 512;

  private final Sound sound;
  private final Function<Performance, Plan> planner;
  private final NoteConductor conductor;
  private final Synthesizer synthesizer;
  private final float[][] block;
  private final Performer performer;
  private final Engine engine;
  private Steering steering;

  RecordingStream(
      Sound sound,
      Performer performer,
      Function<Performance, Plan> planner,
      NoteConductor conductor,
      Synthesizer synthesizer) {
    this.sound = sound;
    this.performer = performer;
    this.planner = planner;
    engine = Engine.of(performer);
    steering = engine.steering();
    this.conductor = conductor;
    this.synthesizer = synthesizer;
    block = new float[sound.channels()][BLOCK];
  }

  /** In hertz. */
  public int sampleRate() {
    return sound.sampleRate();
  }

  /** 1 for mono, 2 for stereo. */
  public int channels() {
    return sound.channels();
  }

  /**
   * Fills the start of an array for each channel. Samples can pass full scale at a loud point.
   *
   * @return how many samples each got: fewer only at the end, after which a seek starts it again
   */
  public int read(float[][] channels, int count) {
    Require.between(channels.length, channels(), channels(), "the number of channels");
    for (float[] channel : channels) {
      Require.between(count, 0, channel.length, "the number of samples");
    }
    return synthesizer.read(channels, 0, count);
  }

  /** The same into one array, where the channels alternate; the count is for each channel. */
  public int read(float[] interleaved, int count) {
    Require.between(count, 0, interleaved.length / channels(), "the number of samples");
    int done = 0;
    for (int got = BLOCK; got == BLOCK && done < count; done += got) {
      got = synthesizer.read(block, 0, Math.min(BLOCK, count - done));
      for (int channel = 0; channel < block.length; channel++) {
        for (int i = 0; i < got; i++) {
          interleaved[(done + i) * block.length + channel] = block[channel][i];
        }
      }
    }
    return done;
  }

  /** Goes to a point of the space; x and y are from -1 to 1. */
  public synchronized void moveTo(double x, double y) {
    steer(steering.to(new Point(x, y)));
  }

  /** Goes to an intention. Unless a space was chosen, a preset's label finds its own. */
  public synchronized void moveTo(String intention) {
    steer(steering.to(intention));
  }

  /** Follows a path through the space, from where the recording now is on it. */
  public synchronized void follow(Trajectory path) {
    steer(steering.along(path));
  }

  /**
   * Plays any change of the recording's performance from here on, until it is steered again. It
   * goes on in the note that is sounding, or if that is left out, with the next recorded one that
   * is not.
   */
  public synchronized void follow(Performance performance) {
    conductor.follow(planner.apply(performance));
    steering = steering.released();
  }

  /**
   * Goes on in another space, or an edited one. If that lacks a label in use, it stays at its
   * point. A stream that was not steered, or follows a performance, sounds as before.
   */
  public synchronized void setSpace(ControlSpace other) {
    Steering next = steering.in(other, point());
    if (next.isChosen()) {
      steer(next);
    } else {
      steering = next;
    }
  }

  /** The space that it is steered in. */
  public synchronized ControlSpace space() {
    return steering.space();
  }

  /** Where in the space it is now. */
  public synchronized Point point() {
    return steering.pointAt(this::positionOn);
  }

  private double positionOn(Trajectory.Axis axis) {
    Performance neutral = performer.neutral();
    List<PlayedNote> notes = neutral.notes();
    double first = notes.isEmpty() ? 0 : notes.get(0).onsetSeconds();
    double span = notes.isEmpty() ? 0 : notes.get(notes.size() - 1).onsetSeconds() - first;
    double seconds = positionSeconds();
    return switch (axis) {
      case SHARE -> span > 0 ? Maths.clamp((seconds - first) / span, 0, 1) : 0;
      case SECONDS -> conductor.plan().soundingAt(seconds);
      case QUARTERS -> neutral.timeMap().quarterAt(seconds);
    };
  }

  /**
   * Goes to a time in the recording as it was played, from 0 to {@link #lengthSeconds}: to where
   * the performance first plays it, or if it is left out, to the next recorded note that is not.
   */
  public void seek(double seconds) {
    conductor.seek(Math.min(lengthSeconds(), Require.notNegative(seconds, "a position")));
  }

  /** Where it is in the recording as it was played, whatever the tempo is now. */
  public double positionSeconds() {
    return conductor.recordedSeconds();
  }

  /** The length of the recording as it was played. */
  public double lengthSeconds() {
    return sound.seconds();
  }

  private void steer(Steering next) {
    Performance performance =
        engine.expressivizer(next).perform(cursor -> engine.expressionAt(cursor, next));
    conductor.follow(planner.apply(performance));
    steering = next;
  }
}
