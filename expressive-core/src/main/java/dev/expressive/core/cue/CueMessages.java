package dev.expressive.core.cue;

import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Score;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cues that become messages at their times: MIDI messages, lyrics and rehearsal marks. */
final class CueMessages {
  private static final byte META = (byte) 0xFF;
  private static final byte LYRIC = 5;
  private static final byte MARKER = 6;

  private record Place(int part, double quarter) {}

  private CueMessages() {}

  static List<Control> of(Score score, TimeMap map, List<PlayedNote> notes) {
    // A syllable goes with its note, which may be struck ahead of the beat.
    Map<Place, Double> onsets = new HashMap<>();
    for (PlayedNote note : score.cues(Cue.Kind.LYRIC).isEmpty() ? List.<PlayedNote>of() : notes) {
      note.written()
          .filter(written -> !written.isGrace())
          .ifPresent(
              written ->
                  onsets.merge(
                      new Place(note.part(), written.quarter()), note.onsetSeconds(), Math::min));
    }
    List<Control> controls = new ArrayList<>();
    for (Cue cue : score.cues()) {
      int part = cue.part().orElse(0);
      Message message = messageOf(cue);
      if (message != null) {
        double seconds = map.secondsAt(cue.quarter());
        if (cue.kind() == Cue.Kind.LYRIC) {
          seconds = Math.min(seconds, onsets.getOrDefault(new Place(part, cue.quarter()), seconds));
        }
        controls.add(new Control(seconds, part, message));
      }
    }
    return controls;
  }

  private static @Nullable Message messageOf(Cue cue) {
    return switch (cue.kind()) {
      case MESSAGE -> cue.message().get();
      // A space ends a word, as the MIDI Association's RP-017 has it.
      case LYRIC -> text(LYRIC, cue.text() + (cue.value() > 0 ? " " : ""));
      case REHEARSAL, MOVEMENT -> cue.text().isEmpty() ? null : text(MARKER, cue.text());
      default -> null;
    };
  }

  private static Message text(byte type, String text) {
    byte[] data = text.getBytes(StandardCharsets.UTF_8);
    return Message.of(ByteBuffer.allocate(2 + data.length).put(META).put(type).put(data).array());
  }
}
