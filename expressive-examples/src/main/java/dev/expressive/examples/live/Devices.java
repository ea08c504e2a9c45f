package dev.expressive.examples.live;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Names;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Sequencer;
import javax.sound.midi.Synthesizer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.slf4j.LoggerFactory;

/** Finds MIDI ports and sound cards by name. */
public final class Devices {
  static final String NONE = "none";
  static final String SYNTHESIZER = "synthesizer";
  private static final double BUFFER_SECONDS = 0.06;

  private Devices() {}

  /** Each name that {@code --device} takes, with what it is. */
  public static Map<String, String> described() {
    Map<String, String> all = new LinkedHashMap<>();
    Map<String, Mixer.Info> cards = cards();
    all.put(
        SYNTHESIZER,
        "Expressive's own, on the default sound card (default)"
            + (cards.isEmpty() ? "; there is no sound card" : ""));
    ports().forEach((name, port) -> all.put(name, "MIDI port"));
    cards.forEach((name, card) -> all.putIfAbsent(name, "sound card"));
    all.put(NONE, "plays to nothing");
    return all;
  }

  /** Each name that {@code --input} takes. */
  public static Set<String> inputNames() {
    return inputs().keySet();
  }

  /** The full name of a device, from any part of it that fits no other. */
  static String resolve(String given, Collection<String> names) {
    List<String> fitting =
        names.stream().filter(name -> Names.fold(name).contains(Names.fold(given))).toList();
    return fitting.size() == 1 ? fitting.get(0) : Names.require("device", given, names);
  }

  static boolean isPort(String name) {
    return !name.equals(SYNTHESIZER) && ports().containsKey(name);
  }

  static MidiDevice openPort(String name) {
    return open(name, ports());
  }

  static Map<String, MidiDevice> inputs() {
    return ports(MidiDevice::getMaxTransmitters);
  }

  static MidiDevice open(String name, Map<String, MidiDevice> ports) {
    MidiDevice port = ports.get(name);
    if (port == null) {
      throw new ExpressiveException("the MIDI port " + name + " is gone");
    }
    try {
      port.open();
      return port;
    } catch (MidiUnavailableException e) {
      throw new ExpressiveException(name + " cannot be opened: " + e.getMessage(), e);
    }
  }

  static Speaker openSpeaker(String name, int sampleRate, int channels) {
    AudioFormat format = new AudioFormat(sampleRate, 16, channels, true, false);
    if (name.equals(NONE)) {
      return Speaker.none(format);
    }
    Map<String, Mixer.Info> cards = cards();
    if (!name.equals(SYNTHESIZER) && !cards.containsKey(name)) {
      throw new ExpressiveException(name + " is a MIDI port; a recording needs a sound card");
    } else if (cards.isEmpty()) {
      throw noSoundCard();
    }
    try {
      SourceDataLine line = AudioSystem.getSourceDataLine(format, cards.get(name));
      line.open(format, format.getFrameSize() * (int) (BUFFER_SECONDS * sampleRate));
      return Speaker.on(line);
    } catch (LineUnavailableException | IllegalArgumentException e) {
      throw unusable(e);
    }
  }

  private static ExpressiveException noSoundCard() {
    return new ExpressiveException(
        "there is no sound card to play on\n"
            + "Write the sound to a file with 'expressive render INPUT -o x.wav', or see"
            + " 'expressive list devices'.");
  }

  private static ExpressiveException unusable(Exception cause) {
    return new ExpressiveException(
        "the sound card cannot be used: "
            + cause.getMessage()
            + "\nWrite the sound to a file with 'expressive render INPUT -o x.wav'.",
        cause);
  }

  private static Map<String, MidiDevice> ports() {
    return ports(MidiDevice::getMaxReceivers);
  }

  private static Map<String, MidiDevice> ports(ToIntFunction<MidiDevice> connections) {
    Map<String, MidiDevice> ports = new LinkedHashMap<>();
    for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
      try {
        MidiDevice device = MidiSystem.getMidiDevice(info);
        if (connections.applyAsInt(device) != 0
            && !(device instanceof Sequencer || device instanceof Synthesizer)) {
          String name = info.getName();
          for (int twin = 2; ports.containsKey(name); twin++) {
            name = info.getName() + " " + twin;
          }
          ports.put(name, device);
        }
      } catch (MidiUnavailableException e) {
        LoggerFactory.getLogger(Devices.class).debug("{} is not available", info.getName(), e);
      }
    }
    return ports;
  }

  private static Map<String, Mixer.Info> cards() {
    Map<String, Mixer.Info> cards = new LinkedHashMap<>();
    for (Mixer.Info info : AudioSystem.getMixerInfo()) {
      if (AudioSystem.getMixer(info).isLineSupported(new Line.Info(SourceDataLine.class))) {
        cards.putIfAbsent(info.getName(), info);
      }
    }
    return cards;
  }
}
