package dev.expressive.core.score;

/**
 * One chord of a score's harmony, in its key. Both are estimates. Pitch classes count from C = 0.
 */
public final class Harmony {
  private final double quarter;
  private final double endQuarter;
  private final int root;
  private final Quality quality;
  private final int key;

  /** The kind of triad. Later releases may add kinds. */
  public enum Quality {
    MAJOR(4, 7),
    MINOR(3, 7),
    DIMINISHED(3, 6);

    private final int third;
    private final int fifth;

    Quality(int third, int fifth) {
      this.third = third;
      this.fifth = fifth;
    }

    /** Semitones from the root to the third. */
    public int third() {
      return third;
    }

    /** Semitones from the root to the fifth. */
    public int fifth() {
      return fifth;
    }
  }

  Harmony(double quarter, double endQuarter, int root, Quality quality, int key) {
    this.quarter = quarter;
    this.endQuarter = endQuarter;
    this.root = root;
    this.quality = quality;
    this.key = key;
  }

  /** Where it starts. */
  public double quarter() {
    return quarter;
  }

  /** Where it ends. */
  public double endQuarter() {
    return endQuarter;
  }

  /** The chord's root, as a pitch class. */
  public int root() {
    return root;
  }

  /** The chord's kind. */
  public Quality quality() {
    return quality;
  }

  /** The tonic of the key around it, as a pitch class. */
  public int tonic() {
    return key % 12;
  }

  /** Whether the key around it is minor. */
  public boolean isInMinor() {
    return key >= 12;
  }

  /** Whether the note is the chord's root, third or fifth. */
  public boolean contains(Note note) {
    int above = Math.floorMod(note.key() - root, 12);
    return above == 0 || above == quality.third() || above == quality.fifth();
  }
}
