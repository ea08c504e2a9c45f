package dev.expressive.examples.programs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.score.Score;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdaptiveMusicTest {
  private static final Score MINUET = MusicXml.read(Path.of("samples/petzold-minuet.musicxml"));

  @Test
  void dangerMakesTheMusicFasterAndLouder() {
    List<Integer> safe = play(20, 0).velocities;
    List<Integer> ambushed = play(20, 1).velocities;

    assertThat((double) ambushed.size()).isGreaterThan(1.1 * safe.size());
    assertThat(Strikes.mean(ambushed)).isGreaterThan(Strikes.mean(safe) + 10);
  }

  @Test
  void theMusicGoesRoundAndLeavesNoKeyDown() {
    Strikes heard = play(300, 0.5);

    assertThat(heard.velocities).hasSizeGreaterThan(2 * MINUET.notes().size());
    assertThat(heard.keysDown).isEmpty();
  }

  private static Strikes play(int seconds, double danger) {
    Strikes heard = new Strikes();
    try (AdaptiveMusic music = new AdaptiveMusic(MINUET, heard)) {
      for (int frame = 0; frame < 50 * seconds; frame++) {
        music.update(Duration.ofMillis(20), danger);
      }
    }
    return heard;
  }
}
