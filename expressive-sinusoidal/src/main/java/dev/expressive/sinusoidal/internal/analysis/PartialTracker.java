package dev.expressive.sinusoidal.internal.analysis;

import dev.expressive.sinusoidal.internal.signal.Grid;
import java.util.Arrays;

/**
 * Follows partials from frame to frame, and drops those that are both weak and brief, which leaves
 * them in the residual. They are peaks of noise, and as shifted sinusoids they would be heard as
 * chirps.
 */
final class PartialTracker {
  /**
   * A weak track that is shorter is noise. It is twice the window of an unpitched frame, within
   * which one peak of noise shows in frame after frame.
   */
  private static final double SHORTEST_SECONDS = 0.07;

  /** A share of the frame's RMS (-40 dB), above which even a brief partial is kept. */
  private static final float STRONG = 0.01f;

  /**
   * A partial may move by this plus a share of its frequency (about 10 cents) from one frame to the
   * next, beyond the fundamental's own move.
   */
  private static final float DRIFT_HERTZ = 15;

  private static final float DRIFT_SHARE = 0.006f;

  /**
   * A share of the fundamental for each frame: half a semitone. A larger move is a new note, which
   * the partials are not expected to follow.
   */
  private static final float FASTEST_SLIDE = 0.03f;

  private PartialTracker() {}

  /** Tracks that reach the first or the last frame may go on beyond it, and are kept. */
  static void prune(Peaks[] frames, Grid grid) {
    int shortest = grid.hops(SHORTEST_SECONDS);
    int[][] before = ages(frames, 1, shortest);
    int[][] after = ages(frames, -1, shortest);
    for (int i = 0; i < frames.length; i++) {
      Peaks frame = frames[i];
      int[] past = before[i];
      int[] future = after[i];
      double strong = STRONG * frame.measures.rms();
      frames[i] =
          frame.keeping(p -> past[p] + future[p] >= shortest || frame.amplitude(p) > strong);
    }
  }

  /** For each partial, through how many frames it has come in one direction of time. */
  private static int[][] ages(Peaks[] frames, int direction, int atEdge) {
    int[][] ages = new int[frames.length][];
    int first = direction > 0 ? 0 : frames.length - 1;
    ages[first] = new int[frames[first].hertz.length];
    Arrays.fill(ages[first], atEdge);
    for (int i = first + direction; i >= 0 && i < frames.length; i += direction) {
      ages[i] = agesAfter(frames[i - direction], ages[i - direction], frames[i]);
    }
    return ages;
  }

  private static int[] agesAfter(Peaks before, int[] agesBefore, Peaks frame) {
    float[] now = frame.hertz;
    float[] last = before.hertz;
    int[] ages = new int[now.length];
    // In a vibrato or a slide every partial moves as the fundamental does.
    float moved = before.measures.fundamental() / frame.measures.fundamental();
    float back = Math.abs(moved - 1) < FASTEST_SLIDE ? moved : 1;
    for (int p = 0, q = 0; p < now.length && last.length > 0; p++) {
      while (q + 1 < last.length && last[q] + last[q + 1] < 2 * back * now[p]) {
        q++;
      }
      boolean same = Math.abs(back * now[p] - last[q]) < DRIFT_HERTZ + DRIFT_SHARE * now[p];
      ages[p] = same ? agesBefore[q] + 1 : 0;
    }
    return ages;
  }
}
