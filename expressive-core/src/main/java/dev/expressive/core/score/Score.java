package dev.expressive.core.score;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.FrozenList;
import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A piece as it is written, in playing order. It is read from MusicXML or MIDI, or built in code:
 *
 * <pre>{@code
 * Score score = Score.builder()
 *     .add(Note.of(72, 0, 2), Note.of(76, 2, 1), Note.of(79, 3, 1, Mark.STACCATO))
 *     .add(Cue.words(0, "Allegro"), Cue.dynamic(0, "p"), Cue.slur(0, 2))
 *     .build();
 * }</pre>
 */
public final class Score {
  private static final Comparator<Note> NOTE_ORDER =
      (one, other) -> {
        int order = Double.compare(one.quarter(), other.quarter());
        order = order != 0 ? order : Integer.compare(rank(one), rank(other));
        return order != 0 ? order : Double.compare(one.pitch(), other.pitch());
      };

  private static final Comparator<Cue> CUE_ORDER =
      Comparator.comparingDouble(Cue::quarter)
          .thenComparing(cue -> cue.kind() != Cue.Kind.MOVEMENT);

  private static final List<Cue> NO_CUES = FrozenList.owning(new Cue[0]);

  private final String title;
  private final List<Part> parts;
  private final List<Note> notes;
  private final List<Cue> cues;
  private final List<Bar> bars;
  private final List<String> warnings;
  private final double endQuarter;
  private final double[] noteStarts;
  private final double[] barStarts;
  private final Map<Cue.Kind, List<Cue>> cuesByKind = new EnumMap<>(Cue.Kind.class);
  private final Lazy<List<List<Note>>> onsets = new Lazy<>(this::groupByOnset);
  private final Lazy<List<Movement>> movements = new Lazy<>(() -> Movement.allOf(this));
  private final Lazy<Techniques> techniques = new Lazy<>(() -> new Techniques(this));
  private final Lazy<TempoPlan> tempo = new Lazy<>(() -> new TempoPlan(this));
  private final Lazy<Voices> voices = new Lazy<>(() -> new Voices(this));
  private final Lazy<List<Harmony>> harmonies = new Lazy<>(() -> HarmonyFinder.find(this));
  private final Lazy<Map<Phrase.Level, List<Phrase>>> phrases =
      new Lazy<>(() -> PhraseFinder.find(this));

  private Score(Builder builder) {
    title = builder.title;
    parts =
        FrozenList.copyOf(builder.parts.isEmpty() ? List.of(Part.named("Piano")) : builder.parts);
    Note[] sorted = builder.notes.toArray(new Note[0]);
    Arrays.sort(sorted, NOTE_ORDER);
    noteStarts = new double[sorted.length];
    double end = 0;
    for (int i = 0; i < sorted.length; i++) {
      checkPart(sorted[i].part(), sorted[i]);
      sorted[i] = sorted[i].indexed(i);
      noteStarts[i] = sorted[i].quarter();
      end = Math.max(end, sorted[i].endQuarter());
    }
    notes = FrozenList.owning(sorted);
    endQuarter = end;
    Cue[] placed = builder.cues.toArray(new Cue[0]);
    Arrays.sort(placed, CUE_ORDER);
    cues = FrozenList.owning(placed);
    cues.forEach(cue -> checkPart(cue.part().orElse(0), cue));
    cues.forEach(cue -> cuesByKind.computeIfAbsent(cue.kind(), kind -> new ArrayList<>()).add(cue));
    cuesByKind.replaceAll((kind, list) -> FrozenList.copyOf(list));
    double lastChord = cues(Cue.Kind.CHORD).stream().mapToDouble(Cue::quarter).max().orElse(-1);
    bars = FrozenList.copyOf(builder.bars.reaching(Math.max(endQuarter, lastChord + 1e-3)));
    warnings = List.copyOf(builder.warnings);

    barStarts = bars.stream().mapToDouble(Bar::quarter).toArray();
  }

  /** Starts a score: unless told otherwise, one piano part in 4/4. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Starts a score that has all of this one, its parts and bars too: a new metre holds only after
   * the last.
   */
  public Builder toBuilder() {
    Builder builder = new Builder().title(title);
    builder.parts.addAll(parts);
    builder.notes.addAll(notes);
    builder.cues.addAll(cues);
    builder.bars.addAll(bars);
    builder.warnings.addAll(warnings);
    return builder;
  }

  /** This score with more cues. Like every new score, it has notes of its own. */
  public Score with(Cue... added) {
    return toBuilder().add(added).build();
  }

  /** This score without the chosen cues. */
  public Score without(Predicate<Cue> chosen) {
    Builder builder = toBuilder();
    builder.cues.removeIf(chosen);
    return builder.build();
  }

  /** This score with more signs on the chosen notes. */
  public Score with(Predicate<Note> chosen, Mark... marks) {
    Builder builder = toBuilder();
    builder.notes.replaceAll(
        note -> chosen.test(note) ? note.toBuilder().marks(marks).build() : note);
    return builder.build();
  }

