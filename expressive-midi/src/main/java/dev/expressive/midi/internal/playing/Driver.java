package dev.expressive.midi.internal.playing;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.performance.MidiSink;
import dev.expressive.core.performer.NoteListener;
import dev.expressive.core.performer.Playhead;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays a playhead to a receiver, on a timer thread or for a caller with a clock, and sees that
 * however it ends, nothing is left sounding or running. It holds no lock: all work on the playhead
 * goes through one {@link SerialExecutor}.
 */
public final class Driver {
  /**
   * After a stall this long, as in a debugger, the music goes on instead of rushing to catch up.
   */
  private static final double STALL_SECONDS = 1;

  private static final long PATIENCE_SECONDS = 1;
  private static final int PATIENT_TRIES = 3;

  /** A timer with nothing to do looks again after this long, which keeps its sums in range. */
  private static final double LONGEST_SLEEP_SECONDS = 3600;

  private final Playhead playhead;
  private final MidiOutputs output;
  private final Listeners listeners;
  private final Pacer pacer;
  private final Runnable announce;
  private final SerialExecutor work = new SerialExecutor();
  private final CountDownLatch over = new CountDownLatch(1);
  private final @Nullable Thread timer;
  private long caughtUpNanos = System.nanoTime();
  private volatile long dueNanos = caughtUpNanos;

  /** Says why the timer was unparked, since a receiver's own locks may use up the permit. */
  private volatile boolean woken;

  private volatile boolean caughtUp;
  private volatile boolean stopping;

  /** Whether nothing more may be sent but the farewell. */
  private boolean muted;

  private volatile double endQuarter = Double.NaN;
  private volatile @Nullable Throwable failure;
  private volatile boolean failureThrown;

  /** {@code position} tells the listeners where the music is, every {@code tickSeconds}. */
  public Driver(
      Playhead playhead,
      MidiSink receiver,
      boolean timed,
      double tickSeconds,
      Consumer<Listeners> position) {
    this.playhead = playhead;
    Listeners all = new Listeners(timed);
    listeners = all;
    announce = () -> position.accept(all);
    output = new MidiOutputs(receiver, () -> muted);
    playhead.setOutputs(output::open);
    pacer =
        new Pacer(
            playhead,
            output,
            tickSeconds,
            () -> !stopping && !all.isEmpty() && playhead.isPlaying(),
            announce);
    timer = timed ? new Thread(this::keepTime, "expressive-player") : null;
  }

  /** Plays some seconds to nobody, so that loading classes does not delay the first real notes. */
  public static void warmUp(Playhead scratch) {
    MidiSink nobody = (bytes, offset, count, nanos) -> {};
    scratch.addListener(new NoteListener() {});
    scratch.advance(5, new MidiOutputs(nobody, () -> false).first);
  }

  public void start() {
    ShutdownHook.add(this);
    if (timer != null) {
      timer.setDaemon(true);
      timer.start();
    }
  }

  public boolean isTimed() {
    return timer != null;
  }

  public boolean hasEnded() {
    return stopping;
  }

  public double quarter() {
    double last = endQuarter;
    return Double.isNaN(last) ? pacer.quarter() : last;
  }

  public void addListener(NoteListener listener) {
    playhead.addListener(listeners.add(listener));
    wake();
  }

  /** Has the controls taken up: by the timer, or without one, now. */
  public void wake() {
    if (timer != null) {
      wakeTimer();
    } else {
      catchUpNow();
    }
  }

  /** Takes up the controls on this thread, unless another is at work. */
  public void catchUpNow() {
    execute(timer != null ? this::catchUp : () -> playhead.catchUp(0, output.first));
  }

  public void announcePosition() {
    if (!listeners.isEmpty()) {
      execute(announce);
    }
  }

  public void advance(double seconds) {
    execute(() -> pacer.advance(seconds));
  }

