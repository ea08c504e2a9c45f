package dev.expressive.examples.programs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.midi.Player;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NotationPlaybackTest {
  private static final Score CALLS =
      Score.builder()
          .add(Note.of(72, 0, 2), Note.of(76, 2, 2))
          .add(Note.of(72, 4, 2), Note.of(76, 6, 2))
          .add(Note.of(79, 8, 4))
          .build();

  @Test
  void theCursorVisitsTheMelodyBarByBar() {
    List<String> visited = new ArrayList<>();

    play(CALLS, (bar, note) -> visited.add(bar.number() + ":" + note.key()));

    assertThat(visited).containsExactly("1:72", "1:76", "2:72", "2:76", "3:79");
  }

  @Test
  void onlyTheNotesOfTheEchoAreSofter() {
    List<Integer> plain = play(CALLS, (bar, note) -> {});
    List<Integer> echoed = play(CALLS.with(Cue.words(4, "eco").until(8)), (bar, note) -> {});

    assertThat(Strikes.mean(echoed.subList(2, 4)))
        .isLessThan(0.7 * Strikes.mean(plain.subList(2, 4)));
    assertThat(echoed.subList(0, 2)).isEqualTo(plain.subList(0, 2));
    assertThat(echoed.get(4)).isEqualTo(plain.get(4));
  }

  private static List<Integer> play(Score score, NotationPlayback.Page page) {
    Strikes heard = new Strikes();
    try (Player player = NotationPlayback.playback(score, page).to(heard).driven()) {
      player.advance(Duration.ofMinutes(1));
    }
    return heard.velocities;
  }
}
