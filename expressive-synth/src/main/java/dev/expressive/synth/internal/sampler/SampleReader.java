package dev.expressive.synth.internal.sampler;

import static dev.expressive.synth.internal.bank.Generator.END_COARSE_OFFSET;
import static dev.expressive.synth.internal.bank.Generator.END_OFFSET;
import static dev.expressive.synth.internal.bank.Generator.LOOP_END_COARSE_OFFSET;
import static dev.expressive.synth.internal.bank.Generator.LOOP_END_OFFSET;
import static dev.expressive.synth.internal.bank.Generator.LOOP_MODE;
import static dev.expressive.synth.internal.bank.Generator.LOOP_START_COARSE_OFFSET;
import static dev.expressive.synth.internal.bank.Generator.LOOP_START_OFFSET;
import static dev.expressive.synth.internal.bank.Generator.START_COARSE_OFFSET;
import static dev.expressive.synth.internal.bank.Generator.START_OFFSET;

import dev.expressive.core.internal.Bytes;
import dev.expressive.core.internal.Maths;
import dev.expressive.synth.internal.bank.Generator;
import dev.expressive.synth.internal.bank.Sample;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;

/**
 * Plays a sample at any speed. Its frames pass through a window in which the loop is laid out end
 * to end, so that the interpolation never meets a seam or an edge.
 */
final class SampleReader {
  static final int WINDOW = 640;

  /** Six octaves up. */
  static final double FASTEST = 64;

  private static final int MARGIN = SincKernel.MOST_TAPS / 2;
  private static final double ONE = 0x1p32;
  private static final int COARSE = 32_768;
  private static final int LOOPS_UNTIL_RELEASE = 3;

  private final float[] window = new float[WINDOW];
  private final Scratch scratch;
  private final int rate;
  private Sample.Frames frames = new Sample.Frames(ShortBuffer.allocate(0), null);
  private int next;
  private int end;
  private int loopStart;
  private int loopEnd;
  private boolean looping;
  private boolean leavesLoop;

  /** How many zeros after the sample's end have entered the window. */
  private int zeros;

  /** In the window, with 32 bits of fraction. */
  private long position;

  SampleReader(int rate, Scratch scratch) {
    this.rate = rate;
    this.scratch = scratch;
    SincKernel.forStep(1, rate); // makes the tables now
  }

  /** Starts so many frames in, if that is before the loop. */
  void start(Sample sample, Sample.Frames loaded, double[] values, int skipped) {
    frames = loaded;
    int length = loaded.high().limit();
    next = address(0, START_OFFSET, START_COARSE_OFFSET, values, length);
    end = Math.max(next, address(length, END_OFFSET, END_COARSE_OFFSET, values, length));
    loopStart =
        address(sample.loopStart, LOOP_START_OFFSET, LOOP_START_COARSE_OFFSET, values, length);
    loopEnd = address(sample.loopEnd, LOOP_END_OFFSET, LOOP_END_COARSE_OFFSET, values, length);
    int mode = (int) LOOP_MODE.in(values) & 3;
    looping = (mode & 1) != 0 && loopEnd - loopStart >= 2;
    leavesLoop = mode == LOOPS_UNTIL_RELEASE;
    next = Math.max(next, Math.min(next + skipped, looping ? loopStart : end / 4));
    zeros = 0;
    position = (long) MARGIN << 32;
    Arrays.fill(window, 0, MARGIN, 0);
    fillFrom(MARGIN);
  }

  private static int address(
      long base, Generator fine, Generator coarse, double[] values, int length) {
    return (int) Maths.clamp(base + fine.in(values) + COARSE * coarse.in(values), 0, length);
  }

  void release() {
    looping &= !leavesLoop;
  }

  boolean isOver() {
    return zeros > 0 && position >> 32 >= WINDOW - zeros + SincKernel.NARROW_TAPS;
  }

  /** Fills a block through a filter, advancing by a step for each frame. */
  void read(float[] block, double step, LowPass filter) {
    SincKernel kernel = SincKernel.forStep(step, rate);
    long increment = Math.max(1, (long) (step * ONE));
    for (int done = 0; done < block.length; ) {
      if (position >> 32 >= WINDOW - MARGIN) {
        slide();
      }
      long room = ((long) (WINDOW - MARGIN) << 32) - position;
      int left = block.length - done;
      int to = done + (room > left * increment ? left : (int) ((room + increment - 1) / increment));
      if (kernel.taps != SincKernel.NARROW_TAPS) {
        interpolateWide(kernel, block, done, to, increment);
        filter.apply(block, done, filter.isEngaged() ? to : done);
      } else if (filter.isEngaged()) {
        filter.applyTo(window, position, increment, block, done, to);
      } else {
        interpolateNarrow(block, done, to, increment);
      }
      position += (to - done) * increment;
      done = to;
    }
    if (!filter.isEngaged()) {
      filter.skip(block);
    }
  }

  private void interpolateNarrow(float[] block, int from, int to, long increment) {
    long at = position;
    for (int i = from; i < to; i++, at += increment) {
      block[i] = SincKernel.narrowAt(window, at);
    }
  }

  private void interpolateWide(SincKernel kernel, float[] block, int from, int to, long increment) {
    float[] x = window;
    float[] w = kernel.weights;
    int taps = kernel.taps;
    long at = position;
    for (int i = from; i < to; i++, at += increment) {
      int n = (int) (at >> 32) - taps / 2 + 1;
      int k = ((int) at >>> kernel.phaseShift) * taps;
      float sum = 0;
      for (int done = 0; done < taps; done += SincKernel.NARROW_TAPS) {
        sum += SincKernel.product(x, n + done, w, k + done);
      }
      block[i] = sum;
    }
  }

  private void slide() {
    int dropped = (int) (position >> 32) - MARGIN;
    System.arraycopy(window, dropped, window, 0, WINDOW - dropped);
    position -= (long) dropped << 32;
    fillFrom(WINDOW - dropped);
  }

  private void fillFrom(int first) {
    int filled = first;
    while (filled < WINDOW && (looping || next < end)) {
      if (looping && next >= loopEnd) {
        next = loopStart;
      }
      int count = Math.min(WINDOW - filled, (looping ? loopEnd : end) - next);
      copy(filled, count);
      filled += count;
      next += count;
    }
    Arrays.fill(window, filled, WINDOW, 0);
    zeros += WINDOW - filled;
  }

  private void copy(int into, int count) {
    short[] high = scratch.high;
    Bytes.position(frames.high(), next).get(high, 0, count);
    for (int i = 0; i < count; i++) {
      window[into + i] = high[i] * 0x1p-15f;
    }
    ByteBuffer low = frames.low();
    if (low != null) {
      Bytes.position(low, next).get(scratch.low, 0, count);
      for (int i = 0; i < count; i++) {
        window[into + i] += (scratch.low[i] & 0xFF) * 0x1p-23f;
      }
    }
  }
}
