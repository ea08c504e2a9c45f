package dev.expressive.core.score;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Quarters;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Strings;
import dev.expressive.core.internal.Text;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A direction that stands at a place in a score, or over a stretch of it. A new cue holds for every
 * part, staff and voice until it is narrowed.
 */
public final class Cue {
  private static final int ALL = -1;

  private final Kind kind;
  private final double quarter;
  private final double endQuarter;
  private final Content content;
  private final int part;
  private final int staff;
  private final int voice;

  /** What a cue is. Later releases may add kinds. */
  public enum Kind {
    /** Any text: "Allegro", "rit.", "dolce". */
    WORDS,
    /**
     * A sign such as "p" or "sfz", which is its text, or a bare key velocity, which is its value.
     */
    DYNAMIC,
    /** Its text is "niente" if it starts from silence. */
    CRESCENDO,
    /** Its text is "niente" if it ends in silence. */
    DIMINUENDO,
    /** Its value is in quarter notes a minute. Its text is "playback" if it is not printed. */
    TEMPO,
    /** From the onset of its first note to the onset of its last. */
    SLUR,
    /** The sustaining pedal. Its value is how far it stays up: 0 for a full pedal. */
    PEDAL,
    /** Over the note or rest that is held. */
    FERMATA,
    /** Its value is the ratio of long to short; its text is "eighth" or "16th". */
    SWING,
    /** A double bar or a repeat sign. */
    SECTION,
    /** The music has jumped back to the position that is its value. */
    RETURN,
    /** A MIDI message to be sent there. */
    MESSAGE,
    /** The start of a movement, whose heading is its text. */
    MOVEMENT,
    /** Its value is the new tempo over the old. */
    METRIC_MODULATION,
    SOFT_PEDAL,
    SOSTENUTO_PEDAL,
    /** Its text is a syllable; its value is 1 if that ends a word. */
    LYRIC,
    /** A rehearsal mark, which is its text. */
    REHEARSAL,
    /** A chord symbol, which holds until the next. */
    CHORD,
    /** The end of the piece, with any silence after its last note. */
    END
  }

  /** The payload is a message or a chord symbol. */
  private record Content(String text, double value, @Nullable Object payload) {}

  private Cue(Kind kind, double from, double to, Content content, int part, int staff, int voice) {
    this.kind = kind;
    this.quarter = Quarters.of(from, "a cue's position");
    this.endQuarter = Require.between(Quarters.snap(to), quarter, Limits.QUARTERS, "a cue's end");
    this.content = content;
    this.part = part;
    this.staff = staff;
    this.voice = voice;
  }

  private static Cue at(Kind kind, double quarter, String text, double value) {
    return new Cue(kind, quarter, quarter, new Content(text, value, null), ALL, ALL, ALL);
  }

  /** Text at a place. */
  public static Cue words(double quarter, String text) {
    return at(Kind.WORDS, quarter, Strings.strip(text), 0);
  }

  /** A dynamic sign, such as "pp", "mf", "fp" or "sfz". */
  public static Cue dynamic(double quarter, String sign) {
    String plain = Names.fold(sign);
    if (!DynamicSign.isSign(plain)) {
      throw new ExpressiveException(Text.quote(sign) + " is not a dynamic sign");
    }
    return at(Kind.DYNAMIC, quarter, plain, 0);
  }

  /** A dynamic given as a key velocity. */
  public static Cue dynamic(double quarter, double velocity) {
    return at(Kind.DYNAMIC, quarter, "", Require.between(velocity, 1, 127, "a velocity"));
  }

  /** A hairpin that opens. */
  public static Cue crescendo(double from, double to) {
    return at(Kind.CRESCENDO, from, "", 0).until(to);
  }

  /** A hairpin that closes. */
  public static Cue diminuendo(double from, double to) {
    return at(Kind.DIMINUENDO, from, "", 0).until(to);
  }

  /** A hairpin from silence, or to silence. */
  public static Cue niente(double from, double to, boolean opens) {
    return at(opens ? Kind.CRESCENDO : Kind.DIMINUENDO, from, "niente", 0).until(to);
  }

  /** A change of tempo by a ratio: 2 where a half note takes over the pace of the quarter. */
  public static Cue metricModulation(double quarter, double newOverOld) {
    return at(
        Kind.METRIC_MODULATION,
        quarter,
        "",
        Require.between(newOverOld, 0.01, 100, "a ratio of tempos"));
  }

  /** A metronome mark, from 1 to 10,000 quarter notes a minute. */
  public static Cue tempo(double quarter, double quartersPerMinute) {
    return at(Kind.TEMPO, quarter, "", Require.between(quartersPerMinute, 1, 10_000, "a tempo"));
  }

  /**
   * A tempo that is not printed, but was stored for playback. Where it is just a notation program's
   * default for the words beside it, it leaves the tempo {@linkplain OpenTempo open}.
   */
  public static Cue playbackTempo(double quarter, double quartersPerMinute) {
    return at(Kind.TEMPO, quarter, "playback", tempo(quarter, quartersPerMinute).value());
  }

  /** A slur, from the onset of its first note to the onset of its last. */
  public static Cue slur(double firstOnset, double lastOnset) {
    return at(Kind.SLUR, firstOnset, "", 0).until(lastOnset);
  }

  /** The sustaining pedal, down at one place and up at another. */
  public static Cue pedal(double down, double up) {
    return at(Kind.PEDAL, down, "", 0).until(up);
  }

  /** The sustaining pedal, pressed to a depth from 0 to 1. */
  public static Cue pedal(double down, double up, double depth) {
    return at(Kind.PEDAL, down, "", 1 - Require.between(depth, 0, 1, "a pedal's depth")).until(up);
  }

