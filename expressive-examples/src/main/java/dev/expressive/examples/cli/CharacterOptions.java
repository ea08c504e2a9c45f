package dev.expressive.examples.cli;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Text;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Explanation;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.Transport;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Point;
import dev.expressive.core.space.Trajectory;
import dev.expressive.emt.Terms;
import dev.expressive.examples.live.Piece;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code render} and {@code play} that say where in which space to play. */
final class CharacterOptions {
  @Option(
      names = "--intention",
      paramLabel = "NAME",
      description = "An intention, such as sad or bright.")
  @Nullable String intention;

  @Option(
      names = "--at",
      paramLabel = "X,Y",
      description = "A point of the space; each from -1 to 1.")
  private @Nullable String at;

  @Option(
      names = "--trajectory",
      paramLabel = "A,B,...|CSV",
      description =
          "A path through intentions or X:Y points, evenly spread; or a table of timed stops.")
  private @Nullable String trajectory;

  @Option(names = "--step", description = "Holds each stop of the trajectory instead of gliding.")
  private boolean step;

  @Option(
      names = "--space",
      paramLabel = "NAME|FILE",
      description = "kinetics-energy, valence-arousal or a space file.")
  private @Nullable String space;

  @Option(
      names = "--amount",
      paramLabel = "0..2",
      description = "How strongly to apply it (default 1).")
  double amount = 1;

  @Mixin private TermOptions term = new TermOptions();

  private final Lazy<Optional<ControlSpace>> chosenSpace =
      new Lazy<>(() -> Optional.ofNullable(space).map(Models::space));
  private final Lazy<Optional<Trajectory>> path =
      new Lazy<>(
          () ->
              Optional.ofNullable(trajectory)
                  .map(Models::trajectory)
                  .map(read -> step ? read.stepping() : read));

  /** Refuses a wrong call before any input is read. */
  void check() {
    if (Stream.of(intention, at, trajectory).filter(Objects::nonNull).count() > 1) {
      throw new ExpressiveException("choose one of --intention, --at and --trajectory");
    } else if (step && trajectory == null) {
      throw new ExpressiveException("--step needs a --trajectory");
    }
    Require.between(amount, 0, 2, "--amount");
    refuseMixedUpNames();
    term.check();
    perform(prepare(Performer.of(Performance.of(List.of()))));
  }

  /** To a newcomer, "sad" and "agitato" are words of one kind. */
  private void refuseMixedUpNames() {
    if (intention != null && !isIntention(intention) && isTerm(intention)) {
      throw new ExpressiveException(
          Text.quote(intention) + " is a term, not an intention; use --term " + intention);
    } else if (term.name != null && !isTerm(term.name) && isIntention(term.name)) {
      throw new ExpressiveException(
          Text.quote(term.name) + " is an intention, not a term; use --intention " + term.name);
    }
  }

  private boolean isIntention(String name) {
    return chosenSpace.get().map(List::of).orElseGet(ControlSpace::presets).stream()
        .anyMatch(each -> each.find(name).isPresent());
  }

  private boolean isTerm(String name) {
    return terms().all().stream().anyMatch(each -> Names.same(each.name(), name));
  }

  List<Path> files() {
    return Stream.concat(
            Stream.of(space, trajectory)
                .filter(Objects::nonNull)
                .filter(Models::isFile)
                .map(Path::of),
            Stream.ofNullable(term.file))
        .toList();
  }

  Terms terms() {
    return term.terms();
  }

  Piece prepare(Piece piece) {
    return piece.with(prepare(term.apply(piece.performer(), amount)));
  }

  private Performer prepare(Performer performer) {
    return chosenSpace.get().map(performer::in).orElse(performer).withAmount(amount);
  }

  Optional<Trajectory> trajectory() {
    return path.get();
  }

  Optional<Point> point() {
    if (at == null) {
      return Optional.empty();
    }
    double[] numbers =
        Arrays.stream(at.split("[,:]", -1))
            .mapToDouble(text -> Decimals.parse(text).orElse(Double.NaN))
            .toArray();
    if (numbers.length != 2 || !(Math.max(Math.abs(numbers[0]), Math.abs(numbers[1])) <= 1)) {
      throw new ExpressiveException(
          "--at takes two numbers from -1 to 1, as in 0.5,-0.3, not " + Text.quote(at));
    }
    return Optional.of(new Point(numbers[0], numbers[1]));
  }

  /** What was asked for, for a title; empty for the natural performance. */
  String describe() {
    return Stream.of(term.name, intention, at, trajectory)
        .filter(Objects::nonNull)
        .map(
            asked ->
                Models.isFile(asked) ? new java.io.File(asked).getName() : asked.replace(",", ", "))
        .collect(Collectors.joining(", "));
  }

  void steer(Transport transport) {
    Optional.ofNullable(intention).ifPresent(transport::moveTo);
    point().ifPresent(point -> transport.moveTo(point.x(), point.y()));
    trajectory().ifPresent(transport::follow);
  }

  Performance perform(Performer performer) {
    if (intention != null) {
      return performer.perform(intention);
    }
    return point()
        .map(point -> performer.perform(point.x(), point.y()))
        .or(() -> trajectory().map(performer::perform))
        .orElseGet(performer::perform);
  }

  /** Of the performance that comes of {@link #prepare} and {@link #perform}. */
  Explanation explain(Performer unprepared) {
    Performer performer = prepare(term.apply(unprepared, amount));
    if (term.name != null) {
      return prepare(unprepared)
          .explain(unprepared.neutral())
          .then("term", performer.neutral())
          .then(Explanation.INTENTION, perform(performer));
    }
    return intention == null && at == null && trajectory == null
        ? performer.explain()
        : performer.explain(perform(performer));
  }
}
