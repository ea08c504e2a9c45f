package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Strings;
import dev.expressive.core.score.Cue;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the syllables under a note, one for each verse. */
final class Lyrics {
  /** A line's number, also as in "part1verse2". */
  private static final Pattern VERSE = Pattern.compile("(\\d{1,3})$");

  /** The "1." before a verse is not sung. */
  private static final Pattern PRINTED_NUMBER = Pattern.compile("^\\d{1,2}\\.[\\s\\u00A0]*(?=\\S)");

  private Lyrics() {}

  /** Tells whether there was any. */
  static boolean read(Element note, double quarter, Signs signs) {
    int line = 0;
    for (Element lyric : note.children("lyric")) {
      StringJoiner text = new StringJoiner(" ");
      String syllabic = "single";
      for (Element piece : lyric.children()) {
        if (piece.name().equals("text") && !Strings.isBlank(piece.text())) {
          text.add(piece.text());
        } else if (piece.name().equals("syllabic")) {
          syllabic = piece.text();
        }
      }
      if (text.length() > 0) {
        Matcher number = VERSE.matcher(lyric.attribute("number"));
        line = number.find() ? Math.max(1, Integer.parseInt(number.group(1))) : line + 1;
        String syllable =
            PRINTED_NUMBER.matcher(Element.shortened(text.toString())).replaceFirst("");
        boolean endsWord = !syllabic.equals("begin") && !syllabic.equals("middle");
        signs.add(Cue.lyric(quarter, syllable, endsWord), Passes.of(lyric), line);
      }
    }
    return line > 0;
  }
}
