package dev.expressive.examples.cli;

import dev.expressive.examples.manners.Threads;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Lets Ctrl-C end a playing as its last note would, so that what was kept of it is still written.
 */
final class Interruption {
  private static final long SHUTDOWN_SECONDS = 10;

  private volatile boolean asked;

  private Interruption() {}

  static void allowing(Consumer<Interruption> playing) {
    Interruption interruption = new Interruption();
    CountDownLatch done = new CountDownLatch(1);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  interruption.asked = true;
                  try {
                    done.await(SHUTDOWN_SECONDS, TimeUnit.SECONDS);
                  } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                  }
                }));
    try {
      playing.accept(interruption);
    } finally {
      done.countDown();
    }
  }

  /** Sleeps, and tells whether to go on. */
  boolean sleep(Duration time) {
    if (!asked && !Threads.sleep(time)) {
      asked = true;
    }
    return !asked;
  }
}
