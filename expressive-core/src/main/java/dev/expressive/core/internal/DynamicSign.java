package dev.expressive.core.internal;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** What a sign such as "mf", "fp" or "sfz" asks for. The velocities are this project's design. */
public final class DynamicSign {
  /** Of music with no dynamic at all. */
  public static final double UNMARKED_VELOCITY = 64;

  private static final Pattern SIGN =
      Pattern.compile("(s?f+z?|rf+z?|mf)?(p+|mp)|mf|pf|n|[sr]?f+z?");
  private static final Memo<Boolean> IS_SIGN = new Memo<>(text -> SIGN.matcher(text).matches());
  private static final double[] PIANO = {52, 42, 33, 26, 21, 17};
  private static final double[] FORTE = {78, 90, 101, 110, 117, 122};

  private DynamicSign() {}

  public static boolean isSign(String folded) {
    return folded.length() <= 8 && IS_SIGN.get(folded);
  }

  /** Whether it stresses the notes that it stands at, as "sf" and "fp" do. */
  public static boolean stresses(String sign) {
    return sign.startsWith("s")
        || sign.startsWith("r")
        || sign.contains("z")
        || sign.contains("fp");
  }

  /** The level from there on, if it sets one: "fp" does and "sf" does not. */
  public static OptionalDouble velocityOf(String sign) {
    int pianos = sign.endsWith("p") ? sign.length() - sign.indexOf('p') : 0;
    if (sign.endsWith("mp")) {
      return OptionalDouble.of(60);
    } else if (sign.equals("mf") || sign.equals("pf")) {
      return OptionalDouble.of(68);
    } else if (pianos > 0 || sign.equals("n")) {
      return OptionalDouble.of(
          PIANO[pianos == 0 ? PIANO.length - 1 : Math.min(pianos, PIANO.length) - 1]);
    }
    return stresses(sign)
        ? OptionalDouble.empty()
        : OptionalDouble.of(FORTE[Math.min(sign.length(), FORTE.length) - 1]);
  }
}
