package dev.expressive.sinusoidal.internal.codec;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.NeedsJavaSound;
import dev.expressive.sinusoidal.internal.file.PcmReader;
import dev.expressive.sinusoidal.internal.file.SampleFormat;
import dev.expressive.sinusoidal.internal.file.SampleSource;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import javax.sound.sampled.spi.AudioFileReader;

/**
 * Decodes through a {@link Provider}. Nothing else in the module needs Java Sound, which Android
 * lacks.
 */
@NeedsJavaSound
final class JavaSoundDecoder {
  private JavaSoundDecoder() {}

  static SampleSource open(Provider provider, InputStream file, Consumer<String> warnings) {
    InputStream in = new BufferedInputStream(file);
    List<AudioFileReader> others = new ArrayList<>();
    List<AudioFileReader> own = new ArrayList<>();
    for (AudioFileReader reader : ServiceLoader.load(AudioFileReader.class)) {
      if (!reader.getClass().getName().contains(".jaad.")) { // it finds AAC in anything
        (provider.isOwn(reader.getClass()) ? own : others).add(reader);
      }
    }
    Throwable failure = new UnsupportedAudioFileException();
    // The MP3 provider claims almost any file, so the others are asked only where a format lacks
    // its own.
    for (AudioFileReader reader : own.isEmpty() ? others : own.subList(0, 1)) {
      try {
        in.mark(Provider.LONGEST_HEADER);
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
    throw provider.refusal(!own.isEmpty(), failure);
  }

  private static SampleSource decode(AudioInputStream coded, Consumer<String> warnings) {
    AudioFormat source = coded.getFormat();
    SampleFormat format =
        SampleFormat.integers(Math.round(source.getSampleRate()), source.getChannels(), 2);
    AudioFormat pcm =
        new AudioFormat(source.getSampleRate(), 16, source.getChannels(), true, false);
    return new PcmReader(
        AudioSystem.getAudioInputStream(pcm, coded), format, PcmReader.UNKNOWN_LENGTH, warnings);
  }
}
