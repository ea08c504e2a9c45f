package dev.expressive.sinusoidal.internal.codec;

import dev.expressive.core.ExpressiveException;
import dev.expressive.sinusoidal.internal.file.SampleSource;
import java.io.InputStream;
import java.util.Locale;
import java.util.function.Consumer;

/** A format that is decoded by a Java Sound provider, which is found at run time. */
enum Provider {
  MP3("MP3", "mpeg", "com.googlecode.soundlibs:mp3spi"),
  /** For what our own decoder refuses: the floors of type 0 that the first encoders wrote. */
  EARLY_VORBIS("an early kind of Ogg Vorbis", "vorbis", "com.googlecode.soundlibs:vorbisspi");

  static final int LONGEST_HEADER = 1 << 24;

  private final String title;
  private final String readerWord;
  private final String library;

  Provider(String title, String readerWord, String library) {
    this.title = title;
    this.readerWord = readerWord;
    this.library = library;
  }

  SampleSource open(InputStream file, Consumer<String> warnings) {
    try {
      return JavaSoundDecoder.open(this, file, warnings);
    } catch (NoClassDefFoundError e) {
      throw PacketDecoder.missing(title, "Java Sound and " + library, e);
    }
  }

  boolean isOwn(Class<?> reader) {
    return reader.getName().toLowerCase(Locale.ROOT).contains(readerWord);
  }

  /** Why no reader has taken a file, where its own is present or is not. */
  ExpressiveException refusal(boolean present, Throwable failure) {
    return present
        ? new ExpressiveException("looks like " + title + ", and cannot be decoded", failure)
        : PacketDecoder.missing(title, library, failure);
  }
}