  /** May be empty. */
  public String title() {
    return title;
  }

  /** From the top of the page. */
  public List<Part> parts() {
    return parts;
  }

  /** Whether it has notes, and keyboards play them all. */
  public boolean isForKeyboard() {
    return !notes.isEmpty() && notes.stream().allMatch(note -> partOf(note).isKeyboard());
  }

  /** Whether several parts play pitches, and not all of them on keyboards. */
  public boolean isForEnsemble() {
    return voices.get().isEnsemble();
  }

  /** The part that plays the note. */
  public Part partOf(Note note) {
    checkPart(note.part(), note);
    return parts.get(note.part());
  }

  /** How a note is played: as is written on it, or as the words before it say. */
  public Technique techniqueOf(Note note) {
    return techniques.get().of(note);
  }

  /** How a note's sound is made: by its own instrument or its part's, and plucked if pizzicato. */
  public Family familyOf(Note note) {
    Family family =
        note.program().isPresent() ? Family.of(note.program().getAsInt()) : partOf(note).family();
    return family == Family.BOWED && techniqueOf(note) == Technique.PIZZICATO
        ? Family.PLUCKED
        : family;
  }

  /** There is at least one. */
  public List<Movement> movements() {
    return movements.get();
  }

  /** The movement that holds a position, or the nearest. */
  public Movement movementAt(double quarter) {
    return latest(movements(), Movement::quarter, quarter).get();
  }

  /**
   * One movement, counted from 1, as a score of its own.
   *
   * @throws ExpressiveException if there is no such movement
   */
  public Score movement(int number) {
    int count = movements().size();
    if (number < 1 || number > count) {
      throw new ExpressiveException(
          "has "
              + count
              + (count == 1 ? " movement" : " movements")
              + ", and no movement "
              + number);
    }
    return count == 1 ? this : Excerpt.of(this, movements().get(number - 1));
  }

  /** By position; at one position the grace notes in their order, then from the lowest pitch. */
  public List<Note> notes() {
    return notes;
  }

  /** The notes that start at or after one position and before another. */
  public List<Note> notesBetween(double from, double to) {
    int first = Maths.ceilingIndex(noteStarts, from);
    return notes.subList(first, Math.max(first, Maths.ceilingIndex(noteStarts, to)));
  }

  /** The notes that carry a sign. */
  public Stream<Note> notesWith(Mark mark) {
    return notes.stream().filter(note -> note.has(mark));
  }

  /** The notes of all parts, grouped by where they start. */
  public List<List<Note>> onsets() {
    return onsets.get();
  }

  /** By position. */
  public List<Cue> cues() {
    return cues;
  }

  /** The cues of one kind, by position. */
  public List<Cue> cues(Cue.Kind kind) {
    return cuesByKind.getOrDefault(kind, NO_CUES);
  }

  /**
   * The notes that a cue stands over, in its part, staff and voice; empty if there are none. Words
   * without dashes reach to the end of their phrase.
   */
  public Optional<Span> spanOf(Cue cue) {
    double end = cue.endQuarter();
    if (cue.kind() == Cue.Kind.WORDS && end == cue.quarter()) {
      end = phraseAt(Phrase.Level.PHRASE, end).map(Phrase::endQuarter).orElse(endQuarter);
    } else if (cue.kind() == Cue.Kind.SLUR || end == cue.quarter()) {
      end = Math.nextUp(end);
    }
    List<Note> under =
        notesBetween(cue.quarter(), end).stream().filter(cue::isFor).collect(toList());
    return under.isEmpty() ? Optional.empty() : Optional.of(new Span(under));
  }

  /**
   * Where words that colour a passage stop holding: with their dashes, or else with the phrase that
   * they lead into.
   */
  public double reachOf(Cue words) {
    double from = words.quarter();
    if (words.endQuarter() > from) {
      return words.endQuarter();
    }
    double inside = from + barAt(from).metre().barQuarters();
    double end = phraseAt(Phrase.Level.PHRASE, inside).map(Phrase::endQuarter).orElse(inside);
    return Math.min(Math.max(inside, end), movementAt(from).endQuarter());
  }

  /** There is at least one. */
  public List<Bar> bars() {
    return bars;
  }

  /** The bar that holds a position, or the nearest. */
  public Bar barAt(double quarter) {
    return bars.get(Math.max(0, Maths.floorIndex(barStarts, quarter)));
  }

  /** Where the last sound ends. */
  public double endQuarter() {
    return endQuarter;
  }

  /**
   * Quarter notes a minute from each position where a mark or a word sets them; 120 without one.
   */
  public NavigableMap<Double, Double> tempos() {
    return tempo.get().tempos();
  }

  /** The tempos that no figure gives, by where each first holds. */
  public List<OpenTempo> openTempos() {
    return tempo.get().open();
  }

  /** Whether a mark or a word gives the opening tempo. */
  public boolean hasTempo() {
    return hasTempo(movements().get(0));
  }

  /** Whether a mark or a word gives a movement's opening tempo. */
  public boolean hasTempo(Movement movement) {
    return tempo.get().isMarked(movement);
  }

