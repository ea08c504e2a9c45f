package dev.expressive.examples.programs;

import dev.expressive.core.alignment.Follower;
import dev.expressive.core.alignment.Place;
import dev.expressive.core.assessment.AssessedBar;
import dev.expressive.core.assessment.Assessment;
import dev.expressive.core.assessment.Verdict;
import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.NoteListener;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.Soloist;
import dev.expressive.core.performer.Transport;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Solo;
import dev.expressive.instruments.Instruments;
import dev.expressive.synth.MusicStream;
import dev.expressive.synth.SoundCard;
import dev.expressive.synth.Synth;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A practice app for the right hand. It drills some bars against the left hand and a click, turns
 * the page as the pupil plays, plays the left hand along with them, and says which bars to work on.
 */
public final class Practice {
  private static final Solo RIGHT_HAND = Solo.staff(1);
  private static final double SLOWEST = 0.6;
  private static final double STEP = 0.1;

  private Practice() {}

  /**
   * Sets the controls, of a player or a stream, for these bars. The page is told of each bar as it
   * begins.
   */
  public static void drill(Transport music, int firstBar, int lastBar, Consumer<Bar> page) {
    music.part(0).staff(1).setMuted(true);
    music.setClick(true);
    music.setCountIn(1);
    music.setTempoFactor(SLOWEST);
    music.seekToBar(firstBar);
    music.loopBars(firstBar, lastBar);
    music.addListener(
        new NoteListener() {
          private int laps;

          @Override
          public void bar(Bar bar) {
            if (bar.number().equals(Integer.toString(firstBar))) {
              music.setTempoFactor(Math.min(1, SLOWEST + STEP * laps++));
            }
            page.accept(bar);
          }
        });
  }

  /** Shows where the pupil is. Tell what it returns of each key, with its time in seconds. */
  public static BiConsumer<Integer, Double> turnPages(Score score, Consumer<Bar> page) {
    Follower follower = Follower.of(score, RIGHT_HAND);
    return (key, seconds) -> {
      Place place = follower.hear(key, seconds);
      if (place.confidence() > 0.5) {
        page.accept(place.bar());
      }
    };
  }

  /**
   * Has the music play the left hand with the pupil. A beginner is given time to find each note.
   */
  public static Soloist playAlong(Transport music, boolean beginner) {
    Soloist pupil = music.accompany(RIGHT_HAND);
    pupil.setWaitsForRightNotes(beginner);
    return pupil;
  }

  /** The bars of a take in which a note was wrong or missed, or that had to be tried again. */
  public static List<AssessedBar> barsToWorkOn(Score score, Performance take) {
    return Assessment.of(score, RIGHT_HAND, take).bars().stream()
        .filter(bar -> bar.count(Verdict.WRONG) + bar.count(Verdict.MISSED) > 0 || bar.tries() > 1)
        .toList();
  }

  /** Takes a piano score and the first and last bar, and plays for a minute. */
  public static void main(String[] arguments) throws InterruptedException {
    MusicStream music =
        Synth.with(Instruments.builtIn()).stream(
            Performer.of(MusicXml.read(Path.of(arguments[0]))));
    drill(
        music, Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]), System.out::println);
    SoundCard card = SoundCard.play(music);
    Thread.sleep(60_000);
    card.close();
  }
}
