package dev.expressive.examples.pad;

import dev.expressive.core.ExpressiveException;
import java.awt.Color;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;

/** The line that says how the pad's work went, and otherwise how to use it. */
final class StatusLine {
  private static final String HINT =
      "Drag or use the arrow keys to steer  \u00b7  Shift-drag moves an intention  \u00b7  "
          + "Double-click adds one  \u00b7  1\u20139 go to one  \u00b7  Space plays";
  private static final Color FAULT = new Color(0xFF8A9B);
  private static final int SHOWN_MILLIS = 10_000;

  final JLabel label = Theme.label(HINT);
  private final Set<Thread> working = ConcurrentHashMap.newKeySet();
  private final javax.swing.Timer expiry =
      new javax.swing.Timer(SHOWN_MILLIS, event -> set(HINT, Theme.MUTED));

  StatusLine() {
    label.setName("status");
    expiry.setRepeats(false);
  }

  void say(String message) {
    set(message, Theme.TEXT);
    expiry.restart();
  }

  /** Does something now, and shows why if it cannot be done. */
  void attempt(Runnable action) {
    try {
      action.run();
    } catch (ExpressiveException e) {
      fail(String.valueOf(e.getMessage()));
    }
  }

  /** Does slow work on another thread, and then something with its result on the event thread. */
  <T> void inBackground(String doing, Supplier<T> work, Consumer<T> then) {
    set(doing + "\u2026", Theme.TEXT);
    expiry.stop();
    Runnable job =
        () -> {
          try {
            T result = work.get();
            SwingUtilities.invokeLater(() -> attempt(() -> then.accept(result)));
          } catch (ExpressiveException e) {
            SwingUtilities.invokeLater(() -> fail(String.valueOf(e.getMessage())));
          } catch (OutOfMemoryError e) {
            SwingUtilities.invokeLater(
                () -> fail(doing + " needs more memory than Java was given"));
          } finally {
            working.remove(Thread.currentThread());
          }
        };
    Thread thread = new Thread(job, "expressive-pad-work");
    working.add(thread);
    thread.start();
  }

  /** Whether work is going on, such as a file that is half written. */
  boolean isBusy() {
    return !working.isEmpty();
  }

  void close() {
    expiry.stop();
  }

  /** A fault stays until there is something else to say. */
  private void fail(String message) {
    expiry.stop();
    set(message.replace('\n', ' '), FAULT);
  }

  private void set(String text, Color colour) {
    label.setText(text);
    label.setForeground(colour);
  }
}
