package dev.expressive.core.musicxml;

import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.Lists;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Dynamics that differ from pass to pass: "f-p", "f (2nd time p)", "1st x f, 2nd x p". */
final class PassDynamics {
  private static final Pattern PAIR =
      Pattern.compile("\\(?\\s*([mpf]{1,5})\\s*[-–—/(]\\s*([mpf]{1,5})\\s*\\)?");

  private PassDynamics() {}

  /** Adds the signs and pass phrases of a direction in their order, if it has both and no more. */
  static boolean read(String text, double quarter, int staff, Signs signs) {
    if (DynamicSign.isSign(text)) { // nearly always, and the patterns are slow
      return false;
    }
    Matcher pair = PAIR.matcher(text);
    if (pair.matches() && DynamicSign.isSign(pair.group(1)) && DynamicSign.isSign(pair.group(2))) {
      signs.add(Cue.dynamic(quarter, pair.group(1)).onStaff(staff));
      signs.add(Cue.dynamic(quarter, pair.group(2)).onStaff(staff), Passes.LATER, 0);
      return true;
    } else if (!PassPhrase.in(text).isPresent()) {
      return false;
    }
    List<Cue> cues = new ArrayList<>();
    StringJoiner phrase = new StringJoiner(" ");
    for (String word : Words.of(text.replace('×', 'x')).each()) {
      if (DynamicSign.isSign(word)) {
        cues.add(Cue.words(quarter, phrase.toString()));
        cues.add(Cue.dynamic(quarter, word));
        phrase = new StringJoiner(" ");
      } else {
        phrase.add(word);
      }
    }
    cues.add(Cue.words(quarter, phrase.toString()));
    cues.removeIf(cue -> cue.text().isEmpty());
    boolean whole = cues.size() > 1 && cues.stream().allMatch(PassDynamics::takesPart);
    if (whole) {
      cues.forEach(cue -> signs.add(cue.onStaff(staff)));
    }
    return whole;
  }

  /** Gives each bare pass phrase of one part's bar to the dynamic that it stands beside. */
  static void settle(WrittenBar bar) {
    if (!Lists.any(bar.cues, cue -> passesIn(cue.cue()).isPresent())) {
      return;
    }
    Map<Double, List<WrittenCue>> places =
        bar.cues.stream()
            .filter(cue -> takesPart(cue.cue()))
            .collect(
                Collectors.groupingBy(
                    cue -> cue.cue().quarter(), TreeMap::new, Collectors.toList()));
    bar.cues.removeIf(cue -> takesPart(cue.cue()));
    places.values().forEach(place -> bar.cues.addAll(settled(place)));
  }

  /** A phrase speaks of the sign after it, unless the row ends with a phrase. */
  private static List<WrittenCue> settled(List<WrittenCue> row) {
    int side = passesIn(row.get(row.size() - 1).cue()).isPresent() ? 1 : -1;
    List<WrittenCue> settled = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      WrittenCue each = row.get(i);
      boolean labelled =
          each.cue().kind() == Cue.Kind.DYNAMIC && i + side >= 0 && i + side < row.size();
      Optional<Passes> passes = labelled ? passesIn(row.get(i + side).cue()) : Optional.empty();
      settled.add(new WrittenCue(each.cue(), passes.orElse(each.passes()), 0));
    }
    // At one place the last dynamic holds, so the one for all passes goes first.
    settled.sort(Comparator.comparing(cue -> !cue.passes().isAll()));
    return settled;
  }

  private static boolean takesPart(Cue cue) {
    return cue.kind() == Cue.Kind.DYNAMIC || passesIn(cue).isPresent();
  }

  private static Optional<Passes> passesIn(Cue cue) {
    return cue.kind() == Cue.Kind.WORDS
        ? PassPhrase.in(cue.text())
            .filter(phrase -> phrase.gist().isEmpty())
            .map(PassPhrase::passes)
        : Optional.empty();
  }
}
