package dev.expressive.examples.live;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.internal.Engine;
import dev.expressive.core.performer.internal.Steering;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Expression;
import dev.expressive.core.space.Parameter;
import dev.expressive.core.space.Point;
import dev.expressive.core.space.Trajectory;
import dev.expressive.examples.manners.Threads;
import dev.expressive.sinusoidal.RecordingStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A recording, resynthesised block by block on a thread that feeds a speaker. */
final class SoundTransport implements Transport {
  private static final int BLOCK = 512;

  /** How long the limiter takes to let go after a peak that would have clipped. */
  private static final double RELEASE_SECONDS = 0.2;

  private final RecordingStream stream;
  private final Engine engine;
  private final TimeMap map;
  private final Speaker speaker;
  private final Thread thread = new Thread(this::feed, "expressive-sound");
  private final Object gate = new Object();
  private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();

  private Steering steering;
  private NavigableMap<Double, Point> path = new TreeMap<>(Map.of(0.0, Point.ORIGIN));
  private double tempo = 1;
  private volatile double volume = 1;
  private volatile boolean looping;
  private volatile boolean playing;
  private volatile boolean ended;

  /** The feeding thread's own. */
  private double gain;

  private double peak;

  SoundTransport(RecordingStream stream, Performer performer, Speaker speaker) {
    this.stream = stream;
    this.speaker = speaker;
    engine = Engine.of(performer);
    steering = engine.steering();
    map = performer.neutral().timeMap();
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public synchronized void moveTo(Point point) {
    steer(steering.to(point));
  }

  @Override
  public synchronized void moveTo(String intention) {
    steer(steering.to(intention));
  }

  @Override
  public synchronized void follow(Trajectory trajectory) {
    steer(steering.along(trajectory));
  }

  @Override
  public synchronized void setSpace(ControlSpace space) {
    steer(steering.in(space, point()));
  }

  @Override
  public synchronized void setTempo(double factor) {
    tempo = factor;
    steer(steering);
  }

  /** The stream has no tempo of its own, so it is given the whole performance at this one. */
  private void steer(Steering next) {
    NavigableMap<Double, Point> points = new TreeMap<>();
    stream.follow(
        engine
            .expressivizer(next)
            .perform(
                cursor -> {
                  points.put(cursor.quarter(), next.pointAt(cursor));
                  Expression asked = engine.expressionAt(cursor, next);
                  return asked.with(
                      Parameter.IOI,
                      Maths.clamp(asked.shift(Parameter.IOI) / tempo, 0.05, 20),
                      Math.min(asked.range(Parameter.IOI) / tempo, 20));
                }));
    steering = next;
    path = points;
  }

  @Override
  public synchronized ControlSpace space() {
    return steering.space();
  }

  @Override
  public synchronized Point point() {
    return Objects.requireNonNullElse(path.floorEntry(quarter()), path.firstEntry()).getValue();
  }

  @Override
  public void setVolume(double share) {
    volume = share;
  }

  @Override
  public void setLooping(boolean on) {
    looping = on && stream.lengthSeconds() > 0;
  }

  @Override
  public void pause() {
    playing = false;
  }

  @Override
  public void resume() {
    synchronized (gate) {
      playing = true;
      gate.notifyAll();
    }
  }

  @Override
  public void seek(double quarter) {
    stream.seek(quarter <= 0 ? 0 : Math.max(0, map.secondsAt(quarter)));
  }

  @Override
  public double quarter() {
    return map.quarterAt(stream.positionSeconds());
  }

  @Override
  public boolean isPlaying() {
    return playing && !ended;
  }

  @Override
  public boolean hasEnded() {
    return !thread.isAlive();
  }

  @Override
  public void close() {
    synchronized (gate) {
      ended = true;
      gate.notifyAll();
    }
    Threads.join(thread);
    RuntimeException cause = failure.getAndSet(null);
    if (cause != null) {
      throw cause;
    }
  }

  private void feed() {
    float[] samples = new float[BLOCK * stream.channels()];
    ByteBuffer bytes = ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    try {
      while (gain > 0 || awaitPlaying()) {
        int count = stream.read(samples, BLOCK);
        encode(samples, count, bytes.clear());
        speaker.write(bytes.array(), bytes.position());
        if (count < BLOCK && looping) {
          stream.seek(0);
        } else if (count < BLOCK) {
          break;
        }
      }
    } catch (RuntimeException e) {
      failure.set(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      ended = true;
      speaker.close();
    }
  }

  private boolean awaitPlaying() throws InterruptedException {
    synchronized (gate) {
      while (!playing && !ended) {
        gate.wait();
      }
      return !ended;
    }
  }

  /** The gain glides over each block, so that a pause, a stop or a new volume does not click. */
  private void encode(float[] samples, int count, ByteBuffer bytes) {
    // Squared, as a MIDI channel's volume is.
    double target = isPlaying() ? volume * volume : 0;
    int length = count * stream.channels();
    double release = Math.exp(-1 / (RELEASE_SECONDS * stream.sampleRate() * stream.channels()));
    for (int i = 0; i < length; i++) {
      double sample = samples[i] * Maths.between(gain, target, (i + 1.0) / length);
      peak = Math.max(Math.abs(sample), peak * release);
      bytes.putShort((short) Math.round(sample / Math.max(1, peak) * Short.MAX_VALUE));
    }
    gain = target;
  }
}
