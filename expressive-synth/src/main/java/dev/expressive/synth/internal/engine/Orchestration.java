package dev.expressive.synth.internal.engine;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.GeneralMidi;
import dev.expressive.core.internal.Transposition;
import dev.expressive.core.internal.Velocities;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Part;
import dev.expressive.synth.voice.Patch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * A performance made ready for the audio thread: each part has a channel, and each note an
 * instrument that is loaded.
 */
final class Orchestration {
  /** How far from the centre the outer parts of an ensemble sit, in steps of the pan controller. */
  private static final int STAGE_WIDTH = 26;

  /** The level of one part alone, which brings a loud piano to about -6 dB. */
  private static final double SOLO_LEVEL = 1.1;

  final Performance performance;
  final PlannedNote[] notes;
  private final ChannelState[] channels;

  /** The system-exclusive messages that reset all channels. */
  private final Set<Message> resets = new HashSet<>();

  private final Programs programs;
  private final Set<Stroke> strokes;

  /**
   * It follows the number of parts, and not their velocities, so that a soft performance stays
   * softer.
   */
  final float level;

  /**
   * Whether a key that is struck again ends its earlier note, as in MIDI. In a score that is a
   * unison.
   */
  final boolean restrikesEnd;

  private final ChannelState[] channelOfPart;

  /** The keys of one patch, with the range of velocities at which each is struck. */
  private record Stroke(Patch patch, int key) {}

  /**
   * With {@code steered}, a key is loaded for all velocities. The notes of a part that is not
   * played get no instrument.
   */
  Orchestration(
      Performance performance,
      IntPredicate playsPart,
      Programs programs,
      boolean steered,
      Set<String> warnings) {
    this.performance = performance;
    channelOfPart = channelsOf(performance.parts());
    channels = Arrays.stream(channelOfPart).distinct().toArray(ChannelState[]::new);
    restrikesEnd =
        !performance.score().isPresent()
            && performance.parts().stream().allMatch(part -> part.channel().isPresent());
    this.programs = programs;
    MpeZones.link(performance, channelOfPart);
    for (Control control : performance.controls()) {
      Message message = control.message();
      if (message.status() == 0xF0 && GeneralMidi.isSystemReset(message.toBytes())) {
        resets.add(message);
      } else if (isUnplayed(message)) {
        warnings.add(
            "controller " + message.byteAt(1) + " is not played, unless the bank has a use for it");
      }
    }
    notes = new PlannedNote[performance.notes().size()];
    Map<Stroke, int[]> velocities = plan(playsPart, steered);
    strokes = velocities.keySet();
    load(velocities, programs, warnings);
    int[] joined = Slurs.of(performance);
    Set<ChannelState> heard = new HashSet<>();
    for (int i = 0; i < notes.length; i++) {
      notes[i].joinedTo = joined[i] < 0 ? null : notes[joined[i]];
      heard.add(notes[i].channel);
    }
    // A part that was muted still counts, so that the others sound as they did in the whole.
    performance
        .score()
        .ifPresent(
            score ->
                score.notes().stream()
                    .filter(note -> note.part() < channelOfPart.length)
                    .forEach(note -> heard.add(channelOfPart[note.part()])));
    level = (float) (SOLO_LEVEL / Math.sqrt(Math.max(1, heard.size())));
  }

  /** General MIDI 2's resonance, release, decay and vibrato settings, and mono mode. */
  private static boolean isUnplayed(Message message) {
    int number = message.byteAt(1);
    boolean soundSetting = number == 71 || number == 72 || (number >= 75 && number <= 78);
    return message.status() == 0xB0
        && (number == 126 || (soundSetting && message.byteAt(2) != ChannelState.CENTRE));
  }

  ChannelState channelOf(int part) {
    return channelOfPart[part];
  }

  void apply(Control control) {
    Message message = control.message();
    if (message.status() < 0xF0) {
      channelOfPart[control.part()].apply(message.status(), message.byteAt(1), message.byteAt(2));
    } else if (message.status() == 0xF0 && resets.contains(message)) {
      reset();
    } else if (isMasterVolume(message)) {
      for (ChannelState channel : channels) {
        channel.masterGain = Velocities.toAmplitude(message.byteAt(6) & 127);
      }
    }
  }

