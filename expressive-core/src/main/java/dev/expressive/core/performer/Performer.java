package dev.expressive.core.performer;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Score;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Expression;
import dev.expressive.core.space.Point;
import dev.expressive.core.space.Trajectory;
import dev.expressive.core.style.Style;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Plays one piece with any intention. A score is first given a natural performance by a {@link
 * Style}; what was played already is taken as the neutral one. Immutable, and safe to share between
 * threads; the neutral performance is worked out once.
 *
 * <pre>{@code
 * Performance sad = Performer.of(MusicXml.read(path)).perform("sad");
 * }</pre>
 */
public final class Performer {
  private final Source source;
  private final @Nullable ControlSpace space;
  private final double amount;

  /** Without the character that the score's words ask for, and with it. */
  private final Lazy<Expressivizer> plain;

  private final Lazy<Expressivizer> directed;

  /** Either a score or what was played. */
  private record Source(
      @Nullable Score score,
      @Nullable Performance played,
      Style style,
      OptionalDouble tempo,
      OptionalLong seed) {
    Source(@Nullable Score score, @Nullable Performance played) {
      this(score, played, Style.rules(), OptionalDouble.empty(), OptionalLong.empty());
    }

    Source withStyle(Style other) {
      return new Source(score, played, other, tempo, seed);
    }

    Source withTempo(double other) {
      return new Source(score, played, style, OptionalDouble.of(other), seed);
    }

    Source withSeed(long other) {
      return new Source(score, played, style, tempo, OptionalLong.of(other));
    }
  }

  private Performer(Source source, @Nullable ControlSpace space, double amount) {
    this.source = source;
    this.space = space;
    this.amount = amount;
    plain = new Lazy<>(() -> interpret(source.style().without(CueModifier::setsCharacter)));
    directed = source.score() == null ? plain : new Lazy<>(() -> interpret(source.style()));
  }

  /** A performer of a score, in the style {@link Style#rules()}. */
  public static Performer of(Score score) {
    return new Performer(new Source(Objects.requireNonNull(score), null), null, 1);
  }

  /** A performer who starts from what was played or recorded, and adds no style to it. */
  public static Performer of(Performance neutral) {
    return new Performer(new Source(null, Objects.requireNonNull(neutral)), null, 1);
  }

  /**
   * In a space. Until one is chosen, points are in kinetics-energy and a preset's label finds its
   * own.
   */
  public Performer in(ControlSpace chosen) {
    return new Performer(source, Objects.requireNonNull(chosen), amount);
  }

  /** In another style. It has no effect on what was played already. */
  public Performer withStyle(Style style) {
    return new Performer(source.withStyle(Objects.requireNonNull(style)), space, amount);
  }

  /** With one more modifier in its style. It has no effect on what was played already. */
  public Performer with(CueModifier modifier) {
    return withStyle(source.style().with(modifier));
  }

  /**
   * With a score's opening tempo, in quarter notes a minute; later tempos keep their proportion.
   *
   * @throws ExpressiveException if the performer starts from what was played
   */
  public Performer withTempo(double quartersPerMinute) {
    if (source.score() == null) {
      throw new ExpressiveException(
          "a tempo can be set for a score, but this was played and has its own");
    }
    double tempo = Require.between(quartersPerMinute, 1, 10_000, "a tempo");
    return new Performer(source.withTempo(tempo), space, amount);
  }

  /**
   * Giving one of the many takes that a player might give. The same seed gives the same take, and a
   * performer without one gives the one usual take. It has no effect on what was played already.
   */
  public Performer withSeed(long seed) {
    return new Performer(source.withSeed(seed), space, amount);
  }

  /** With intentions weakened or exaggerated: from 0 for none, through 1, to 2. */
  public Performer withAmount(double other) {
    return new Performer(source, space, Require.between(other, 0, 2, "an amount"));
  }

  /** The natural performance, with any intention or term that the score's words name. */
  public Performance perform() {
    return directed.get().hasWrittenIntentions() ? perform(steering()) : directed.get().neutral();
  }

