package dev.expressive.synth;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Bytes;
import dev.expressive.core.internal.NeedsJavaSound;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/**
 * Plays a stream on a desktop's sound card, from a daemon thread of its own.
 *
 * <pre>{@code
 * SoundCard.play(synth.stream(performer)).await();
 * }</pre>
 */
@NeedsJavaSound
public final class SoundCard implements AutoCloseable {
  private static final int BLOCK = 256;

  /** What the card holds ahead, and so how much later than in the stream a move is heard. */
  private static final double BUFFER_SECONDS = 0.06;

  private final MusicStream stream;
  private final SourceDataLine line;
  private final Thread thread = new Thread(this::feed, "expressive-sound");
  private volatile @Nullable RuntimeException failure;

  private SoundCard(MusicStream stream, SourceDataLine line) {
    this.stream = stream;
    this.line = line;
  }

  /**
   * Starts to play on the default card, until the stream ends or is closed.
   *
   * @throws ExpressiveException if there is no card, or it cannot be opened
   */
  public static SoundCard play(MusicStream stream) {
    try {
      return play(stream, AudioSystem.getSourceDataLine(formatOf(stream)));
    } catch (LineUnavailableException | IllegalArgumentException e) {
      throw new ExpressiveException("there is no sound card to play on", e);
    }
  }

  /** The same on a line of a chosen card, which it opens, and closes at the end. */
  public static SoundCard play(MusicStream stream, SourceDataLine line) {
    AudioFormat format = formatOf(stream);
    try {
      line.open(format, format.getFrameSize() * (int) (BUFFER_SECONDS * stream.sampleRate()));
    } catch (LineUnavailableException | IllegalArgumentException e) {
      throw new ExpressiveException("the sound card cannot be opened: " + e.getMessage(), e);
    }
    SoundCard card = new SoundCard(stream, line);
    card.thread.setDaemon(true);
    card.thread.start();
    return card;
  }

  private static AudioFormat formatOf(MusicStream stream) {
    return new AudioFormat(stream.sampleRate(), Short.SIZE, stream.channels(), true, false);
  }

  private void feed() {
    short[] samples = new short[2 * BLOCK];
    ByteBuffer bytes =
        ByteBuffer.allocate(Short.BYTES * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    ShortBuffer view = bytes.asShortBuffer();
    try (line) {
      line.start();
      for (int frames; (frames = stream.read(samples, BLOCK)) > 0; ) {
        Bytes.clear(view).put(samples);
        int size = 2 * Short.BYTES * frames;
        if (line.write(bytes.array(), 0, size) < size) {
          throw new ExpressiveException("the sound card has stopped taking sound");
        }
      }
      line.drain();
    } catch (RuntimeException e) {
      failure = e;
    }
  }

  /**
   * Waits until the last sound has been heard. A stream that loops or is paused ends only when it
   * is closed.
   *
   * @throws ExpressiveException if the card has failed
   */
  public void await() throws InterruptedException {
    thread.join();
    RuntimeException cause = failure;
    if (cause != null) {
      failure = null;
      throw cause;
    }
  }

  /**
   * Closes the stream, and waits while it fades out.
   *
   * @throws ExpressiveException if the card has failed and {@link #await} has not said so
   */
  @Override
  public void close() {
    stream.close();
    try {
      if (!thread.equals(Thread.currentThread())) { // a listener may close it
        await();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
