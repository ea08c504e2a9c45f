package dev.expressive.core.space;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Optionals;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.internal.Strings;
import dev.expressive.core.internal.Text;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Intentions placed on a square, so that every point of it is a way of playing (Canazza and others
 * 2004, section III-B; 2015, sections 4.2 and 4.3). Immutable; an unknown label raises {@link
 * ExpressiveException}.
 */
public final class ControlSpace {
  private final String name;
  private final String horizontalAxis;
  private final String verticalAxis;
  private final List<Intention> intentions;
  private final Mapping mapping;
  private final Intensities intensities;
  private final Weighting weighting;

  /** The labels as they are compared. */
  private final List<String> keys;

  /** What a space's intensities were measured on, and so what its file states them in. */
  public enum Intensities {
    /** Key velocities. */
    VELOCITY,
    /** The linear amplitudes of recordings, whose range can be wider than a keyboard's. */
    AMPLITUDE
  }

  private ControlSpace(
      String name,
      String horizontalAxis,
      String verticalAxis,
      List<Intention> intentions,
      Mapping mapping,
      Intensities intensities) {
    if (intentions.isEmpty()) {
      throw new ExpressiveException("a space needs at least one intention");
    }
    this.name = Objects.requireNonNull(name);
    this.horizontalAxis = Objects.requireNonNull(horizontalAxis);
    this.verticalAxis = Objects.requireNonNull(verticalAxis);
    this.intentions = List.copyOf(intentions);
    this.mapping = mapping;
    this.intensities = Objects.requireNonNull(intensities);
    keys = labels().stream().map(ControlSpace::keyOf).collect(toList());
    Set<String> seen = new HashSet<>();
    for (String label : labels()) {
      if (!seen.add(keyOf(label))) {
        throw new ExpressiveException("the intention " + Text.quote(label) + " is there twice");
      }
    }
    weighting = mapping.over(intentions.stream().map(Intention::point).collect(toList()));
  }

  /** A space of one's own, with the inverse-square mapping. */
  public static ControlSpace of(String name, List<Intention> intentions) {
    return new ControlSpace(name, "", "", intentions, Mapping.INVERSE_SQUARE, Intensities.VELOCITY);
  }

  /** The preset with bright, dark, hard, soft, heavy and light around natural. */
  public static ControlSpace kineticsEnergy() {
    return Presets.KINETICS_ENERGY;
  }

  /** The preset with happy, angry, sad and calm around natural. */
  public static ControlSpace valenceArousal() {
    return Presets.VALENCE_AROUSAL;
  }

  /** All presets, the default first. */
  public static List<ControlSpace> presets() {
    return List.of(kineticsEnergy(), valenceArousal());
  }

  /** Reads a space file. */
  public static ControlSpace read(Path file) {
    return Storage.read(file, SpaceFile::read);
  }

  /** Reads a space file, and leaves the stream open. */
  public static ControlSpace read(InputStream in) {
    return Storage.read(in, SpaceFile::read);
  }

  /** Writes a space file. A failure leaves an existing file as it was. */
  public void write(Path file) {
    Storage.write(file, out -> SpaceFile.write(this, out));
  }

  /** Writes a space file, and leaves the stream open. */
  public void write(OutputStream stream) {
    Storage.write(stream, out -> SpaceFile.write(this, out));
  }

  /** With one more intention, or with this one in place of the one that has its label. */
  public ControlSpace with(Intention intention) {
    List<Intention> changed = new ArrayList<>(intentions);
    Optionals.ifPresentOrElse(
        find(intention.label()),
        old -> changed.set(changed.indexOf(old), intention),
        () -> changed.add(intention));
    return withIntentions(changed);
  }

  /** With another mapping. */
  public ControlSpace with(Mapping other) {
    return new ControlSpace(name, horizontalAxis, verticalAxis, intentions, other, intensities);
  }

  /** Noting what its intensities were measured on. Its expressions stay as they are. */
  public ControlSpace with(Intensities measuredOn) {
    return new ControlSpace(name, horizontalAxis, verticalAxis, intentions, mapping, measuredOn);
  }

  /** With names for x and y. */
  public ControlSpace withAxes(String horizontal, String vertical) {
    return new ControlSpace(name, horizontal, vertical, intentions, mapping, intensities);
  }

  /** With an intention at another place. */
  public ControlSpace move(String label, double x, double y) {
    return with(intention(label).movedTo(new Point(x, y)));
  }

  /** Without an intention. */
  public ControlSpace without(String label) {
    List<Intention> kept = new ArrayList<>(intentions);
    kept.remove(intention(label));
    return withIntentions(kept);
  }

  /** May be empty. */
  public String name() {
    return name;
  }

  /** The name of x, which may be empty. */
  public String horizontalAxis() {
    return horizontalAxis;
  }

  /** The name of y, which may be empty. */
  public String verticalAxis() {
    return verticalAxis;
  }

  /** There is at least one. */
  public List<Intention> intentions() {
    return intentions;
  }

  /** The intentions' labels, in order. */
  public List<String> labels() {
    return intentions.stream().map(Intention::label).collect(toList());
  }

  /** How the plane between the intentions is filled. */
  public Mapping mapping() {
    return mapping;
  }

  /** What its intensities were measured on. */
  public Intensities intensities() {
    return intensities;
  }

  /** The intention with this label, in any letter case. */
  public Optional<Intention> find(String label) {
    return Optional.ofNullable(withKey(keyOf(label)));
  }

  /** A label without its letter case, accents and separators. */
  static String keyOf(String label) {
    String folded = Names.fold(label);
    return folded.isEmpty() ? Strings.strip(label) : folded;
  }

  @Nullable Intention withKey(String key) {
    int index = keys.indexOf(key);
    return index < 0 ? null : intentions.get(index);
  }

  /** The intention with this label, or an error that names the nearest. */
  public Intention intention(String label) {
    return find(label).orElseThrow(() -> Names.unknown("intention", label, labels()));
  }

  /** The way of playing at an intention: its own, unless the mapping is linear. */
  public Expression at(String label) {
    Intention intention = intention(label);
    return mapping == Mapping.LINEAR ? at(intention.point()) : intention.expression();
  }

  /** The way of playing at a point. */
  public Expression at(Point point) {
    double[] weights = weightsAt(point);
    return Expression.of(
        parameter -> blend(weights, expression -> expression.shift(parameter)),
        parameter -> blend(weights, expression -> expression.range(parameter)));
  }

  /** How much each intention, in order, counts at a point. The weights sum to 1. */
  public double[] weightsAt(Point point) {
    double[] weights = new double[intentions.size()];
    weightsAt(point.x(), point.y(), weights);
    return weights;
  }

  /** The same into the start of an array, for a thread that must not allocate. */
  public void weightsAt(double x, double y, double[] weights) {
    Require.between(intentions.size(), 1, weights.length, "the number of weights");
    weighting.at(Require.between(x, -1, 1, "x"), Require.between(y, -1, 1, "y"), weights);
  }

  private double blend(double[] weights, ToDoubleFunction<Expression> value) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * value.applyAsDouble(intentions.get(i).expression());
    }
    return sum;
  }

  private ControlSpace withIntentions(List<Intention> others) {
    return new ControlSpace(name, horizontalAxis, verticalAxis, others, mapping, intensities);
  }

  @Override
  public String toString() {
    return name + " " + labels();
  }
}
