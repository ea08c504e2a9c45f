package dev.expressive.examples.programs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.Playhead;
import dev.expressive.core.score.Score;
import dev.expressive.midi.Player;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class PracticeTest {
  @Test
  void theBarsGoRoundFasterEachTimeWithoutTheRightHand() {
    Score minuet = MusicXml.read(Path.of("samples/petzold-minuet.musicxml"));
    Strikes heard = new Strikes();
    List<String> bars = new ArrayList<>();
    try (Player player = Player.of(Performer.of(minuet)).to(heard).driven()) {
      Practice.drill(player, 3, 4, bar -> bars.add(bar.number()));
      while (bars.size() < 11) {
        player.advance(Duration.ofMillis(10));
      }
      assertThat(player.tempoFactor()).isEqualTo(1);
    }
    long leftHand = minuet.notesBetween(6, 12).stream().filter(note -> note.staff() == 2).count();
    assertThat(bars).startsWith("3", "4", "3", "4");
    int clicks = 3 + 5 * 6 + 1;
    assertThat((long) heard.velocities.size())
        .isBetween(clicks + 5 * leftHand, clicks + 5 * leftHand + 1);
    assertThat(heard.keysDown).isEmpty();
  }

  @Test
  void aPupilIsFollowedAccompaniedAndToldWhatToWorkOn() {
    Score score = MusicXml.read(Path.of("samples/petzold-minuet.musicxml"));
    List<PlayedNote> notes =
        new ArrayList<>(
            Performer.of(score).perform().notes().stream()
                .filter(note -> note.staff() == 1 && note.written().orElseThrow().quarter() < 12)
                .toList());
    notes.remove(6);
    List<String> pages = new ArrayList<>();
    BiConsumer<Integer, Double> keys = Practice.turnPages(score, bar -> pages.add(bar.number()));
    notes.forEach(note -> keys.accept(note.key(), note.onsetSeconds()));
    assertThat(pages.stream().distinct()).containsExactly("1", "2", "3", "4");
    Playhead music = Playhead.of(Performer.of(score));
    Practice.playAlong(music, false);
    assertThat(music.playAlong(Performance.of(notes)).notes())
        .hasSizeGreaterThan(4)
        .allMatch(note -> note.staff() == 2);
    assertThat(Practice.barsToWorkOn(score, Performance.of(notes)))
        .extracting(bar -> bar.bar().number())
        .containsExactly("2");
  }
}