  /** Ends the music. A receiver that is stuck on the timer's thread is interrupted. */
  public void stop() {
    stopping = true;
    if (work.isInTask()) { // the receiver is calling
      muted = true;
    }
    execute(() -> {});
    boolean interrupted = Thread.interrupted();
    for (int tries = 0; tries < PATIENT_TRIES && over.getCount() > 0 && !work.isInTask(); tries++) {
      try {
        if (!over.await(PATIENCE_SECONDS, TimeUnit.SECONDS) && timer != null) {
          timer.interrupt();
        }
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Stops, and waits for the threads, unless this is one of them. */
  public void close() {
    stop();
    if (timer != null && !isOwnThread()) {
      try {
        TimeUnit.SECONDS.timedJoin(timer, PATIENT_TRIES * PATIENCE_SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    if (!failureThrown) {
      throwFailure();
    }
  }

  public boolean await(long nanos) throws InterruptedException {
    if (!over.await(nanos, TimeUnit.NANOSECONDS)) {
      return false;
    }
    if (timer != null && !isOwnThread()) {
      timer.join();
    }
    throwFailure();
    return true;
  }

  public void throwFailure() {
    Throwable cause = failure;
    if (cause != null) {
      failureThrown = true;
      throw cause instanceof ExpressiveException
          ? new ExpressiveException(String.valueOf(cause.getMessage()), cause)
          : new IllegalStateException("the player failed", cause);
    }
  }

  private boolean isOwnThread() {
    return work.isInTask() || listeners.ownsCurrentThread();
  }

  private void keepTime() {
    while (over.getCount() > 0) {
      if (Thread.interrupted()) {
        stopping = true;
      }
      // If the work is left to another thread, that one sets the time and wakes the timer.
      caughtUp = false;
      woken = false;
      execute(this::catchUp);
      if (!woken && over.getCount() > 0) {
        LockSupport.parkNanos(caughtUp ? dueNanos - System.nanoTime() : Long.MAX_VALUE);
      }
    }
    Thread.interrupted();
    listeners.dismiss();
  }

  private void catchUp() {
    long time = System.nanoTime();
    double late = (time - dueNanos) / 1e9;
    boolean resting = playhead.secondsUntilNext() == Double.POSITIVE_INFINITY;
    pacer.catchUp(Math.max(0, (time - caughtUpNanos) / 1e9 - (late > STALL_SECONDS ? late : 0)));
    pacer.reached(time);
    output.prepare(playhead.neutral());
    // After a pause, the clock starts once everything is ready.
    caughtUpNanos = resting ? System.nanoTime() : time;
    dueNanos =
        caughtUpNanos
            + (long) Math.ceil(Math.min(pacer.idleSeconds(), LONGEST_SLEEP_SECONDS) * 1e9);
    caughtUp = true;
    wakeTimerFromElsewhere();
  }

  private void wakeTimerFromElsewhere() {
    if (timer != null && !timer.equals(Thread.currentThread())) {
      wakeTimer();
    }
  }

  private void wakeTimer() {
    woken = true;
    LockSupport.unpark(timer);
  }

  private void execute(Runnable task) {
    work.execute(
        () -> {
          if (!stopping) {
            attempt(task);
          }
          if (over.getCount() > 0 && (stopping || playhead.hasEnded())) {
            end();
          }
        });
    if (!work.isInTask()) {
      listeners.deliver();
    }
  }

  private void attempt(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | Error e) {
      failure = Objects.requireNonNullElse(failure, e);
      stopping = true;
    }
  }

  private void end() {
    endQuarter = pacer.quarter();
    stopping = true;
    muted = true;
    attempt(
        () ->
            output
                .end(!playhead.hasEnded())
                .ifPresent(e -> failure = Objects.requireNonNullElse(failure, e)));
    // The pause gives the listeners the ends of the notes that were sounding.
    playhead.pause();
    attempt(() -> playhead.catchUp(0, output.first));
    listeners.ended();
    over.countDown();
    wakeTimerFromElsewhere();
    ShutdownHook.remove(this);
  }
}
