package dev.expressive.core.score;

/** Makes a score of one movement, which then starts at position 0. */
final class Excerpt {
  private Excerpt() {}

  static Score of(Score score, Movement movement) {
    double start = movement.quarter();
    Score.Builder excerpt = Score.builder().title(score.title() + " " + movement.title());
    score.parts().forEach(excerpt::add);
    score.warnings().forEach(excerpt::warn);
    for (Bar bar : score.bars()) {
      double quarters =
          Math.min(bar.endQuarter(), movement.endQuarter()) - Math.max(bar.quarter(), start);
      if (quarters > 0) {
        excerpt.metre(bar.metre()).key(bar.fifths(), bar.isMinor()).bar(bar.number(), quarters);
      }
    }
    for (Note note : movement.notes()) {
      excerpt.add(note.toBuilder().quarter(note.quarter() - start).build());
    }
    // Volume, pan and programs that were sent earlier still hold.
    score.cues(Cue.Kind.MESSAGE).stream()
        .filter(cue -> cue.quarter() < start && cue.message().get().status() < 0xFF)
        .forEach(cue -> excerpt.add(cue.movedTo(0)));
    for (Cue cue : movement.cues()) {
      double quarter = cue.quarter() - start;
      excerpt.add(
          cue.kind() == Cue.Kind.RETURN
              ? Cue.returnTo(quarter, Math.max(0, cue.value() - start))
              : cue.movedTo(quarter));
    }
    return excerpt.build();
  }
}
