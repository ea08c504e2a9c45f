package dev.expressive.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.Style;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class AccompanistTest {
  private final BlockingQueue<Integer> struck = new ArrayBlockingQueue<>(100);
  private final Set<Integer> sounding = ConcurrentHashMap.newKeySet();
  private final Receiver piano =
      new Receiver() {
        @Override
        public void send(MidiMessage message, long timeStamp) {
          if (message instanceof ShortMessage note
              && note.getCommand() == ShortMessage.NOTE_ON
              && note.getData2() > 0) {
            sounding.add(note.getData1());
            struck.add(note.getData1());
          } else if (message instanceof ShortMessage note
              && (note.getCommand() | 0x10) == ShortMessage.NOTE_ON) {
            sounding.remove(note.getData1());
          }
        }

        @Override
        public void close() {}
      };

  /** One note of introduction, and then a bass note under each sung one. */
  private Accompanist.Builder accompanist() {
    Score.Builder score =
        Score.builder()
            .add(Part.named("Voice"), Part.named("Piano"))
            .add(Note.builder(36, 0, 1).part(1).build());
    for (int i = 1; i < 8; i++) {
      score.add(Note.of(70 + i, i, 1), Note.builder(40 + i, i, 1).part(1).build());
    }
    return Accompanist.of(Performer.of(score.build()).withStyle(Style.nominal()))
        .following("Voice")
        .to(piano);
  }

  private static void sing(Accompanist partner, int key) throws InvalidMidiDataException {
    partner.input().send(new ShortMessage(ShortMessage.NOTE_ON, key, 64), -1);
  }

  @Test
  @Timeout(60)
  void liveItAnswersEachNoteAndAnInputThatGoesAwayLeavesNothingSounding() throws Exception {
    try (Accompanist partner = accompanist().start()) {
      assertThat(struck.take()).isEqualTo(36);
      while (!partner.soloist().isAwaited()) {
        Thread.sleep(5);
      }
      assertThat(struck).isEmpty();
      sing(partner, 71);
      assertThat(struck.take()).isEqualTo(41);
      partner.input().close();
      partner.player().await();
      assertThat(sounding).isEmpty();
    }
  }

  @Test
  void bytesMayComeInPiecesWithRunningStatus() {
    try (Accompanist partner = accompanist().driven()) {
      byte[] bytes = {(byte) 0x93, 71, (byte) 0xF8, 64, 71, 0, 72, 64};
      partner.player().advance(Duration.ofMillis(500));
      partner.soloist().send(bytes, 0, 5, 0);
      partner.player().advance(Duration.ofMillis(500));
      assertThat(struck).containsExactly(36, 41);
      partner.soloist().send(bytes, 5, 3, 0);
      assertThat(struck).containsExactly(36, 41, 42);
      partner.player().advance(Duration.ofSeconds(5));
      assertThat(sounding).isEmpty();
      assertThat(partner.player().hasEnded()).isFalse();
    }
  }

  @Test
  void aPartThatIsNotThereIsRefused() {
    assertThatThrownBy(() -> accompanist().following("Oboe").start())
        .hasMessageContainingAll("Oboe", "Voice");
  }
}
