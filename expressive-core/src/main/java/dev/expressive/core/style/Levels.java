package dev.expressive.core.style;

import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The written level of one lane at every place. */
final class Levels {
  /** From one dynamic to the next, which is how far "più f" and "meno f" go. */
  private static final double STEP_VELOCITY = 10;

  private static final double SOFTEST_VELOCITY = 17;
  private static final double LOUDEST_VELOCITY = 122;
  private static final Pattern COMPARED =
      Pattern.compile(
          "(?:.* )?(piu|plus|mehr|more|meno|moins|weniger|less)(?: ([fp]|forte|piano))?");

  private final NavigableMap<Double, Double> velocities = new TreeMap<>();

  Levels(Score score, Lane lane) {
    List<Cue> cues = new ArrayList<>(score.cues(Cue.Kind.MOVEMENT));
    cues.addAll(score.cues(Cue.Kind.RETURN));
    lane.heeded(score.cues(Cue.Kind.DYNAMIC)).stream()
        .filter(cue -> velocityOf(cue).isPresent())
        .forEach(cues::add);
    cues.sort(Comparator.comparingDouble(Cue::quarter));
    double place = -1;
    double approach = DynamicSign.UNMARKED_VELOCITY;
    for (Cue cue : cues) {
      // After a jump back, "più f" starts from the same level as before.
      if (cue.kind() == Cue.Kind.RETURN || cue.quarter() > place) {
        place = cue.quarter();
        approach = at(Math.nextDown(cue.kind() == Cue.Kind.RETURN ? cue.value() : place));
      }
      velocities.put(
          place,
          switch (cue.kind()) {
            case MOVEMENT -> DynamicSign.UNMARKED_VELOCITY;
            case RETURN -> at(cue.value());
            default -> velocityAfter(approach, cue, score.cues(Cue.Kind.WORDS));
          });
    }
  }

  /** With "più" or "meno" before it, a plain f or p only says which way the level steps. */
  private static double velocityAfter(double before, Cue sign, List<Cue> allWords) {
    int last =
        sign.text().equals("f") || sign.text().equals("p")
            ? Maths.floorIndex(allWords.size(), i -> allWords.get(i).quarter(), sign.quarter())
            : -1;
    for (int i = last; i >= 0 && allWords.get(i).quarter() == sign.quarter(); i--) {
      Words words = Words.of(allWords.get(i).text());
      Matcher compared = COMPARED.matcher(String.join(" ", words.each()));
      if (allWords.get(i).part().equals(sign.part())
          && compared.matches()
          && (compared.group(2) != null || !words.isCapitalised())) {
        boolean less = compared.group(1).matches("meno|moins|weniger|less");
        double step = (sign.text().equals("f") == less ? -1 : 1) * STEP_VELOCITY * words.degree();
        return Maths.clamp(before + step, SOFTEST_VELOCITY, LOUDEST_VELOCITY);
      }
    }
    return velocityOf(sign).getAsDouble();
  }

  private static OptionalDouble velocityOf(Cue cue) {
    return cue.text().isEmpty()
        ? OptionalDouble.of(cue.value())
        : DynamicSign.velocityOf(cue.text());
  }

  double at(double quarter) {
    Map.Entry<Double, Double> entry = velocities.floorEntry(quarter);
    return entry == null ? DynamicSign.UNMARKED_VELOCITY : entry.getValue();
  }

  /** Where the level is next set after a position; infinite if it never is. */
  double nextAfter(double quarter) {
    return Objects.requireNonNullElse(velocities.higherKey(quarter), Double.POSITIVE_INFINITY);
  }
}
