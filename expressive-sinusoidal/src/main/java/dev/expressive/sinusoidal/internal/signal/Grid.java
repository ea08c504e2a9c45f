package dev.expressive.sinusoidal.internal.signal;

/**
 * The times at which frames stand: frame n is centred on sample n times the hop.
 *
 * @param rate samples a second
 */
public record Grid(int rate, int channels) {
  private static final double LONGEST_HOP_SECONDS = 0.0068;

  /** In samples: a power of two, 256 at 44.1 and 48 kHz. */
  public int hop() {
    return Integer.highestOneBit((int) (rate * LONGEST_HOP_SECONDS));
  }

  public double hopSeconds() {
    return hop() / (double) rate;
  }

  /** The number of hops, at least one, that is nearest to a time. */
  public int hops(double seconds) {
    return Math.max(1, (int) Math.round(seconds / hopSeconds()));
  }

  /** How many frames it takes for every one of these samples to lie between two. */
  public int framesFor(long samples) {
    return samples == 0 ? 0 : (int) ((samples + hop() - 1) / hop()) + 1;
  }
}