  /**
   * With an intention throughout, whatever the score's words say.
   *
   * @throws ExpressiveException naming the nearest, if there is no such intention
   */
  public Performance perform(String intention) {
    return perform(steering().to(intention));
  }

  /** At a point of the space throughout; x and y are from -1 to 1. */
  public Performance perform(double x, double y) {
    return perform(steering().to(new Point(x, y)));
  }

  /**
   * Along a path through the space.
   *
   * @throws ExpressiveException unless one space has all of its intentions
   */
  public Performance perform(Trajectory trajectory) {
    return perform(steering().along(trajectory));
  }

  /** With these k and m throughout. */
  public Performance perform(Expression expression) {
    Expression scaled = expression.scaled(amount);
    return plain.get().perform((cursor, factors) -> factors.set(scaled));
  }

  /**
   * With k and m that vary: the function gets each onset's time in {@link #neutral()}, in seconds.
   */
  public Performance performVarying(DoubleFunction<Expression> expressionAt) {
    return plain
        .get()
        .perform(
            (cursor, factors) ->
                factors.set(expressionAt.apply(cursor.stepSeconds()).scaled(amount)));
  }

  /**
   * What intentions start from: the natural performance without any character that words ask for.
   */
  public Performance neutral() {
    return plain.get().neutral();
  }

  /**
   * Why each note of {@link #perform()} is played as it is. It is worked out only when asked for.
   */
  public Explanation explain() {
    return explain(source.style(), perform());
  }

  /**
   * The same for a performance that this performer gave with an intention, a point or a trajectory.
   */
  public Explanation explain(Performance performed) {
    return explain(source.style().without(CueModifier::setsCharacter), performed);
  }

  /** The score, unless the performer starts from what was played. */
  public Optional<Score> score() {
    return Optional.ofNullable(source.score());
  }

  /** Its style. */
  public Style style() {
    return source.style();
  }

  /**
   * The space that was chosen, or else kinetics-energy. {@link ControlSpace#presets()} has the
   * other labels that work until one is.
   */
  public ControlSpace space() {
    return space != null ? space : ControlSpace.kineticsEnergy();
  }

  /** Its space and amount, with nothing asked for yet. */
  Steering steering() {
    boolean recorded = source.played() != null && source.played().isRecorded();
    return new Steering(new Steering.Setting(space(), space != null, amount, recorded));
  }

  /** The model to play from, for a pass that starts with this steering. */
  Expressivizer expressivizerFor(Steering steering) {
    return (steering.isChosen() ? plain : directed).get();
  }

  private Performance perform(Steering steering) {
    Expressivizer piece = expressivizerFor(steering);
    double[] scratch = steering.newScratch();
    return piece.perform((cursor, factors) -> steering.read(piece, cursor, scratch, factors));
  }

  private Expressivizer interpret(Style style) {
    Score score = source.score();
    if (score == null) {
      return new Expressivizer(Objects.requireNonNull(source.played()));
    }
    Deviations deviations = blank(score);
    style.apply(score, deviations);
    return new Expressivizer(deviations.toPerformance(), deviations.intentions());
  }

  private Explanation explain(Style style, Performance performed) {
    Score score = source.score();
    Accounts accounts = new Accounts();
    if (score == null) {
      accounts.book(Explanation.PLAYED, neutral());
    } else {
      Deviations deviations = blank(score);
      accounts.book(Explanation.WRITTEN, deviations.toPerformance());
      style.apply(
          score, deviations, modifier -> accounts.book(modifier, deviations.toPerformance()));
    }
    accounts.book(Explanation.INTENTION, performed);
    return new Explanation(neutral().score().orElse(null), accounts);
  }

  private Deviations blank(Score score) {
    Deviations deviations =
        source.tempo().isPresent()
            ? Deviations.of(score, space(), source.tempo().getAsDouble())
            : Deviations.of(score, space());
    return source.seed().isPresent() ? deviations.seeded(source.seed().getAsLong()) : deviations;
  }
}
