package dev.expressive.examples.manners;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Waiting that keeps an interruption for the caller to see. */
public final class Threads {
  private static final long PATIENCE_MILLIS = 3000;

  private Threads() {}

  /** Waits a few seconds at most for a thread that has been told to end. */
  public static void join(Thread thread) {
    try {
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Sleeps, and says whether it did so without being interrupted. */
  public static boolean sleep(Duration time) {
    try {
      TimeUnit.NANOSECONDS.sleep(time.toNanos());
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
