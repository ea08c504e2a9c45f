package dev.expressive.synth.internal.bank;

import dev.expressive.core.internal.Bytes;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One channel of recorded sound in a bank. Its frames are read only when a note needs them. */
public final class Sample {
  public final int rate;
  public final int rootKey;
  public final double correctionCents;
  public final long loopStart;
  public final long loopEnd;
  private final Supplier<Frames> loader;
  private SoftReference<Frames> loaded = new SoftReference<>(null);

  /**
   * The frames of a sample, in the heap or in a mapped file.
   *
   * @param low the last eight of 24 bits
   * @param shared what this is a view of, which it keeps in memory
   */
  public record Frames(ShortBuffer high, @Nullable ByteBuffer low, @Nullable Frames shared) {
    private static final int PAGE_BYTES = 4096;

    public Frames(ShortBuffer high, @Nullable ByteBuffer low) {
      this(high, low, null);
    }

    /**
     * With positions of its own, for one thread. Mapped frames are brought into memory now, so that
     * the audio thread does not wait for a disk.
     */
    Frames view() {
      Frames view = new Frames(high.duplicate(), low == null ? null : low.duplicate(), this);
      for (int i = 0; i < high.limit(); i += PAGE_BYTES / Short.BYTES) {
        Bytes.position(view.high, i).get(new short[1]);
      }
      for (int i = 0; view.low != null && i < view.low.limit(); i += PAGE_BYTES) {
        Bytes.position(view.low, i).get(new byte[1]);
      }
      return view;
    }
  }

  Sample(
      int rate,
      int rootKey,
      double correctionCents,
      long loopStart,
      long loopEnd,
      Supplier<Frames> loader) {
    this.rate = rate;
    this.rootKey = rootKey;
    this.correctionCents = correctionCents;
    this.loopStart = loopStart;
    this.loopEnd = loopEnd;
    this.loader = loader;
  }

  /** They are shared for as long as a stream holds them, and after that while there is room. */
  public synchronized Frames load() {
    Frames frames = loaded.get();
    if (frames == null) {
      frames = loader.get();
      loaded = new SoftReference<>(frames);
    }
    return frames.view();
  }
}