  /** The soft pedal, down at one place and up at another. */
  public static Cue softPedal(double down, double up) {
    return at(Kind.SOFT_PEDAL, down, "", 0).until(up);
  }

  /** The sostenuto pedal, which holds the keys that are down when it is pressed. */
  public static Cue sostenutoPedal(double down, double up) {
    return at(Kind.SOSTENUTO_PEDAL, down, "", 0).until(up);
  }

  /** A syllable that is sung at a place. */
  public static Cue lyric(double quarter, String syllable, boolean endsWord) {
    return at(Kind.LYRIC, quarter, Strings.strip(syllable), endsWord ? 1 : 0);
  }

  /** A rehearsal mark. */
  public static Cue rehearsal(double quarter, String text) {
    return at(Kind.REHEARSAL, quarter, Strings.strip(text), 0);
  }

  /** A chord symbol. */
  public static Cue chord(double quarter, ChordSymbol chord) {
    Content content = new Content("", 0, Objects.requireNonNull(chord));
    return new Cue(Kind.CHORD, quarter, quarter, content, ALL, ALL, ALL);
  }

  /** The start of a movement. The first needs none, unless it has a heading. */
  public static Cue movement(double quarter, String title) {
    return at(Kind.MOVEMENT, quarter, Strings.strip(title), 0);
  }

  /** A fermata over the note or rest between two places. */
  public static Cue fermata(double from, double to) {
    return at(Kind.FERMATA, from, "", 0).until(to);
  }

  /** Swing from here on: 2 is a triplet feel and 1 is straight. */
  public static Cue swing(double quarter, double longOverShort, boolean sixteenths) {
    double ratio = Require.between(longOverShort, 0.1, 10, "a swing ratio");
    return at(Kind.SWING, quarter, sixteenths ? "16th" : "eighth", ratio);
  }

  /** Where the piece ends. No note is held beyond it, and a silence before it is kept. */
  public static Cue end(double quarter) {
    return at(Kind.END, quarter, "", 0);
  }

  /** The start of a new section. */
  public static Cue section(double quarter) {
    return at(Kind.SECTION, quarter, "", 0);
  }

  /** A jump back, after which tempo and dynamics are those of the earlier place. */
  public static Cue returnTo(double quarter, double earlier) {
    return at(
        Kind.RETURN,
        quarter,
        "",
        Quarters.snap(Require.between(earlier, 0, quarter, "the earlier place")));
  }

  /** A MIDI message, which goes to the first part unless the cue is put in another. */
  public static Cue message(double quarter, Message message) {
    return new Cue(
        Kind.MESSAGE,
        quarter,
        quarter,
        new Content("", 0, Objects.requireNonNull(message)),
        0,
        ALL,
        ALL);
  }

  /**
   * Reaching to a later place, as words with dashes do. A note that starts there is not under the
   * words.
   */
  public Cue until(double end) {
    return new Cue(kind, quarter, end, content, part, staff, voice);
  }

  /** At another place, with the same length. */
  public Cue movedTo(double start) {
    return new Cue(kind, start, start + (endQuarter - quarter), content, part, staff, voice);
  }

  /** For one part only, counted from 0. */
  public Cue inPart(int index) {
    return new Cue(
        kind,
        quarter,
        endQuarter,
        content,
        (int) Require.notNegative(index, "a part's index"),
        staff,
        voice);
  }

  /** Standing on one staff, counted from 1. */
  public Cue onStaff(int number) {
    return new Cue(
        kind,
        quarter,
        endQuarter,
        content,
        part,
        (int) Require.positive(number, "a staff's number"),
        voice);
  }

  /** For one voice only, counted from 1. */
  public Cue inVoice(int number) {
    return new Cue(
        kind,
        quarter,
        endQuarter,
        content,
        part,
        staff,
        (int) Require.positive(number, "a voice's number"));
  }

  /** What it is. */
  public Kind kind() {
    return kind;
  }

  /** Where it starts. */
  public double quarter() {
    return quarter;
  }

  /** Where it ends; its start if it has no extent. */
  public double endQuarter() {
    return endQuarter;
  }

  /** Its text, where its kind has one; else empty. */
  public String text() {
    return content.text();
  }

  /** Its number, where its kind has one; else 0. */
  public double value() {
    return content.value();
  }

  /** Its MIDI message, if it is of that kind. */
  public Optional<Message> message() {
    return content.payload() instanceof Message message ? Optional.of(message) : Optional.empty();
  }

  /** Its chord symbol, if it is of that kind. */
  public Optional<ChordSymbol> chord() {
    return content.payload() instanceof ChordSymbol chord ? Optional.of(chord) : Optional.empty();
  }

  /** The part that it is narrowed to, if any. */
  public OptionalInt part() {
    return part == ALL ? OptionalInt.empty() : OptionalInt.of(part);
  }

  /** The staff that it stands on, if any. */
  public OptionalInt staff() {
    return staff == ALL ? OptionalInt.empty() : OptionalInt.of(staff);
  }

  /** The voice that it is narrowed to, if any. */
  public OptionalInt voice() {
    return voice == ALL ? OptionalInt.empty() : OptionalInt.of(voice);
  }

  /** Whether it holds for the part. */
  public boolean isForPart(int index) {
    return part == ALL || part == index;
  }

  /** Whether it holds for the note's part, staff and voice, wherever the note is in time. */
  public boolean isFor(Note note) {
    return isForPart(note.part())
        && (staff == ALL || staff == note.staff())
        && (voice == ALL || voice == note.voice());
  }

  @Override
  public String toString() {
    return Strings.strip(kind.name().toLowerCase(Locale.ROOT) + " " + text())
        + " at quarter "
        + Decimals.of(quarter);
  }
}
