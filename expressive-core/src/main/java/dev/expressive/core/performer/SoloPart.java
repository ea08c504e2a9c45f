package dev.expressive.core.performer;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.internal.SoloLine;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Solo;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The onsets at which a soloist or a conductor leads, with their times in one neutral performance.
 */
final class SoloPart {
  final Expressivizer piece;

  /** Null for a conductor, who leads on every beat. */
  final @Nullable SoloLine line;

  private final double[] quarters;

  /** For each onset, when the first thing happens that belongs to it, in any part. */
  private final double[] gates;

  /** For each written note, how it is played; null for an ornament. */
  private final @Nullable PlayedNote[] played;

  /** Without a solo, of the beats. */
  SoloPart(Expressivizer piece, @Nullable Solo solo) {
    this.piece = piece;
    Performance neutral = piece.neutral();
    if (solo == null) {
      line = null;
      quarters = beatsOf(piece);
    } else {
      Score score =
          neutral
              .score()
              .orElseThrow(
                  () -> new ExpressiveException("a soloist can be followed only in a score"));
      SoloLine own = SoloLine.live(score, solo.notesIn(score), neutral.timeMap()::secondsAt);
      line = own;
      quarters = IntStream.range(0, own.onsets.count()).mapToDouble(own::quarterOf).toArray();
    }
    gates = Arrays.stream(quarters).map(neutral.timeMap()::secondsAt).toArray();
    played = new PlayedNote[neutral.score().map(score -> score.notes().size()).orElse(0)];
    BitSet seen = new BitSet();
    for (PlayedNote note : neutral.notes()) {
      note.written()
          .filter(written -> written.index() < played.length)
          .ifPresent(
              written -> {
                played[written.index()] = seen.get(written.index()) ? null : note;
                seen.set(written.index());
                int onset = Arrays.binarySearch(quarters, written.quarter());
                if (onset >= 0 && !written.isGrace()) {
                  gates[onset] = Math.min(gates[onset], note.onsetSeconds());
                }
              });
    }
  }

  int count() {
    return quarters.length;
  }

  /** Infinite past the last. */
  double quarterOf(int onset) {
    return onset < quarters.length ? quarters[onset] : Double.POSITIVE_INFINITY;
  }

  double gateOf(int onset) {
    return onset < gates.length ? gates[onset] : Double.POSITIVE_INFINITY;
  }

  int onsetFrom(double quarter) {
    return Maths.ceilingIndex(quarters, quarter);
  }

  /** Whether a key could be the start of an onset. Any tap could. */
  boolean begins(int onset, int key) {
    return line == null
        || (onset < count()
            && IntStream.range(line.onsets.get(onset).firstSlot, line.onsets.get(onset).endSlot())
                .anyMatch(slot -> line.onsets.keyOf(slot) == line.heardAs(key)));
  }

  /** Whether the time from an onset to the next is the player's to choose. */
  boolean isFree(int onset) {
    return line != null && onset >= 0 && line.onsets.get(onset).isFree();
  }

  /** How the neutral performance plays a slot, unless that is none or an ornament. */
  @Nullable PlayedNote playedAt(int slot) {
    return line == null || slot < 0 ? null : played[line.noteOf(slot).index()];
  }

  /** The onset of a slot that is a grace note on the beat, and so begins it; else -1. */
  int onsetBegunBy(int slot) {
    PlayedNote note = playedAt(slot);
    if (line == null || note == null || !line.onsets.isGrace(slot)) {
      return -1;
    }
    int onset = line.onsets.onsetOf(slot);
    return note.onsetSeconds() >= gates[onset] - Steps.SAME_TIME_SECONDS ? onset : -1;
  }

  /** When the neutral performance strikes this slot of an onset, or else the onset. */
  double secondsOf(int onset, int slot) {
    PlayedNote note = playedAt(slot);
    boolean there = note != null && note.written().get().quarter() == quarters[onset];
    return Math.max(
        gates[onset],
        note != null && there
            ? note.onsetSeconds()
            : piece.neutral().timeMap().secondsAt(quarters[onset]));
  }

  /** The first tap starts the music, also where that is off the beat. */
  private static double[] beatsOf(Expressivizer piece) {
    Beats beats = piece.beats();
    double end = piece.bars().endQuarter();
    double last =
        piece.neutral().notes().stream()
            .mapToDouble(note -> piece.neutral().timeMap().quarterAt(note.onsetSeconds()))
            .max()
            .orElse(end);
    return Maths.sortedDistinct(
        DoubleStream.concat(
            DoubleStream.of(0),
            IntStream.range(0, beats.count())
                .filter(beat -> beats.number(beat) > 0)
                .mapToDouble(beats::quarter)
                .filter(quarter -> quarter < last + 0.1)));
  }
}
