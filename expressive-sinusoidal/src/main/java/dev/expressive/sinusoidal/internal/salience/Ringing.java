package dev.expressive.sinusoidal.internal.salience;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How a recording's notes die away, measured on the partials that the next note does not share.
 *
 * @param dropDb how far they have fallen a tenth of a second after their end, in the median note
 * @param decibelsPerSecond how fast they go on falling
 * @param struck whether they are loudest at once and only fade, as plucked and struck notes do
 * @param isHeard whether a note sounds well into the next, from a room or from a free string
 */
public record Ringing(double dropDb, double decibelsPerSecond, boolean struck, boolean isHeard) {
  public static final double DROP_SECONDS = 0.1;

  /** Notes that fall less than this blur the next one's period. In a studio they fall 20 to 45. */
  private static final double RINGING_DROP_DB = 18;

  /** And up to this, they are taken for the cause where a pitch tracker goes astray. */
  private static final double SUSPECT_DROP_DB = 26;

  /** The slow release of one or two notes says nothing of the room. */
  private static final int FEWEST_NOTES = 3;

  /** The frames from a note's end to each of the places at which it is measured. */
  private static final int STEP = 4;

  /** The frame after an onset in which a struck note fills the window, and two later ones. */
  private static final int CREST = 2;

  private static final int EARLY = 5;
  private static final int LATE = 8;

  /** What a struck note has lost by the late frame, when a held one is still growing. */
  private static final double STRUCK_FALL_DB = 0.5;

  /** One or two notes must lose this much, since a blown one may settle a little too. */
  private static final double SURE_FALL_DB = 1.5;

  /** It may grow by this much on the way, as its strings beat or the last note's partials do. */
  private static final double BEATING_DB = 0.5;

  /**
   * What the pitch tracker and the level say of a line.
   *
   * @param astray whether the tracker finds many more notes than there are
   * @param stopsDead whether the sound sometimes stops faster than a room would let it
   * @param wavers whether the pitch moves within notes, as a struck note's cannot
   */
  public record Clues(boolean astray, boolean stopsDead, boolean wavers) {}

  public static Ringing of(PitchSpectrogram spectrogram, List<HeardNote> notes, Clues clues) {
    DoubleStream.Builder drops = DoubleStream.builder();
    DoubleStream.Builder decays = DoubleStream.builder();
    for (int i = 0; i < notes.size(); i++) {
      int end = notes.get(i).endFrame();
      int[] own = ownPartials(notes, i);
      if (own.length >= 3 && end + 2 * STEP < spectrogram.frames()) {
        double held =
            spectrogram.decibels(own, Math.max(notes.get(i).firstFrame() + 1, end - STEP));
        double soon = spectrogram.decibels(own, end + STEP);
        drops.add(held - soon);
        decays.add(soon - spectrogram.decibels(own, end + 2 * STEP));
      }
    }
    double[] measured = drops.build().toArray();
    double drop = measured.length == 0 ? SUSPECT_DROP_DB : Maths.median(measured);
    double decay = measured.length == 0 ? 0 : Maths.median(decays.build().toArray());
    boolean struck = !clues.wavers && isStruck(spectrogram, notes);
    boolean inRoom =
        !clues.stopsDead
            && measured.length >= FEWEST_NOTES
            && drop < (clues.astray ? SUSPECT_DROP_DB : RINGING_DROP_DB);
    return new Ringing(
        drop, decay / (STEP * PitchSpectrogram.FRAME_SECONDS), struck, struck || inRoom);
  }

  /** Those that lie a tone or more from the partials of the notes that soon follow. */
  private static int[] ownPartials(List<HeardNote> notes, int index) {
    int[] later =
        notes.subList(index + 1, Math.min(notes.size(), index + 4)).stream()
            .filter(other -> other.firstFrame() < notes.get(index).endFrame() + 2 * STEP + 2)
            .flatMapToInt(HeardNote::partials)
            .toArray();
    return notes
        .get(index)
        .partials()
        .filter(key -> Arrays.stream(later).allMatch(other -> Math.abs(other - key) >= 2))
        .toArray();
  }

  private static boolean isStruck(PitchSpectrogram spectrogram, List<HeardNote> notes) {
    List<HeardNote> lasting =
        notes.stream()
            .map(note -> Onsets.of(spectrogram, note))
            .filter(
                note ->
                    Math.min(note.endFrame(), spectrogram.frames()) - note.firstFrame() > LATE + 1)
            .collect(toList());
    // The few long notes among quick ones are mostly last notes, which fade on any instrument.
    return lasting.size() >= Math.max(Math.min(FEWEST_NOTES, notes.size()), notes.size() / 5)
        && fall(spectrogram, lasting, CREST, EARLY) > -BEATING_DB
        && fall(spectrogram, lasting, EARLY, LATE) > -BEATING_DB
        && fall(spectrogram, lasting, CREST, LATE)
            > (lasting.size() < FEWEST_NOTES ? SURE_FALL_DB : STRUCK_FALL_DB);
  }

  /** The decibels that two thirds of the notes lose from one frame after their onset to another. */
  private static double fall(
      PitchSpectrogram spectrogram, List<HeardNote> notes, int from, int to) {
    double[] falls =
        notes.stream()
            .mapToDouble(
                note -> {
                  int[] partials = note.partials().toArray();
                  return spectrogram.decibels(partials, note.firstFrame() + from)
                      - spectrogram.decibels(partials, note.firstFrame() + to);
                })
            .sorted()
            .toArray();
    return falls.length == 0 ? 0 : falls[(falls.length - 1) / 3];
  }
}
