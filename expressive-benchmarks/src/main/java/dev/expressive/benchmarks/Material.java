package dev.expressive.benchmarks;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.sinusoidal.Sound;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/**
 * The user's files, cut or repeated to the lengths that are measured, in a folder that is deleted
 * afterwards.
 */
final class Material implements AutoCloseable {
  private final Path folder;
  private final Path score;
  private final List<Sound> sounds;

  Material(List<Path> files) throws IOException {
    if (files.size() < 2) {
      throw new ExpressiveException("a score and at least one recording are needed");
    }
    score = files.get(0);
    MusicXml.read(score);
    sounds = files.stream().skip(1).map(Sound::read).filter(sound -> sound.length() > 0).toList();
    if (sounds.stream().map(Sound::sampleRate).distinct().count() != 1) {
      throw new ExpressiveException("the recordings must have samples, all at one rate");
    }
    folder = Files.createTempDirectory("expressive-benchmarks");
  }

  Path scratch(String name) {
    return folder.resolve(name);
  }

  Path score() {
    return score;
  }

  /** Out of its archive, if it is in one, so that both readers get the same bytes. */
  Path plainScore() {
    try (ZipFile archive = new ZipFile(score.toFile())) {
      ZipEntry largest =
          archive.stream()
              .filter(entry -> entry.getName().endsWith("xml"))
              .max(Comparator.comparingLong(ZipEntry::getSize))
              .orElseThrow();
      return Files.write(scratch("score.musicxml"), archive.getInputStream(largest).readAllBytes());
    } catch (ZipException e) {
      return score;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path minute() {
    return sound(60, 1);
  }

  /** The recordings' first channels end to end, over and over, as 16-bit WAV. */
  Path sound(int seconds, int channels) {
    Path file = scratch(seconds + "s-" + channels + ".wav");
    if (Files.exists(file)) {
      return file;
    }
    int rate = sounds.get(0).sampleRate();
    ByteArrayOutputStream once = new ByteArrayOutputStream();
    for (Sound sound : sounds) {
      for (float sample : sound.samples(0)) {
        int whole =
            Maths.clamp(Math.round(sample * Short.MAX_VALUE), Short.MIN_VALUE, Short.MAX_VALUE);
        for (int channel = 0; channel < channels; channel++) {
          once.write(whole);
          once.write(whole >> 8);
        }
      }
    }
    byte[] bytes = once.toByteArray();
    long frames = (long) seconds * rate;
    List<InputStream> copies =
        Stream.<InputStream>generate(() -> new ByteArrayInputStream(bytes))
            .limit(2L * channels * frames / bytes.length + 1)
            .toList();
    try (AudioInputStream all =
        new AudioInputStream(
            new SequenceInputStream(Collections.enumeration(copies)),
            new AudioFormat(rate, 16, channels, true, false),
            frames)) {
      AudioSystem.write(all, AudioFileFormat.Type.WAVE, file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