  /** Whether words are part of a tempo mark, as "con brio" is of "Allegro con brio". */
  public boolean isTempoMark(Cue words) {
    return tempo.get().isTempoMark(words, barAt(words.quarter()).metre());
  }

  /** The written tempo at a position, in quarter notes a minute. */
  public double tempoAt(double quarter) {
    return tempo.get().tempoAt(quarter);
  }

  /** The nominal time of a position: by the written tempos alone. */
  public double secondsAt(double quarter) {
    return tempo.get().secondsAt(quarter);
  }

  /** For each pitched voice its chords in order, each from the lowest note. No grace notes. */
  public List<List<List<Note>>> voices() {
    return voices.get().chordsByVoice();
  }

  /** In every voice, each move from a top note to the next with no rest between. */
  public Stream<Step> melodicSteps() {
    return voices.get().steps();
  }

  /** The leading line, one note at a time: an estimate. In an ensemble it passes between parts. */
  public List<Note> melody() {
    return voices.get().melody();
  }

  /** Whether the note is in {@link #melody()}. */
  public boolean isMelody(Note note) {
    return voices.get().isMelody(note);
  }

  /** The chords in order: an estimate. */
  public List<Harmony> harmonies() {
    return harmonies.get();
  }

  /** The chord at a position, or the nearest before it; empty where there are no pitched notes. */
  public Optional<Harmony> harmonyAt(double quarter) {
    return latest(harmonies(), Harmony::quarter, quarter);
  }

  /** One level of the hierarchy of phrases, in order. */
  public List<Phrase> phrases(Phrase.Level level) {
    return phrases.get().getOrDefault(level, List.of());
  }

  /** The phrase of a level at a position, or the nearest; empty where there is no melody. */
  public Optional<Phrase> phraseAt(Phrase.Level level, double quarter) {
    return latest(phrases(level), Phrase::quarter, quarter);
  }

  /** What the reader passed over or mended, each with its place. */
  public List<String> warnings() {
    return warnings;
  }

  private static <T> Optional<T> latest(List<T> items, ToDoubleFunction<T> start, double quarter) {
    int index = Maths.floorIndex(items.size(), i -> start.applyAsDouble(items.get(i)), quarter);
    return items.isEmpty() ? Optional.empty() : Optional.of(items.get(Math.max(0, index)));
  }

  private static int rank(Note note) {
    return note.isGrace() ? note.graceOrder() : Integer.MAX_VALUE;
  }

  private void checkPart(int index, Object user) {
    if (index >= parts.size()) {
      throw new ExpressiveException(
          "the " + user + " is in part " + index + ", but the last part is " + (parts.size() - 1));
    }
  }

  private List<List<Note>> groupByOnset() {
    List<List<Note>> groups = new ArrayList<>();
    for (int from = 0, to = 0; from < notes.size(); from = to) {
      while (to < notes.size() && noteStarts[to] == noteStarts[from]) {
        to++;
      }
      groups.add(notes.subList(from, to));
    }
    return FrozenList.copyOf(groups);
  }

  /** Gathers a score. Notes and cues may come in any order; bars come in playing order. */
  public static final class Builder {
    private String title = "";
    private final List<Part> parts = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final List<Cue> cues = new ArrayList<>();
    private final Bars bars = new Bars();
    private final List<String> warnings = new ArrayList<>();

    private Builder() {}

    /** Sets the title. */
    public Builder title(String title) {
      this.title = Strings.strip(title);
      return this;
    }

    /** Adds parts, which notes and cues refer to by index from 0. */
    public Builder add(Part... added) {
      parts.addAll(List.of(added));
      return this;
    }

    /** Adds notes. */
    public Builder add(Note... added) {
      Limits.checkNotes((long) notes.size() + added.length);
      notes.addAll(List.of(added));
      return this;
    }

    /** Adds cues. */
    public Builder add(Cue... added) {
      cues.addAll(List.of(added));
      return this;
    }

    /** Sets the time signature of the bars still to come. */
    public Builder metre(Metre metre) {
      bars.metre(metre);
      return this;
    }

    /** Sets the key signature of the bars still to come: sharps, or minus the number of flats. */
    public Builder key(int fifths) {
      return key(fifths, false);
    }

    /** The same, saying whether the key is minor. */
    public Builder key(int fifths, boolean minor) {
      bars.key(fifths, minor);
      return this;
    }

    /** Starts a movement with the next bar that is added, which may be a pickup. */
    public Builder movement(String heading) {
      bars.startMovement();
      return add(Cue.movement(bars.endQuarter(), heading));
    }

    /**
     * Adds a bar, such as a pickup. Full bars follow the last by themselves, as far as the notes
     * go.
     */
    public Builder bar(String number, double quarters) {
      bars.add(Objects.requireNonNull(number), quarters);
      return this;
    }

    /** Records what a reader passed over. */
    public Builder warn(String warning) {
      warnings.add(Objects.requireNonNull(warning));
      return this;
    }

    /** The score. */
    public Score build() {
      return new Score(this);
    }
  }
}
