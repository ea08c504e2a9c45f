package dev.expressive.core.cue;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Quarters;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Velocities;
import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.Vibrato;
import dev.expressive.core.score.Curve;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Movement;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Technique;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a performance departs from its score. Modifiers add to it in turn; each change is weakened or
 * strengthened by the weight that its modifier has in the style. Positions are in quarter notes.
 * Changes of time hold for all voices at once. Not safe to share between threads.
 *
 * <p>A note must be one of the {@link Score#notes()} of the score that the modifier is given, and a
 * factor above 0. Anything else raises {@link ExpressiveException}.
 */
public final class Deviations {
  private final Ledger ledger;
  private final double weight;

  private final OptionalLong seed;

  private Deviations(Ledger ledger, double weight, OptionalLong seed) {
    this.seed = seed;
    this.ledger = ledger;
    this.weight = weight;
  }

  /** No deviation yet, at the score's opening tempo. Useful for trying a modifier alone. */
  public static Deviations of(Score score) {
    return of(score, ControlSpace.kineticsEnergy());
  }

  /** The same, with the space whose intentions the score's words may name. */
  public static Deviations of(Score score, ControlSpace space) {
    return new Deviations(
        new Ledger(score, space, OptionalDouble.empty()), 1, OptionalLong.empty());
  }

  /** The same at an opening tempo that no modifier overrules, in quarter notes a minute. */
  public static Deviations of(Score score, ControlSpace space, double tempo) {
    Require.between(tempo, 1, 10_000, "a tempo");
    return new Deviations(
        new Ledger(score, space, OptionalDouble.of(tempo)), 1, OptionalLong.empty());
  }

  /** A view of the same deviations, through which every change counts so many times as much. */
  public Deviations weighted(double factor) {
    return new Deviations(ledger, weight * Require.notNegative(factor, "a weight"), seed);
  }

  /** A view of the same deviations, which asks the modifiers for one take of the many. */
  public Deviations seeded(long take) {
    return new Deviations(ledger, weight, OptionalLong.of(take));
  }

  /**
   * The take that is asked for, if not the usual one. A modifier that draws at random starts from
   * it.
   */
  public OptionalLong seed() {
    return seed;
  }

  /**
   * Sets a note's key velocity. Velocities run from 1 to 127, and saturate softly once all
   * modifiers have acted.
   */
  public Deviations setVelocity(Note note, double velocity) {
    return addVelocity(note, velocity - velocity(note));
  }

  /** Adds to a note's key velocity. */
  public Deviations addVelocity(Note note, double steps) {
    ledger.touchOf(note).velocity += weighed(steps, "a change of velocity");
    return this;
  }

  /** Multiplies a note's key velocity. */
  public Deviations scaleVelocity(Note note, double factor) {
    ledger.touchOf(note).velocity *= raised(factor);
    return this;
  }

  /** Makes a note louder by a level: 12 dB doubles its velocity. */
  public Deviations addDecibels(Note note, double decibels) {
    ledger.touchOf(note).velocity *=
        Velocities.factorOfDecibels(weighed(decibels, "a change of level"));
    return this;
  }

  /** Multiplies the time that a note's key is down. The next note starts when it would have. */
  public Deviations scaleDuration(Note note, double factor) {
    ledger.touchOf(note).durationFactor *= raised(factor);
    return this;
  }

  /** Lets a note's key go later. */
  public Deviations lengthen(Note note, double seconds) {
    ledger.touchOf(note).addedSeconds += weighed(seconds, "a change of duration");
    return this;
  }

  /** Lets a note's key go sooner. */
  public Deviations shorten(Note note, double seconds) {
    return lengthen(note, -seconds);
  }

  /** Strikes one note later than the others, or sooner if negative. Its end stays where it was. */
  public Deviations delay(Note note, double seconds) {
    ledger.touchOf(note).delaySeconds += weighed(seconds, "a delay");
    return this;
  }

  /** Rubato: takes so many times as long from a note's onset to its written end. */
  public Deviations stretch(Note note, double factor) {
    return stretch(note.quarter(), note.endQuarter(), share -> factor);
  }

  /**
   * Rubato: takes so many times as long between two positions. An intention widens or narrows it.
   */
  public Deviations stretch(double from, double to, double factor) {
    return stretch(from, to, share -> factor);
  }

  /** Rubato by a factor that varies with the share of the way, from 0 to 1. */
  public Deviations stretch(double from, double to, DoubleUnaryOperator factorAtShare) {
    ledger.timeline.scaleRubato(
        position(from), position(to), share -> raised(factorAtShare.applyAsDouble(share)));
    return this;
  }

  /**
   * Takes out the rubato so far between two positions, or at a weight under 1 that share of it.
   * Written changes of tempo stay.
   */
  public Deviations steady(double from, double to) {
    ledger.timeline.keepRubato(position(from), position(to), Math.max(0, 1 - weight));
    return this;
  }

  /** Multiplies the tempo of the whole piece, unless the caller has fixed it. */
  public Deviations scaleTempo(double factor) {
    return ledger.tempoIsFixed ? this : scaleTempo(0, Limits.QUARTERS, share -> factor);
  }

  /** Multiplies the tempo of one movement, unless the caller has fixed the piece's. */
  public Deviations scaleTempo(Movement movement, double factor) {
    boolean last = movement.number() == ledger.score.movements().size();
    return ledger.tempoIsFixed
        ? this
        : scaleTempo(
            movement.quarter(), last ? Limits.QUARTERS : movement.endQuarter(), share -> factor);
  }

  /**
   * A written change of tempo, such as a ritardando, by a factor that varies with the share of the
   * way. Unlike rubato, it keeps its size under every intention.
   */
  public Deviations scaleTempo(double from, double to, DoubleUnaryOperator factorAtShare) {
    ledger.timeline.scaleWritten(
        position(from), position(to), share -> 1 / raised(factorAtShare.applyAsDouble(share)));
    return this;
  }

  /** Waits just before a position while the notes there go on sounding, as at a fermata. */
  public Deviations hold(double quarter, double seconds) {
    ledger.timeline.hold(position(quarter), weight * Require.notNegative(seconds, "a hold"));
    return this;
  }

  /** Waits just before a position, after the notes that end there have ended, as at a caesura. */
  public Deviations pause(double quarter, double seconds) {
    ledger.timeline.pause(position(quarter), weight * Require.notNegative(seconds, "a pause"));
    return this;
  }

  /** Holds a part's sustaining pedal down from one position to another. */
  public Deviations pedal(int part, double down, double up) {
    return pedal(part, Message.SUSTAIN, down, up, 1);
  }

  /** Holds any pedal, by its controller such as {@link Message#SOFT}, at a depth from 0 to 1. */
  public Deviations pedal(int part, int controller, double down, double up, double depth) {
    Require.between(part, 0, ledger.score.parts().size() - 1, "a part's index");
    Require.between(controller, 0, 127, "a controller");
    Require.between(depth, 0, 1, "a pedal's depth");
    if (weight > 0) {
      ledger
          .pedalOf(part, controller)
          .press(Quarters.of(down, "a position"), Quarters.of(up, "a position"), depth);
    }
    return this;
  }

  /**
   * Moves a note's level while it is held, by decibels. It is heard on instruments that sustain,
   * and on any in the strokes of a note that is spelled out.
   */
  public Deviations addSwell(Note note, Curve decibels) {
    Touch touch = ledger.touchOf(note);
    touch.swell = added(touch.swell, decibels);
    return this;
  }

  /** Moves a note's pitch while it is held, by semitones. */
  public Deviations addBend(Note note, Curve semitones) {
    Touch touch = ledger.touchOf(note);
    touch.bend = added(touch.bend, semitones);
    return this;
  }

  /** Says how a note's sound is made. {@link #setProgram} gives MIDI a sound for it. */
  public Deviations setTechnique(Note note, Technique technique) {
    Objects.requireNonNull(technique);
    if (weight > 0) {
      ledger.touchOf(note).technique = technique;
    }
    return this;
  }

  /** Plays one note with a General MIDI program, counted from 0. */
  public Deviations setProgram(Note note, int program) {
    Require.between(program, 0, 127, "a program");
    if (weight > 0) {
      ledger.touchOf(note).program = OptionalInt.of(program);
    }
    return this;
  }

  /**
   * Adds notes that the score lacks, in a part of their own after the score's. They keep time with
   * the others, and have their own velocities.
   */
  public Deviations accompany(Part part, List<Note> notes) {
    Objects.requireNonNull(part);
    if (weight > 0 && !notes.isEmpty()) {
      ledger
          .accompaniments
          .computeIfAbsent(part, key -> new ArrayList<>())
          .addAll(List.copyOf(notes));
    }
    return this;
  }

  /** Gives a note a vibrato, which is heard on instruments that sustain. */
  public Deviations setVibrato(Note note, Vibrato vibrato) {
    if (weight > 0) {
      ledger.touchOf(note).vibrato =
          new Vibrato(vibrato.rateHz(), Math.min(12, weight * vibrato.extentSemitones()));
    }
    return this;
  }

  /** Gives a note's amplitude a shape, which is heard on instruments that sustain. */
  public Deviations setContour(Note note, Contour contour) {
    if (weight > 0) {
      ledger.touchOf(note).contour =
          Contour.of(
              Arrays.stream(contour.levels()).map(level -> Math.pow(level, weight)).toArray());
    }
    return this;
  }

  /**
   * Plays a note as several, or as none. The figure is given the note's duration in seconds, once
   * every modifier has had its say.
   */
  public Deviations spellOut(Note note, DoubleFunction<List<Stroke>> figure) {
    if (weight > 0) {
      ledger.touchOf(note).figure = Objects.requireNonNull(figure);
    }
    return this;
  }

  /** Plays in a way from a position until the next such call's, unless the caller chooses one. */
  public Deviations intend(double quarter, Expression expression) {
    if (weight > 0) {
      ledger.intentions.put(Quarters.of(quarter, "a position"), expression.scaled(weight));
    }
    return this;
  }

  /** The space that the performer is in. */
  public ControlSpace space() {
    return ledger.space;
  }

  /** A note's key velocity so far. */
  public double velocity(Note note) {
    return ledger.touchOf(note).velocity;
  }

  /** The time so far between two positions. */
  public double secondsBetween(double from, double to) {
    return ledger.timeline.secondsBetween(from, to);
  }

  /** The time so far from a note's position to its written end. */
  public double lengthSeconds(Note note) {
    return secondsBetween(note.quarter(), note.endQuarter());
  }

  /** The time so far that a note's key is down. */
  public double durationSeconds(Note note) {
    Touch touch = ledger.touchOf(note);
    return Constraints.duration(touch, lengthSeconds(note), touch.delaySeconds);
  }

  /** How much later than its position a note is struck so far. */
  public double delaySeconds(Note note) {
    return ledger.touchOf(note).delaySeconds;
  }

  /** A note's swell so far. */
  public Optional<Curve> swell(Note note) {
    return Optional.ofNullable(ledger.touchOf(note).swell);
  }

  /** A note's bend so far. */
  public Optional<Curve> bend(Note note) {
    return Optional.ofNullable(ledger.touchOf(note).bend);
  }

  /** A note's vibrato so far. */
  public Optional<Vibrato> vibrato(Note note) {
    return Optional.ofNullable(ledger.touchOf(note).vibrato);
  }

  /** A note's contour so far. */
  public Optional<Contour> contour(Note note) {
    return Optional.ofNullable(ledger.touchOf(note).contour);
  }

  /** A note's technique so far. */
  public Technique technique(Note note) {
    return ledger.touchOf(note).technique;
  }

  /** The program that so far outranks a note's part's. */
  public OptionalInt program(Note note) {
    return ledger.touchOf(note).program;
  }

  /** Whether a part's sustaining pedal is so far down at a position. */
  public boolean isPedalled(int part, double quarter) {
    return ledger.pedalOf(part, Message.SUSTAIN).isDown(quarter);
  }

  /** The ways of playing asked for so far, by the position where each starts. */
  public NavigableMap<Double, Expression> intentions() {
    return Collections.unmodifiableNavigableMap(new TreeMap<>(ledger.intentions));
  }

  /** The score played with the deviations so far, and without any intention. */
  public Performance toPerformance() {
    return new Realisation(ledger).toPerformance();
  }

  private @Nullable Curve added(@Nullable Curve before, Curve change) {
    Curve weighed = change.times(weight);
    return weight == 0 ? before : before == null ? weighed : before.plus(weighed);
  }

  private double weighed(double amount, String what) {
    return weight * Require.finite(amount, what);
  }

  private double raised(double factor) {
    Require.positive(factor, "a factor");
    return weight == 1 ? factor : Math.pow(factor, weight);
  }

  private static double position(double quarter) {
    return Require.finite(quarter, "a position");
  }
}
