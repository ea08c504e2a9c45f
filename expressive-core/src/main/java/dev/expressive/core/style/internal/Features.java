package dev.expressive.core.style.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Note;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Named columns of numbers, for each chord or for each note. A style file names the ones that its
 * trees use, so a feature once released keeps its name and its meaning, and new ones get new names.
 */
final class Features {
  /** The one column that other features are made of. */
  static final String SILENCE = "silence";

  private final Outline outline;
  private final @Nullable BiConsumer<String, float[]> taker;
  private final Map<String, float[]> ofChords = new LinkedHashMap<>();
  private final Map<String, float[]> ofNotes = new LinkedHashMap<>();

  private Features(Outline outline, @Nullable BiConsumer<String, float[]> taker) {
    this.outline = outline;
    this.taker = taker;
  }

  static Features of(Outline outline) {
    Features features = new Features(outline, null);
    features.describeChords();
    features.describeNotes();
    return features;
  }

  /**
   * Hands each column over as it is made, since all of them together are large. Two threads may
   * call the taker at once.
   */
  static void forEach(Outline outline, BiConsumer<String, float[]> taker) {
    Stream.<Runnable>of(
            new Features(outline, taker)::describeChords,
            new Features(outline, taker)::describeNotes)
        .parallel()
        .forEach(Runnable::run);
  }

  private void describeChords() {
    TextureFeatures.add(outline, this);
    FormFeatures.add(outline, this);
    HarmonyFeatures.add(outline, this);
  }

  private void describeNotes() {
    Lines voices = new Lines(outline, note -> (long) note.part() << 32 | note.voice());
    Lines hands = new Lines(outline, note -> (long) note.part() << 32 | note.staff());
    NoteFeatures.add(outline, voices, hands, this);
    RepetitionFeatures.add(outline, voices, this);
    ContourFeatures.add(outline, voices, hands, this);
    IdiomFeatures.add(outline, this);
  }

  void chords(String name, IntToDoubleFunction value) {
    put(ofChords, name, column(outline.chords.size(), value));
  }

  void chords(String name, double[] values) {
    float[] column = new float[outline.chords.size()];
    for (int chord = 0; chord < column.length; chord++) {
      column[chord] = (float) values[chord];
    }
    put(ofChords, name, column);
  }

  /** The values, and under further names those of the chords so many places on. */
  void chordsAround(String name, double[] values, int... offsets) {
    chords(name, values);
    for (int offset : offsets) {
      chords(
          name + (offset > 0 ? "+" : "") + offset,
          chord -> values[Maths.clamp(chord + offset, 0, values.length - 1)]);
    }
  }

  void notes(String name, IntToDoubleFunction value) {
    put(ofNotes, "note." + name, column(outline.notes.size(), value));
  }

  void flags(String name, Predicate<Note> holds) {
    notes(name, i -> holds.test(outline.notes.get(i)) ? 1 : 0);
  }

  static boolean isOfNotes(String name) {
    return name.startsWith("note.");
  }

  /** Those of chords first. */
  List<String> names() {
    return Stream.concat(ofChords.keySet().stream(), ofNotes.keySet().stream()).collect(toList());
  }

  float[] get(String name) {
    return Objects.requireNonNull((isOfNotes(name) ? ofNotes : ofChords).get(name), name);
  }

  private void put(Map<String, float[]> columns, String name, float[] column) {
    if (taker != null) {
      taker.accept(name, column);
    }
    if (taker == null || name.equals(SILENCE)) {
      columns.put(name, column);
    }
  }

  private static float[] column(int count, IntToDoubleFunction value) {
    float[] column = new float[count];
    for (int i = 0; i < count; i++) {
      column[i] = (float) value.applyAsDouble(i);
    }
    return column;
  }
}