  private static boolean isMasterVolume(Message message) {
    return message.status() == 0xF0
        && message.byteAt(1) == 0x7F
        && message.byteAt(3) == 4
        && message.byteAt(4) == 1
        && message.byteAt(6) >= 0;
  }

  void reset() {
    for (ChannelState channel : channels) {
      channel.reset();
    }
  }

  void loadTransposed(int semitones) {
    strokes.parallelStream()
        .filter(stroke -> stroke.patch.bank() != Patch.DRUMS)
        .forEach(
            stroke ->
                programs
                    .instrumentOf(stroke.patch)
                    .prepare((int) Transposition.ofPitch(stroke.key, semitones), 1, 127));
  }

  /**
   * Parts of a MIDI file share their channels. Others have one each, and three or more are seated
   * from left to right.
   */
  private static ChannelState[] channelsOf(List<Part> parts) {
    Map<Integer, ChannelState> shared = new HashMap<>();
    ChannelState[] channels = new ChannelState[parts.size()];
    for (int i = 0; i < channels.length; i++) {
      Part part = parts.get(i);
      boolean seated = channels.length > 2 && !part.isPercussion() && !part.isKeyboard();
      int pan =
          ChannelState.CENTRE
              + (seated ? STAGE_WIDTH * (2 * i - channels.length + 1) / (channels.length - 1) : 0);
      channels[i] =
          part.channel().isPresent()
              ? shared.computeIfAbsent(
                  16 * part.port() + part.channel().getAsInt(),
                  number -> new ChannelState(ChannelState.CENTRE))
              : new ChannelState(pan);
    }
    return channels;
  }

  private Map<Stroke, int[]> plan(IntPredicate playsPart, boolean steered) {
    Map<Stroke, int[]> velocities = new LinkedHashMap<>();
    List<Control> changes = performance.controls();
    int passed = 0;
    for (int i = 0; i < notes.length; i++) {
      PlayedNote note = performance.notes().get(i);
      for (;
          passed < changes.size() && changes.get(passed).seconds() <= note.onsetSeconds();
          passed++) {
        programs.follow(
            channelOfPart[changes.get(passed).part()], changes.get(passed).message().toBytes());
      }
      Part part = performance.parts().get(note.part());
      ChannelState channel = channelOfPart[note.part()];
      if (!playsPart.test(note.part())) {
        notes[i] = new PlannedNote(note, part, channel, null);
        continue;
      }
      Patch patch = programs.patchOf(note, part, channel);
      notes[i] = new PlannedNote(note, part, channel, programs.instrumentOf(patch));
      int velocity = Velocities.toMidi(notes[i].strikeVelocity(note.velocity()));
      int[] range =
          velocities.computeIfAbsent(
              new Stroke(patch, note.key()),
              stroke -> steered ? new int[] {1, 127} : new int[] {127, 1});
      range[0] = Math.min(range[0], velocity);
      range[1] = Math.max(range[1], velocity);
    }
    return velocities;
  }

  /** On all cores, since compressed samples take time. */
  private static void load(Map<Stroke, int[]> velocities, Programs programs, Set<String> warnings) {
    List<Stroke> missing =
        List.copyOf(velocities.entrySet()).parallelStream()
            .filter(
                each ->
                    !programs
                        .instrumentOf(each.getKey().patch)
                        .prepare(each.getKey().key, each.getValue()[0], each.getValue()[1]))
            .map(Map.Entry::getKey)
            .collect(toList());
    missing.stream()
        .collect(
            Collectors.groupingBy(
                Stroke::patch,
                LinkedHashMap::new,
                Collectors.mapping(Stroke::key, Collectors.toCollection(TreeSet::new))))
        .forEach(
            (patch, keys) ->
                warnings.add("the bank's " + patch + " has no sound for the keys " + keys));
  }
}
