package dev.expressive.examples.synthesis;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Storage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;

/** The instruments to synthesise with: those asked for, else the system's, else the JDK's own. */
public final class Soundfont {
  static final String HINT =
      "no SoundFont was found, so the JDK's fallback instruments play. For better sound install one"
          + " (Debian: apt install timgm6mb-soundfont) or name one with --soundfont";

  /** Where Linux, macOS and Windows keep them, best first; a folder stands for its .sf2 files. */
  private static final List<String> PLACES =
      List.of(
          "/usr/share/sounds/sf2/default-GM.sf2",
          "/usr/share/soundfonts/default.sf2",
          "/usr/share/sounds/sf2",
          "/usr/share/soundfonts",
          "/usr/local/share/soundfonts",
          "/System/Library/Components/CoreAudio.component/Contents/Resources/gs_instruments.dls",
          System.getenv().getOrDefault("SystemRoot", "C:/Windows") + "/System32/drivers/gm.dls");

  /** The JDK's synthesizer reads the user's preferences, which log when they are first made. */
  private static final java.util.logging.Logger PREFERENCES =
      java.util.logging.Logger.getLogger("java.util.prefs");

  static {
    PREFERENCES.setLevel(java.util.logging.Level.SEVERE);
  }

  private final Lazy<Optional<Soundbank>> bank;

  private Soundfont(Supplier<Optional<Soundbank>> finder) {
    bank = new Lazy<>(finder);
  }

  /** A SoundFont 2 or DLS file, which is read at once. */
  public static Soundfont of(Path file) {
    Soundbank read = read(file);
    return new Soundfont(() -> Optional.of(read));
  }

  /** The system's, looked for when first needed. If there is none, the user is told what to do. */
  public static Soundfont installed(Consumer<String> tell) {
    return among(PLACES, tell);
  }

  static Soundfont among(List<String> places, Consumer<String> tell) {
    return new Soundfont(
        () -> {
          for (Path file : places.stream().flatMap(Soundfont::filesAt).toList()) {
            try {
              return Optional.of(read(file));
            } catch (ExpressiveException e) {
              tell.accept("warning: " + e.getMessage());
            }
          }
          tell.accept(HINT);
          return Optional.empty();
        });
  }

  boolean isFallback() {
    return bank.get().isEmpty();
  }

  /** Gives an open synthesizer these instruments, over any that it has. */
  public void loadInto(Synthesizer synthesizer) {
    Optional<Soundbank> found = bank.get();
    if (found.isPresent() && !synthesizer.loadAllInstruments(found.get())) {
      throw new ExpressiveException(
          "the samples of the SoundFont " + found.get().getName() + " cannot be loaded");
    }
  }

  private static Stream<Path> filesAt(String place) {
    java.io.File file = new java.io.File(place);
    java.io.File[] inside = file.listFiles((folder, name) -> name.endsWith(".sf2"));
    return (inside == null ? Stream.of(file) : Arrays.stream(inside).sorted())
        .filter(java.io.File::isFile)
        .map(java.io.File::toPath);
  }

  private static Soundbank read(Path file) {
    byte[] head = Storage.read(file, in -> in.readNBytes(12));
    // The JDK would also take any sound file, or a jar, for a bank.
    if (!new String(head, StandardCharsets.ISO_8859_1).matches("(?s)RIFF....(sfbk|DLS )")) {
      throw new ExpressiveException(file + ": is not a SoundFont 2 or DLS file");
    }
    int stated = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(4);
    if (Integer.toUnsignedLong(stated) > file.toFile().length()) {
      throw new ExpressiveException(file + ": is cut off");
    }
    Soundbank bank;
    try {
      bank = MidiSystem.getSoundbank(file.toFile());
    } catch (InvalidMidiDataException | IOException | RuntimeException e) {
      throw new ExpressiveException(file + ": is a damaged SoundFont", e);
    }
    if (head[8] == 's' && bank.getVersion().startsWith("3.")) {
      throw new ExpressiveException(file + ": is a compressed SoundFont 3; an .sf2 is needed");
    } else if (bank.getInstruments().length == 0) {
      throw new ExpressiveException(file + ": has no instruments");
    }
    return bank;
  }
}
