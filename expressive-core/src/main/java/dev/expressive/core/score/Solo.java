package dev.expressive.core.score;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.PartLookup;
import dev.expressive.core.internal.Require;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Which notes of a score a person plays: all of them, a part, or a staff such as one hand. */
public final class Solo {
  private static final int ANY = -1;
  private static final Solo ALL = new Solo(score -> List.of(), ANY);

  /** The indices of the parts; none for all. */
  private final Function<Score, List<Integer>> parts;

  private final int staff;

  private Solo(Function<Score, List<Integer>> parts, int staff) {
    this.parts = parts;
    this.staff = staff;
  }

  /** Every note. */
  public static Solo all() {
    return ALL;
  }

  /** The parts of this name, or else the part of this number from 1. */
  public static Solo part(String name) {
    Objects.requireNonNull(name);
    return new Solo(
        score ->
            PartLookup.named(
                namesIn(score), index -> score.parts().get(index).isPercussion(), name),
        ANY);
  }

  /** The part at this index of {@link Score#parts()}. */
  public static Solo part(int index) {
    return new Solo(score -> List.of(PartLookup.at(namesIn(score), index)), ANY);
  }

  /** A staff, counted from 1 at the top of the page: in piano music 2 is the left hand. */
  public static Solo staff(int number) {
    return ALL.onStaff(number);
  }

  /** One staff of these parts, counted from 1 at their top. */
  public Solo onStaff(int number) {
    return new Solo(parts, (int) Require.positive(number, "a staff's number"));
  }

  /**
   * The notes that it means in a score, in their order.
   *
   * @throws ExpressiveException if the score has no such part or staff, or that has no notes
   */
  public List<Note> notesIn(Score score) {
    List<Integer> chosen = parts.apply(score);
    int[] stavesAbove = new int[score.parts().size()];
    int staves = 0;
    for (int part = 0; part < stavesAbove.length; part++) {
      boolean counts = chosen.isEmpty() || chosen.contains(part);
      stavesAbove[part] = counts ? staves : ANY;
      staves += counts ? score.parts().get(part).staves() : 0;
    }
    List<Note> notes =
        score.notes().stream()
            .filter(note -> stavesAbove[note.part()] != ANY && !note.has(Mark.SLASH))
            .filter(
                note ->
                    staff == ANY
                        || (stavesAbove[note.part()] + note.staff() == staff
                            && isOnItsPage(score, note)))
            .collect(toList());
    if (notes.isEmpty()) {
      throw new ExpressiveException(
          staff > staves
              ? "there is no staff " + staff + ": the last is " + staves
              : "the solo has no notes");
    }
    return notes;
  }

  /** A score built in code may put notes on staves that its part does not declare. */
  private static boolean isOnItsPage(Score score, Note note) {
    return note.staff() <= score.partOf(note).staves() || note.part() + 1 == score.parts().size();
  }

  private static List<String> namesIn(Score score) {
    return score.parts().stream().map(Part::name).collect(toList());
  }
}
