package dev.expressive.sinusoidal.internal.file;

import dev.expressive.core.ExpressiveException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import javax.sound.sampled.spi.AudioFileReader;

/** The compressed formats, each decoded by a Java Sound provider that is found at run time. */
enum Codec {
  FLAC("FLAC", "flac", "com.tianscar.javasound:javasound-flac"),
  MP3("MP3", "mpeg", "com.googlecode.soundlibs:mp3spi"),
  OGG("Ogg Vorbis", "vorbis", "com.googlecode.soundlibs:vorbisspi");

  private static final int LONGEST_HEADER = 1 << 24;

  private static final int PADDING_BYTES = 1 << 14;

  private final String title;
  private final String readerWord;
  private final String provider;

  Codec(String title, String readerWord, String provider) {
    this.title = title;
    this.readerWord = readerWord;
    this.provider = provider;
  }

  SampleSource open(InputStream file, Consumer<String> warnings) {
    // The Vorbis provider loses any sound that came in one read with the header, if the file ends
    // there.
    InputStream in = this == OGG ? new BufferedInputStream(padded(file)) : file;
    // The MP3 provider claims almost any file, so the format's own provider is asked first.
    List<AudioFileReader> readers =
        ServiceLoader.load(AudioFileReader.class).stream()
            .sorted(Comparator.comparing(reader -> !isOwn(reader.type())))
            .map(ServiceLoader.Provider::get)
            .toList();
    boolean present = !readers.isEmpty() && isOwn(readers.get(0).getClass());
    Throwable failure = new UnsupportedAudioFileException();
    for (AudioFileReader reader : present ? readers.subList(0, 1) : readers) {
      try {
        in.mark(LONGEST_HEADER);
        return decode(reader.getAudioInputStream(in), warnings);
      } catch (ExpressiveException e) {
        throw e;
      } catch (UnsupportedAudioFileException
          | IOException
          | RuntimeException
          | OutOfMemoryError e) {
        // Providers allocate whatever a damaged header asks for.
        failure = e;
      }
    }
    throw new ExpressiveException(
        present
            ? "looks like " + title + " but cannot be decoded as that"
            : "is " + title + ", which needs " + provider + " on the class path",
        failure);
  }

  private static InputStream padded(InputStream file) {
    InputStream leftOpen =
        new FilterInputStream(file) {
          @Override
          public void close() { // The stream belongs to the caller.
          }
        };
    return new SequenceInputStream(leftOpen, new ByteArrayInputStream(new byte[PADDING_BYTES]));
  }

  private boolean isOwn(Class<?> reader) {
    return reader.getName().toLowerCase(Locale.ROOT).contains(readerWord);
  }

  private static SampleSource decode(AudioInputStream coded, Consumer<String> warnings) {
    AudioFormat source = coded.getFormat();
    int bits = source.getSampleSizeInBits() > 0 ? source.getSampleSizeInBits() : 16;
    SampleFormat format =
        SampleFormat.integers(
            Math.round(source.getSampleRate()), source.getChannels(), (bits + 7) / 8);
    AudioFormat pcm =
        new AudioFormat(source.getSampleRate(), bits, source.getChannels(), true, false);
    return new PcmReader(
        AudioSystem.getAudioInputStream(pcm, coded), format, PcmReader.UNKNOWN_LENGTH, warnings);
  }
}
