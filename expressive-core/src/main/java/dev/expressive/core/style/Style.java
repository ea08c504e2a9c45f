package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.internal.Strings;
import dev.expressive.core.internal.Text;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.internal.Fitted;
import dev.expressive.core.style.internal.Fitting;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A choice and weighting of modifiers, each under a name. Every style lists all the built-in ones;
 * those that it does not use have weight 0. Immutable.
 */
public final class Style {
  private static final double HEAVIEST = 10;
  private static final Style RULES = new Style(BuiltIns.ALL, "");

  private static final Lazy<Style> PIANIST = new Lazy<>(StyleFile::pianist);

  static final String FITTED = "fitted";

  private final List<Member> members;
  private final String notice;

  record Member(String name, CueModifier modifier, double weight) {
    Member weighted(double other) {
      return new Member(
          name, modifier, Require.between(other, 0, HEAVIEST, "the weight of " + name));
    }
  }

  Style(List<Member> members, String notice) {
    this.members = List.copyOf(members);
    this.notice = notice;
  }

  /**
   * Every cue, and the rules for what is not marked. Its one fitted part, the drummer, is under CC
   * BY 4.0.
   */
  public static Style rules() {
    return RULES;
  }

  /**
   * As written: tempo marks, dynamics, hairpins, grace notes and marked pedalling, and no
   * deviation.
   */
  public static Style nominal() {
    return RULES.map(member -> member.weighted(BuiltIns.NOMINAL.contains(member.name()) ? 1 : 0));
  }

  /**
   * The style fitted to real pianists. It needs the module {@code expressive-piano-style}, whose
   * data is licensed for non-commercial use only: see its {@link #notice()}.
   */
  public static Style pianist() {
    return PIANIST.get();
  }

  /**
   * A style fitted to performances that are tied to their scores, by {@code Alignment} or {@code
   * MatchFile}; those of one piece share one {@link Score}. It keeps the explicit cues, and in
   * place of the rules has one modifier named "fitted". The same performances give the same style.
   */
  public static Style learn(List<Performance> performances) {
    return learn(performances, share -> {});
  }

  /** The same, telling the share of the work that is done, from 0 to 1. */
  public static Style learn(List<Performance> performances, DoubleConsumer progress) {
    Style cues =
        RULES.map(
            member ->
                member.weighted(
                    BuiltIns.REPLACED_BY_FITTING.contains(member.name()) ? 0 : member.weight()));
    Style before =
        new Style(cues.members.subList(0, cues.names().indexOf(BuiltIns.AFTER_FITTED)), "");
    return cues.withFitted(
        new Fitting((score, deviations) -> before.apply(score, deviations))
            .fit(performances, progress));
  }

  /** Reads a style file. */
  public static Style read(Path file) {
    return Storage.read(file, StyleFile::read);
  }

  /** Reads a style file, and leaves the stream open. */
  public static Style read(InputStream in) {
    return Storage.read(in, StyleFile::read);
  }

  /**
   * Writes a style file, which cannot hold modifiers of one's own. A failure leaves an existing
   * file as it was.
   */
  public void write(Path file) {
    Storage.write(file, out -> StyleFile.write(this, out));
  }

  /** Writes a style file, which cannot hold modifiers of one's own, and leaves the stream open. */
  public void write(OutputStream stream) {
    Storage.write(stream, out -> StyleFile.write(this, out));
  }

  /** With one more modifier, which acts last. */
  public Style with(CueModifier modifier) {
    int number = 1;
    while (Names.find("custom-" + number, names()).isPresent()) {
      number++;
    }
    return with("custom-" + number, modifier);
  }

  /** With a modifier at weight 1: in the place of the one of this name, or else last. */
  public Style with(String name, CueModifier modifier) {
    Objects.requireNonNull(modifier);
    if (Names.find(name, names()).isPresent()) {
      return map(
          member ->
              Names.same(member.name(), name) ? new Member(member.name(), modifier, 1) : member);
    }
    return new Style(
        Stream.concat(members.stream(), Stream.of(new Member(name, modifier, 1))).collect(toList()),
        notice);
  }

  /** With a modifier's weight, from 0 for off to 10. */
  public Style withWeight(String name, double weight) {
    String known = member(name).name();
    return map(member -> member.name().equals(known) ? member.weighted(weight) : member);
  }

  /** With a modifier turned off. */
  public Style without(String name) {
    return withWeight(name, 0);
  }

  /** With every modifier of a kind turned off. */
  public Style without(Predicate<CueModifier> kind) {
    return map(member -> kind.test(member.modifier()) ? member.weighted(0) : member);
  }

  /** With a notice that goes wherever its file goes, such as the credit and licence of its data. */
  public Style withNotice(String text) {
    return new Style(members, Strings.strip(text));
  }

  /** May be empty. */
  public String notice() {
    return notice;
  }

  /** Its modifiers' names, in the order that they act. */
  public List<String> names() {
    return members.stream().map(Member::name).collect(toList());
  }

  /** A modifier's weight. */
  public double weightOf(String name) {
    return member(name).weight();
  }

  /**
   * Applies each modifier in turn, at its weight.
   *
   * @throws ExpressiveException naming a modifier that asks for the impossible
   */
  public void apply(Score score, Deviations deviations) {
    apply(score, deviations, name -> {});
  }

  /** The same, telling the name of each modifier when it has acted. */
  public void apply(Score score, Deviations deviations, Consumer<String> acted) {
    for (Member member : members) {
      if (member.weight() > 0) {
        try {
          member.modifier().apply(score, deviations.weighted(member.weight()));
          acted.accept(member.name());
        } catch (ExpressiveException e) {
          throw e.at("modifier " + Text.quote(member.name()));
        }
      }
    }
  }

  Style withFitted(Fitted fitted) {
    List<Member> all = new ArrayList<>(members);
    all.add(names().indexOf(BuiltIns.AFTER_FITTED), new Member(FITTED, fitted, 1));
    return new Style(all, notice);
  }

  List<Member> members() {
    return members;
  }

  private Member member(String name) {
    return members.get(names().indexOf(Names.require("modifier", name, names())));
  }

  private Style map(UnaryOperator<Member> change) {
    return new Style(members.stream().map(change).collect(toList()), notice);
  }
}
