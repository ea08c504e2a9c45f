package dev.expressive.examples.programs;

import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Score;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Point;
import dev.expressive.midi.Player;
import java.nio.file.Path;
import java.time.Duration;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Synthesizer;

/**
 * A game's music: one piece goes round, calm in safety and angry in danger, on the game's clock.
 */
public final class AdaptiveMusic implements AutoCloseable {
  private static final ControlSpace MOODS = ControlSpace.valenceArousal();
  private static final Point SAFETY = MOODS.intention("calm").point();
  private static final Point DANGER = MOODS.intention("angry").point();
  private static final Duration FRAME = Duration.ofMillis(16);
  private static final double SECONDS_TO_TURN = 2;

  private final Player player;
  private double tension;

  /** Starts in safety. */
  public AdaptiveMusic(Score score, Receiver receiver) {
    player = Player.of(Performer.of(score).in(MOODS)).to(receiver).at("calm").driven();
    player.loop();
  }

  /** Plays one frame of the game. The mood follows the danger, from 0 to 1, without a jolt. */
  public void update(Duration elapsed, double danger) {
    double reach = elapsed.toNanos() / 1e9 / SECONDS_TO_TURN;
    tension += Math.max(-reach, Math.min(reach, danger - tension));
    player.moveTo(between(SAFETY.x(), DANGER.x()), between(SAFETY.y(), DANGER.y()));
    player.advance(elapsed);
  }

  private double between(double safe, double dangerous) {
    return safe + tension * (dangerous - safe);
  }

  @Override
  public void close() {
    player.close();
  }

  /** Takes a score and plays it for half a minute, with an ambush in the middle. */
  public static void main(String[] arguments)
      throws MidiUnavailableException, InterruptedException {
    Score score = MusicXml.read(Path.of(arguments[0]));
    try (Synthesizer synthesizer = MidiSystem.getSynthesizer()) {
      synthesizer.open();
      try (AdaptiveMusic music = new AdaptiveMusic(score, synthesizer.getReceiver())) {
        long start = System.nanoTime();
        Duration played = Duration.ZERO;
        while (played.toSeconds() < 30) {
          Thread.sleep(FRAME.toMillis());
          Duration now = Duration.ofNanos(System.nanoTime() - start);
          boolean ambushed = now.toSeconds() >= 10 && now.toSeconds() < 20;
          music.update(now.minus(played), ambushed ? 1 : 0);
          played = now;
        }
      }
    }
  }
}
