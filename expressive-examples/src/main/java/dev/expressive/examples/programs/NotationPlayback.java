package dev.expressive.examples.programs;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.midi.Player;
import dev.expressive.midi.PlayerListener;
import java.nio.file.Path;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Synthesizer;

/** A notation app's playback: a cursor follows the notes, and the app adds a cue of its own. */
public final class NotationPlayback {
  /** The notes under the word "eco" sound as if from afar. */
  public static final CueModifier ECHO =
      CueModifier.onWords(
          "eco",
          (span, deviations) -> span.notes().forEach(note -> deviations.addDecibels(note, -9)));

  private NotationPlayback() {}

  /** What the app draws. */
  @FunctionalInterface
  public interface Page {
    /** Puts the cursor on a note. */
    void moveCursor(Bar bar, Note note);
  }

  /** Sets up a player that moves the page's cursor along the melody. */
  public static Player.Builder playback(Score score, Page page) {
    PlayerListener cursor =
        new PlayerListener() {
          @Override
          public void noteOn(PlayedNote played) {
            played
                .written()
                .filter(score::isMelody)
                .ifPresent(note -> page.moveCursor(score.barAt(note.quarter()), note));
          }
        };
    return Player.of(Performer.of(score).with(ECHO)).listener(cursor);
  }

  /** Takes a score, and plays it with an echo in its second bar while printing the cursor. */
  public static void main(String[] arguments)
      throws MidiUnavailableException, InterruptedException {
    Score written = MusicXml.read(Path.of(arguments[0]));
    Bar second = written.barAt(written.barAt(0).endQuarter());
    Score score = written.with(Cue.words(second.quarter(), "eco").until(second.endQuarter()));
    Page console = (bar, note) -> System.out.println("bar " + bar.number() + ", key " + note.key());
    try (Synthesizer synthesizer = MidiSystem.getSynthesizer()) {
      synthesizer.open();
      try (Player player = playback(score, console).to(synthesizer.getReceiver()).start()) {
        player.await();
      }
    }
  }
}
