package dev.expressive.examples.pad;

import dev.expressive.core.ExpressiveException;
import dev.expressive.examples.live.Deck;
import dev.expressive.examples.live.Piece;
import dev.expressive.examples.synthesis.Soundfont;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/** The control pad, as a command sees it from its own thread. */
public final class Pad implements AutoCloseable {
  final PadWindow window;

  private Pad(PadWindow window) {
    this.window = window;
  }

  /** Refuses, with advice, where no window can be opened. */
  public static void requireDisplay() {
    String cause = "";
    try {
      if (!GraphicsEnvironment.isHeadless()) {
        GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        return;
      }
    } catch (AWTError | LinkageError e) {
      cause = " (" + e.getMessage() + ")";
    }
    throw new ExpressiveException(
        "--pad needs a display, and there is none"
            + cause
            + "\nWithout one, --osc PORT can steer.");
  }

  /**
   * Opens the window.
   *
   * @param reader reads the files that the user opens in it
   * @param soundfont for performances that are exported as sound
   */
  public static Pad open(Deck deck, Function<Path, Piece> reader, Soundfont soundfont) {
    return open(
        deck, reader, soundfont, frame -> Dialogs.over(frame, Path.of("").toAbsolutePath()));
  }

  static Pad open(
      Deck deck,
      Function<Path, Piece> reader,
      Soundfont soundfont,
      Function<JFrame, Dialogs> asker) {
    return CompletableFuture.supplyAsync(
            () -> {
              Theme.install();
              return new Pad(new PadWindow(deck, reader, soundfont, asker));
            },
            SwingUtilities::invokeLater)
        .join();
  }

  /** Whether the window is open, or is still writing a file. */
  public boolean isOpen() {
    return window.isOpen() || window.status.isBusy();
  }

  /** Does not wait, since the event thread may be gone while the JVM shuts down. */
  @Override
  public void close() {
    SwingUtilities.invokeLater(window::close);
  }
}
