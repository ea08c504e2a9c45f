package dev.expressive.sinusoidal.internal.conducting;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Vibrato;
import dev.expressive.core.performer.LiveNote;
import dev.expressive.sinusoidal.internal.notes.RecordedNote;
import org.jspecify.annotations.Nullable;

/**
 * A note of a performance with the recorded note that gives it its sound. Everything that an
 * expression leaves alone is worked out here, before the playing thread needs it.
 */
final class ArrangedNote {
  final PlayedNote note;
  final RecordedNote source;

  /** The source's place among the recorded notes. */
  final int sourceIndex;

  /** Whether the next note is the one that follows in the recording. */
  final boolean adjacent;

  final double semitones;
  final @Nullable Vibrato vibrato;
  final boolean replacesVibrato;

  /** A struck note's attack and decay are the string's, and a chord has no shape of its own. */
  final boolean keepsShape;

  final Contour recordedContour;

  /** Null where the recorded one stays. */
  final @Nullable Contour contour;

  final double recordedAttack;
  final double recordedBrightness;
  private final double recordedCentroid;

  /** The note's own values, where 0 leaves them as recorded. */
  private final double attack;

  private final double brightness;
  private final double centroid;

  ArrangedNote(PlayedNote note, RecordedNote source, boolean adjacent) {
    PlayedNote was = source.played();
    this.note = note;
    this.source = source;
    this.adjacent = adjacent;
    sourceIndex = was.recordedIndex().getAsInt();
    semitones = Require.between(note.pitch() - was.pitch(), -36, 36, "a shift in semitones");
    vibrato = note.vibrato().orElse(null);
    replacesVibrato = !source.acoustics().mixture() && !note.vibrato().equals(was.vibrato());
    keepsShape = source.acoustics().mixture() || source.acoustics().ringing().struck();
    recordedContour = was.contour().get();
    contour = note.contour().filter(own -> !own.equals(was.contour().get())).orElse(null);
    recordedAttack = was.attackSeconds().getAsDouble();
    recordedBrightness = was.brightnessHz().getAsDouble();
    recordedCentroid = was.envelopeCentroid().getAsDouble();
    attack = keepsShape ? 0 : note.attackSeconds().orElse(0);
    brightness = note.brightnessHz().orElse(0);
    centroid = note.envelopeCentroid().orElse(0);
  }

  double attackSeconds(LiveNote live) {
    return attack == 0 ? recordedAttack : attack * live.attackRatio();
  }

  double brightnessHz(LiveNote live) {
    return brightness == 0 ? recordedBrightness : brightness * live.brightnessRatio();
  }

  /** Where the envelope's centroid has to go, or NaN where it is left alone. */
  double envelopeCentroid(LiveNote live) {
    double wanted = Maths.clamp(centroid * live.envelopeCentroidRatio(), 0.001, 0.999);
    return centroid == 0 || wanted == recordedCentroid ? Double.NaN : wanted;
  }

  /** How long it goes on after its end if it is the last. */
  double tailSeconds() {
    return adjacent ? source.next() - source.played().endSeconds() : Arrangement.TAIL_SECONDS;
  }
}
