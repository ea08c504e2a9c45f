package dev.expressive.sinusoidal.internal.file;

import dev.expressive.core.ExpressiveException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;

/** Recognises a sound file by its content. */
public final class SoundFiles {
  private static final int SIGNATURE_BYTES = 12;

  private SoundFiles() {}

  /** Reads the header. What is mended while the samples are read goes to the warnings. */
  public static SampleSource open(InputStream stream, Consumer<String> warnings)
      throws IOException {
    InputStream in = new BufferedInputStream(stream, 1 << 16);
    try {
      String head = signature(in);
      boolean tagged = hasTag(head);
      for (; hasTag(head); head = signature(in)) {
        Chunk.skip(in, tagBytes(head));
      }
      if (isWav(head)) {
        ByteOrder order = head.startsWith("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return WavReader.open(in, order, warnings);
      }
      if (isAiff(head)) {
        return AiffReader.open(in, warnings);
      }
      String cause =
          head.isEmpty() ? "is empty" : "is not WAV, AIFF, FLAC, MP3 or Ogg Vorbis sound";
      return codec(head)
          .or(() -> tagged ? Optional.of(Codec.MP3) : Optional.empty())
          .orElseThrow(() -> new ExpressiveException(cause))
          .open(in, warnings);
    } catch (EOFException e) {
      throw new ExpressiveException("is cut off before its sound begins", e);
    }
  }

  private static String signature(InputStream in) throws IOException {
    in.mark(SIGNATURE_BYTES);
    byte[] head = in.readNBytes(SIGNATURE_BYTES);
    in.reset();
    return new String(head, StandardCharsets.ISO_8859_1);
  }

  private static boolean isWav(String head) {
    return head.startsWith("WAVE", 8);
  }

  private static boolean isAiff(String head) {
    return head.startsWith("FORM") && head.startsWith("AIF", 8);
  }

  private static boolean hasTag(String head) {
    return head.startsWith("ID3") && head.length() == SIGNATURE_BYTES;
  }

  /** An ID3 tag states its size in four bytes of seven bits. */
  private static long tagBytes(String head) {
    long size = 0;
    for (int i = 6; i < 10; i++) {
      size = size << 7 | (head.charAt(i) & 0x7F);
    }
    return size + ((head.charAt(5) & 0x10) == 0 ? 10 : 20);
  }

  private static Optional<Codec> codec(String head) {
    if (head.startsWith("fLaC")) {
      return Optional.of(Codec.FLAC);
    }
    if (head.startsWith("OggS")) {
      return Optional.of(Codec.OGG);
    }
    // Layers II and III only: a frame of layer I starts like UTF-16 text.
    boolean frame = head.length() > 1 && head.charAt(0) == 0xFF && head.charAt(1) >= 0xE0;
    int layer = frame ? (head.charAt(1) >> 1) & 3 : 0;
    return layer == 1 || layer == 2 ? Optional.of(Codec.MP3) : Optional.empty();
  }
}
