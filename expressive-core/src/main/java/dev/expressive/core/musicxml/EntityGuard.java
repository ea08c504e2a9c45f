package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Refuses a document whose entities could expand to fill the memory, before the parser sees them.
 * Android's parser has no such limit. Scores hardly ever declare entities, so the bound is a coarse
 * one.
 */
final class EntityGuard {
  private static final String DECLARATION = "<!ENTITY";

  /** References within declarations. So many multiply an entity's length by 18 at most. */
  private static final int NESTED_AT_MOST = 8;

  /** Of the references in the document times the length of its declarations. */
  private static final long CHARACTERS_AT_MOST = 5_000_000;

  /** A character reference is harmless, unless it spells the start of another reference. */
  private static final Pattern REFERENCE =
      Pattern.compile("%|&(?!#|(?:amp|lt|gt|quot|apos);)|&#(?:0*3[78]|x0*2[56]);");

  /** An entity's name, and its value in either kind of quotes. */
  private static final Pattern VALUE =
      Pattern.compile("<!ENTITY\\s[^\"'>]*(?:\"([^\"]*)|'([^']*))");

  private final StringBuilder prolog = new StringBuilder();
  private int declaredLength;
  private long references;

  /** Is shown all that the parser will be. */
  void check(char[] characters, int offset, int count, boolean beforeRoot) {
    if (beforeRoot) {
      int searched = Math.max(0, prolog.length() - DECLARATION.length());
      prolog.append(characters, offset, count);
      if (declaredLength > 0 || prolog.indexOf(DECLARATION, searched) >= 0) {
        readDeclarations();
      }
    }
    for (int i = offset; declaredLength > 0 && i < offset + count; i++) {
      references += characters[i] == '&' || characters[i] == '%' ? 1 : 0;
    }
    refuseIf(references * declaredLength > CHARACTERS_AT_MOST);
  }

  private void readDeclarations() {
    refuseIf(prolog.length() > CHARACTERS_AT_MOST / 10);
    int nested = 0;
    declaredLength = 1;
    for (Matcher declared = VALUE.matcher(prolog); declared.find(); ) {
      String value = Objects.requireNonNullElse(declared.group(1), declared.group(2));
      declaredLength += value.length();
      for (Matcher reference = REFERENCE.matcher(value); reference.find(); ) {
        refuseIf(++nested > NESTED_AT_MOST);
      }
    }
  }

  private static void refuseIf(boolean exceeded) {
    if (exceeded) {
      throw new ExpressiveException("its entities expand past the limit");
    }
  }
}
