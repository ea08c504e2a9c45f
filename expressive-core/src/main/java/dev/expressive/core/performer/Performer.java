package dev.expressive.core.performer;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.internal.Cursor;
import dev.expressive.core.performer.internal.Engine;
import dev.expressive.core.performer.internal.Expressivizer;
import dev.expressive.core.performer.internal.Steering;
import dev.expressive.core.score.Score;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Expression;
import dev.expressive.core.space.Point;
import dev.expressive.core.space.Trajectory;
import dev.expressive.core.style.Style;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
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
public final class Performer extends Engine.Owner {
  private final Source source;
  private final @Nullable ControlSpace space;
  private final double amount;
  private final Lazy<Interpretation> plain;
  private final Lazy<Interpretation> directed;

  /** Either a score or what was played. */
  private record Source(
      @Nullable Score score, @Nullable Performance played, Style style, OptionalDouble tempo) {}

  private record Interpretation(
      Expressivizer expressivizer, NavigableMap<Double, Expression> intentions) {}

  private Performer(Source source, @Nullable ControlSpace space, double amount) {
    this.source = source;
    this.space = space;
    this.amount = amount;
    plain = new Lazy<>(() -> interpret(source.style().without(CueModifier::setsCharacter)));
    directed = source.score() == null ? plain : new Lazy<>(() -> interpret(source.style()));
  }

  /** A performer of a score, in the style {@link Style#rules()}. */
  public static Performer of(Score score) {
    return new Performer(
        new Source(Objects.requireNonNull(score), null, Style.rules(), OptionalDouble.empty()),
        null,
        1);
  }

  /** A performer who starts from what was played or recorded, and adds no style to it. */
  public static Performer of(Performance neutral) {
    return new Performer(
        new Source(null, Objects.requireNonNull(neutral), Style.rules(), OptionalDouble.empty()),
        null,
        1);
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
    return new Performer(
        new Source(source.score(), source.played(), Objects.requireNonNull(style), source.tempo()),
        space,
        amount);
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
    OptionalDouble tempo =
        OptionalDouble.of(Require.between(quartersPerMinute, 1, 10_000, "a tempo"));
    return new Performer(new Source(source.score(), null, source.style(), tempo), space, amount);
  }

  /** With intentions weakened or exaggerated: from 0 for none, through 1, to 2. */
  public Performer withAmount(double other) {
    return new Performer(source, space, Require.between(other, 0, 2, "an amount"));
  }

  /** The natural performance, with any intention or term that the score's words name. */
  public Performance perform() {
    Interpretation interpretation = directed.get();
    return interpretation.intentions().isEmpty()
        ? interpretation.expressivizer().neutral()
        : perform(engine().steering());
  }

  /**
   * With an intention throughout, whatever the score's words say.
   *
   * @throws ExpressiveException naming the nearest, if there is no such intention
   */
  public Performance perform(String intention) {
    return perform(engine().steering().to(intention));
  }

  /** At a point of the space throughout; x and y are from -1 to 1. */
  public Performance perform(double x, double y) {
    return perform(engine().steering().to(new Point(x, y)));
  }

  /**
   * Along a path through the space.
   *
   * @throws ExpressiveException unless one space has all of its intentions
   */
  public Performance perform(Trajectory trajectory) {
    return perform(engine().steering().along(trajectory));
  }

  /** With these k and m throughout. */
  public Performance perform(Expression expression) {
    Expression scaled = expression.scaled(amount);
    return plain.get().expressivizer().perform(cursor -> scaled);
  }

  /**
   * What intentions start from: the natural performance without any character that words ask for.
   */
  public Performance neutral() {
    return plain.get().expressivizer().neutral();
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

  /**
   * For Expressive's live players.
   *
   * @hidden
   */
  @Override
  @SuppressWarnings("InvalidBlockTag") // javadoc knows the tag, and Error Prone does not
  protected Engine engine() {
    return new Engine() {
      @Override
      public Steering steering() {
        boolean recorded = source.played() != null && source.played().isRecorded();
        return Steering.of(new Steering.Setting(space(), space != null, amount, recorded));
      }

      @Override
      public Expressivizer expressivizer(Steering steering) {
        return (steering.isChosen() ? plain : directed).get().expressivizer();
      }

      @Override
      public Expression expressionAt(Cursor cursor, Steering steering) {
        return steering.expressionAt(
            cursor,
            steering.isChosen() ? Collections.emptyNavigableMap() : directed.get().intentions());
      }
    };
  }

  private Performance perform(Steering steering) {
    Engine engine = engine();
    return engine.expressivizer(steering).perform(cursor -> engine.expressionAt(cursor, steering));
  }

  private Interpretation interpret(Style style) {
    Score score = source.score();
    if (score == null) {
      return new Interpretation(
          new Expressivizer(Objects.requireNonNull(source.played())),
          Collections.emptyNavigableMap());
    }
    Deviations deviations =
        source.tempo().isPresent()
            ? Deviations.of(score, space(), source.tempo().getAsDouble())
            : Deviations.of(score, space());
    style.apply(score, deviations);
    return new Interpretation(
        new Expressivizer(deviations.toPerformance()), deviations.intentions());
  }
}
