package dev.expressive.core.style.internal;

import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a drummer can see of each stroke in a pattern. Neither its velocity nor its exact time is
 * among it.
 */
final class DrumFeatures {
  /** The limbs and drums that are played alike. */
  enum Drum {
    KICK(35, 36),
    SNARE(38, 40),
    SIDE_STICK(37, 39),
    CLOSED_HAT(42),
    PEDAL_HAT(44),
    OPEN_HAT(46),
    RIDE(51, 59),
    BELL(53),
    CRASH(49, 52, 55, 57),
    TOM(41, 43, 45, 47, 48, 50);

    @SuppressWarnings("ImmutableEnumChecker") // from List.of
    private final List<Integer> keys;

    Drum(Integer... keys) {
      this.keys = List.of(keys);
    }

    /** Hand percussion is taken for a closed hi-hat, which keeps time as it does. */
    static Drum of(int key) {
      return Arrays.stream(values())
          .filter(drum -> drum.keys.contains(key))
          .findFirst()
          .orElse(CLOSED_HAT);
    }
  }

  /** Places are counted in twelfths of a quarter note, which holds sixteenths and triplets. */
  private static final int TICKS = 12;

  private static final int FARTHEST_TICKS = 8 * TICKS;
  private static final Drum[] BY_KEY =
      IntStream.range(0, 128).mapToObj(Drum::of).toArray(Drum[]::new);

  private final List<Note> strokes;
  private final Drum[] drums;
  private final int[] ticks;
  private final int[] inBar;

  /** For each drum, the ticks on which it is struck, and how often on each tick of the bar. */
  private final BitSet[] struck = new BitSet[Drum.values().length];

  private final int[][] counts = new int[struck.length][FARTHEST_TICKS];
  private final BitSet any = new BitSet();
  private final double barCount;
  private final List<float[]> columns = new ArrayList<>();

  /** A column for each feature. The model refers to them by their order. */
  static List<float[]> of(Score score, List<Note> strokes) {
    DrumFeatures features = new DrumFeatures(score, strokes);
    features.addPlace(score);
    features.addNeighbours(score);
    features.addHabits();
    return features.columns;
  }

  private DrumFeatures(Score score, List<Note> strokes) {
    this.strokes = strokes;
    drums = strokes.stream().map(note -> BY_KEY[note.key()]).toArray(Drum[]::new);
    ticks =
        strokes.stream()
            .mapToInt(note -> FARTHEST_TICKS + (int) Math.round(TICKS * note.quarter()))
            .toArray();
    inBar =
        strokes.stream()
            .mapToInt(
                note ->
                    (int)
                            Math.round(
                                TICKS * score.barAt(note.quarter()).sinceDownbeat(note.quarter()))
                        % FARTHEST_TICKS)
            .toArray();
    barCount =
        (double) strokes.stream().map(note -> score.barAt(note.quarter())).distinct().count();
    Arrays.setAll(struck, drum -> new BitSet());
    for (int i = 0; i < drums.length; i++) {
      struck[drums[i].ordinal()].set(ticks[i]);
      any.set(ticks[i]);
      counts[drums[i].ordinal()][inBar[i]]++;
    }
  }

  private void add(IntToDoubleFunction value) {
    float[] column = new float[strokes.size()];
    for (int i = 0; i < column.length; i++) {
      column[i] = (float) value.applyAsDouble(i);
    }
    columns.add(column);
  }

  private void flag(IntPredicate holds) {
    add(i -> holds.test(i) ? 1 : 0);
  }

  private void addPlace(Score score) {
    for (Drum drum : Drum.values()) {
      flag(i -> drums[i] == drum);
      flag(i -> drums[i] != drum && struck[drum.ordinal()].get(ticks[i]));
    }
    add(i -> drums[i].ordinal());
    flag(i -> strokes.get(i).key() == 40); // a rimshot on many kits
    add(i -> inBar[i]);
    add(i -> inBar[i] % TICKS);
    add(i -> inBar[i] % (TICKS / 2));
    add(i -> (inBar[i] + TICKS) % (2 * TICKS));
    add(i -> score.barAt(strokes.get(i).quarter()).strengthAt(strokes.get(i).quarter()));
    add(i -> score.tempoAt(strokes.get(i).quarter()));
    add(i -> Arrays.stream(struck).filter(places -> places.get(ticks[i])).count());
  }

  private void addNeighbours(Score score) {
    for (int way : new int[] {-1, 1}) {
      add(i -> distance(own(i), ticks[i], way));
      add(
          i ->
              distance(own(i), ticks[i], way)
                  * 60.0
                  / TICKS
                  / score.tempoAt(strokes.get(i).quarter()));
      add(i -> distance(any, ticks[i], way));
      for (Drum drum :
          List.of(Drum.KICK, Drum.SNARE, Drum.CLOSED_HAT, Drum.RIDE, Drum.CRASH, Drum.TOM)) {
        add(i -> distance(struck[drum.ordinal()], ticks[i], way));
      }
      for (int away : new int[] {TICKS / 2, 3 * TICKS / 4, TICKS, 2 * TICKS, 4 * TICKS}) {
        flag(i -> own(i).get(ticks[i] + way * away));
      }
    }
    for (int reach : new int[] {TICKS, 4 * TICKS}) {
      add(i -> own(i).get(ticks[i] - reach, ticks[i] + reach + 1).cardinality());
      add(i -> any.get(ticks[i] - reach, ticks[i] + reach + 1).cardinality());
    }
  }

  /** How the whole pattern uses each drum, which tells a backbeat from a ghost note. */
  private void addHabits() {
    double[] totals =
        Arrays.stream(counts).mapToDouble(places -> Arrays.stream(places).sum()).toArray();
    double[] most =
        Arrays.stream(counts)
            .mapToDouble(places -> Arrays.stream(places).max().getAsInt())
            .toArray();
    double[] offEighths =
        Arrays.stream(counts)
            .mapToDouble(
                places ->
                    IntStream.range(0, places.length)
                        .filter(tick -> tick % (TICKS / 2) != 0)
                        .map(tick -> places[tick])
                        .sum())
            .toArray();
    add(i -> counts[drums[i].ordinal()][inBar[i]] / barCount);
    add(i -> counts[drums[i].ordinal()][inBar[i]] / most[drums[i].ordinal()]);
    add(i -> totals[drums[i].ordinal()] / barCount);
    add(i -> offEighths[drums[i].ordinal()] / totals[drums[i].ordinal()]);
    for (Drum drum :
        List.of(Drum.KICK, Drum.SNARE, Drum.CLOSED_HAT, Drum.PEDAL_HAT, Drum.RIDE, Drum.TOM)) {
      add(i -> totals[drum.ordinal()] / barCount);
      add(i -> counts[drum.ordinal()][inBar[i]] / barCount);
    }
  }

  private BitSet own(int stroke) {
    return struck[drums[stroke].ordinal()];
  }

  private static int distance(BitSet places, int tick, int way) {
    int distance = 1;
    while (distance < FARTHEST_TICKS && !places.get(tick + way * distance)) {
      distance++;
    }
    return distance;
  }
}
