package dev.expressive.core.performer;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.internal.Hypothesis;
import dev.expressive.core.alignment.internal.SoloLine;
import dev.expressive.core.internal.Chords;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.internal.Factors;
import dev.expressive.core.score.Solo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a layer with a soloist. Between their notes it goes at their pace, with its own rubato. At
 * each of their onsets it stands still until that is heard, and if that comes early it leaps there.
 * It belongs to the playing thread.
 */
final class Accompaniment {
  /**
   * Up to this latency the accompaniment answers each note. Beyond it, the answer would be heard
   * late.
   */
  private static final double ANSWERING_SECONDS = 0.03;

  /** So many onsets on are taken at once. Further ones only when the follower is sure. */
  private static final int TRUSTED_ONSETS = 6;

  /** In the neutral time. Further ahead it jumps, and further back too; else it leaps or waits. */
  private static final double LONGEST_LEAP_SECONDS = 3;

  private static final double LONGEST_WAIT_SECONDS = 1;

  /** A note that a leap has passed by less than this is still played. */
  private static final double LATE_SECONDS = 0.15;

  /**
   * After waiting so long it lets go of keys and pedals; under a fermata, after three times that.
   */
  private static final double HOLDING_SECONDS = 2;

  private static final double LOST_RECORD = 0.4;

  final Soloist soloist;
  private final @Nullable Solo solo;
  private final SoloManner manner = new SoloManner();
  private final List<Soloist.Stroke> early = new ArrayList<>();
  private SoloPart part;
  private Lead lead;
  private boolean strict;

  /** The last onset that was heard, and when: NaN after a jump. */
  private int reached = -1;

  private double reachedTime = Double.NaN;
  private double reachedNeutral;

  private double waitingSince = Double.NaN;
  private boolean jumping;

  /** Makes a transport follow a solo, or without one a conductor. */
  static Soloist attach(Transport transport, @Nullable Solo solo) {
    Controls now = transport.state.controls();
    Expressivizer piece = transport.state.pieceFor(now);
    if (piece.neutral().isRecorded()) {
      throw new ExpressiveException("a recording cannot play along with a person");
    }
    Accompaniment made = new Accompaniment(new Soloist(transport), piece, solo);
    if (now.accompaniment != null) {
      now.accompaniment.setMuted(transport, false);
    }
    made.setMuted(transport, true);
    transport.change(controls -> controls.accompaniment = made);
    return made.soloist;
  }

  private void setMuted(Transport transport, boolean muted) {
    if (solo != null && fits(transport.state.pieceFor(transport.state.controls()))) {
      solo.notesIn(part.piece.neutral().score().get()).stream()
          .map(note -> List.of(note.part(), note.staff()))
          .distinct()
          .forEach(staff -> transport.part(staff.get(0)).anyStaff(staff.get(1)).setMuted(muted));
    }
  }

  private Accompaniment(Soloist soloist, Expressivizer piece, @Nullable Solo solo) {
    this.soloist = soloist;
    this.solo = solo;
    part = new SoloPart(piece, solo);
    lead = newLead();
  }

  /** Whether it can go with a piece: its own, or another performance of that score. */
  boolean fits(Expressivizer piece) {
    return piece.equals(part.piece)
        || (piece.neutral().score().isPresent()
            && piece.neutral().score().equals(part.piece.neutral().score()));
  }

  void colour(Factors factors) {
    manner.colour(factors);
  }

  /** The layer has gone to a position, where the soloist is now expected. */
  void placed(Layer layer, double quarter) {
    if (!jumping) {
      if (!layer.piece.equals(part.piece)) {
        part = new SoloPart(layer.piece, solo);
        lead = newLead();
      }
      reached = part.onsetFrom(quarter) - 1;
      reachedTime = Double.NaN;
      lead.expect(reached + 1, layer.secondsPerNeutralSecond());
      await(layer, reached + 1);
    }
  }

  /**
   * Takes what was played since the last call, as played now, and in the key that the music is
   * transposed to.
   */
  void listen(Layer layer, double time, Controls controls) {
    if (strict != soloist.waitsForRightNotes) {
      strict = !strict;
      lead = newLead();
      lead.expect(reached + 1, layer.secondsPerNeutralSecond());
    }
    for (Soloist.Stroke stroke; (stroke = soloist.strokes.poll()) != null; ) {
      int key = Maths.clamp(stroke.key() - controls.transposition, 0, 127);
      if (stroke.velocity() == 0) {
        manner.released(key, time);
      } else if (controls.playing) {
        hear(new Soloist.Stroke(key, stroke.velocity()), layer, time);
      }
    }
  }

