package dev.expressive.examples.cli;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Text;
import dev.expressive.core.performer.PartControls;
import dev.expressive.core.performer.Transport;
import dev.expressive.examples.live.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options of {@code render} and {@code play} for parts, transposition and the click. */
final class MixOptions {
  private static final Pattern WITH_STAFF = Pattern.compile("(.+):(\\d{1,2})");

  @Option(
      names = "--mute",
      paramLabel = "PART",
      description =
          "Leaves out a part, by name or number from 1; PART:2 is its second staff. May be repeated.")
  private List<String> muted = new ArrayList<>();

  @Option(
      names = "--solo",
      paramLabel = "PART",
      description = "Plays only this part. May be repeated.")
  private List<String> solo = new ArrayList<>();

  @Option(
      names = "--part-volume",
      paramLabel = "PART=0..1",
      description = "A part's volume. May be repeated.")
  private List<String> volumes = new ArrayList<>();

  @Option(
      names = "--part-intention",
      paramLabel = "PART=NAME",
      description = "A part's own intention. May be repeated.")
  private List<String> intentions = new ArrayList<>();

  @Option(
      names = "--transpose",
      paramLabel = "SEMITONES",
      description = "Moves all but percussion.")
  private int semitones;

  @Option(
      names = "--tempo-factor",
      paramLabel = "0.1..4",
      description = "Plays this many times as fast.")
  private double tempoFactor = 1;

  @Option(names = "--click", description = "Adds a metronome that follows the rubato.")
  private boolean click;

  @Option(
      names = "--count-in",
      paramLabel = "BARS",
      description = "Bars of clicks before the music.")
  private int countIn;

  /** Refuses a wrong call before any input is read. */
  void check() {
    Require.between(semitones, -48, 48, "--transpose");
    Require.between(tempoFactor, 0.1, 4, "--tempo-factor");
    Require.between(countIn, 0, 8, "--count-in");
    volumes.forEach(MixOptions::volumeOf);
    intentions.forEach(given -> sidesOf(given, "--part-intention", "Violin=sad"));
  }

  boolean changesAnything() {
    return hasClicks()
        || semitones != 0
        || tempoFactor != 1
        || Stream.of(muted, solo, volumes, intentions).anyMatch(given -> !given.isEmpty());
  }

  boolean hasClicks() {
    return click || countIn > 0;
  }

  void apply(Piece piece, Transport transport) {
    if (hasClicks() && piece.recording() != null) {
      throw new ExpressiveException("is a recording, which takes no --click or --count-in");
    }
    muted.forEach(name -> partOf(transport, name).setMuted(true));
    solo.forEach(name -> partOf(transport, name).setSolo(true));
    volumes.forEach(
        given ->
            partOf(transport, given.substring(0, given.lastIndexOf('=')))
                .setVolume(volumeOf(given)));
    for (String given : intentions) {
      List<String> sides = sidesOf(given, "--part-intention", "Violin=sad");
      partOf(transport, sides.get(0)).moveTo(sides.get(1));
    }
    transport.setTransposition(semitones);
    transport.setTempoFactor(tempoFactor);
    transport.setClick(click);
    transport.setCountIn(countIn);
  }

  /** A part whose own name ends as a staff's number would comes first. */
  static PartControls partOf(Transport transport, String name) {
    Matcher staff = WITH_STAFF.matcher(name);
    boolean whole =
        !staff.matches()
            || transport.parts().stream().anyMatch(part -> part.name().equalsIgnoreCase(name));
    return whole
        ? transport.part(name)
        : transport.part(staff.group(1)).staff(Integer.parseInt(staff.group(2)));
  }

  private static double volumeOf(String given) {
    String share = sidesOf(given, "--part-volume", "Drums=0.5").get(1);
    return Require.between(
        Decimals.parse(share)
            .orElseThrow(
                () ->
                    new ExpressiveException(
                        "--part-volume takes a number after the part, not " + Text.quote(share))),
        0,
        1,
        "--part-volume");
  }

  private static List<String> sidesOf(String given, String option, String example) {
    int equals = given.lastIndexOf('=');
    if (equals < 1) {
      throw new ExpressiveException(
          option + " takes a part and a value, as in " + example + ", not " + Text.quote(given));
    }
    return List.of(given.substring(0, equals), given.substring(equals + 1));
  }
}