  /** Hears again what has brought a loop's seam forward. */
  void lapped(Layer layer, double time) {
    List<Soloist.Stroke> strokes = List.copyOf(early);
    early.clear();
    strokes.forEach(stroke -> hear(stroke, layer, time));
  }

  /** When it next has to act without a note: on coming to a stand, and on letting go. */
  double dueTime(Layer layer) {
    if (!layer.cursor.isBeforeGate() || layer.isResting()) {
      return Double.POSITIVE_INFINITY;
    }
    return Double.isNaN(waitingSince)
        ? layer.timeOf(Math.max(layer.cursor.place(), layer.cursor.gateSeconds()))
        : waitingSince + HOLDING_SECONDS * (part.isFree(reached) ? 3 : 1);
  }

  void act(Layer layer, double time) {
    layer.cursor.passTo(Double.POSITIVE_INFINITY);
    if (Double.isNaN(waitingSince)) {
      waitingSince = time;
      soloist.awaited = true;
    } else {
      layer.rest(time);
    }
  }

  private void hear(Soloist.Stroke stroke, Layer layer, double time) {
    Lead.Sighting seen = lead.hear(stroke.key(), time);
    soloist.lost = lead.record() < LOST_RECORD;
    int onset = Math.max(seen.onset(), part.onsetBegunBy(seen.slot()));
    boolean inside = onset >= 0 && part.quarterOf(onset) < layer.cursor.loop.toQuarter;
    if (startsNextLap(stroke, seen, layer.cursor.loop, time)) {
      early.add(stroke);
      layer.lead(layer.cursor.loop.endSeconds, layer.secondsPerNeutralSecond(), LATE_SECONDS, time);
      return;
    }
    PlayedNote neutral = part.playedAt(seen.slot());
    if (neutral != null) {
      manner.struck(stroke.key(), stroke.velocity(), neutral, time);
    } else if (solo == null) {
      manner.tapped(stroke.velocity());
    }
    if (inside && onset != reached) {
      double seconds = part.secondsOf(onset, seen.slot());
      double ahead = seconds - layer.cursor.place();
      boolean next = onset == reached + 1 && (seen.sure() || ahead < LONGEST_LEAP_SECONDS);
      if (next
          || (onset > reached
              && ahead < LONGEST_LEAP_SECONDS
              && (seen.sure() || onset - reached <= TRUSTED_ONSETS))) {
        goOn(layer, onset, seconds, time, ahead < LONGEST_LEAP_SECONDS);
      } else if (seen.sure()
          && (onset > reached || -ahead > LONGEST_WAIT_SECONDS || layer.isResting())) {
        jumping = true;
        layer.cursor.releaseAll(layer.dispatch);
        layer.jumpTo(part.quarterOf(onset), false, time);
        jumping = false;
        goOn(layer, onset, seconds, time, false);
      }
    }
  }

  private boolean startsNextLap(Soloist.Stroke stroke, Lead.Sighting seen, Loop loop, double time) {
    boolean lingers =
        seen.slot() == Hypothesis.ORNAMENT || (seen.slot() >= 0 && seen.onset() == reached);
    return loop.isOn()
        && part.quarterOf(reached + 1) >= loop.toQuarter
        && time - reachedTime > 2 * Chords.SPREAD_SECONDS
        && !lingers
        && part.begins(part.onsetFrom(loop.fromQuarter), stroke.key());
  }

  private void goOn(Layer layer, int onset, double seconds, double time, boolean inTime) {
    if (inTime && !Double.isNaN(reachedTime) && !part.isFree(reached)) {
      manner.interval(
          time - reachedTime, seconds - reachedNeutral, layer.secondsPerNeutralSecond());
    }
    reached = onset;
    reachedTime = time;
    reachedNeutral = seconds;
    double pace = manner.knowsPace() ? manner.pace() : layer.secondsPerNeutralSecond();
    double latency = soloist.latencySeconds;
    boolean foresees =
        latency > ANSWERING_SECONDS && !strict && manner.knowsPace() && !part.isFree(onset);
    double goal = seconds + latency / pace;
    int gate = onset + 1;
    while (foresees && gate < part.count() && part.gateOf(gate - 1) <= goal) {
      gate++;
    }
    await(layer, gate);
    layer.lead(goal, pace, (LATE_SECONDS + latency) / pace, time);
  }

  private void await(Layer layer, int onset) {
    layer.cursor.setGate(part.quarterOf(onset), part.gateOf(onset));
    waitingSince = Double.NaN;
    soloist.awaited = false;
  }

  private Lead newLead() {
    SoloLine line = part.line;
    return line == null
        ? new Lead.Tapped(part.count())
        : strict ? new Lead.Strict(line) : new Lead.Followed(line);
  }
}
