package dev.expressive.sinusoidal.internal.file;

import dev.expressive.core.internal.Bytes;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The head of a section of a RIFF or AIFF file.
 *
 * @param size in bytes, without the head and the padding
 */
public record Chunk(String name, long size) {
  private static final int LONGEST_DESCRIPTION = 256;

  static Chunk next(InputStream in, ByteOrder order) throws IOException {
    byte[] head = Bytes.read(in, 8);
    if (head.length < 8) {
      throw new EOFException();
    }
    return new Chunk(
        new String(head, 0, 4, StandardCharsets.ISO_8859_1),
        Integer.toUnsignedLong(ByteBuffer.wrap(head).order(order).getInt(4)));
  }

  /** Passes the chunk, and gives its opening bytes filled up with zeros. */
  ByteBuffer read(InputStream in, ByteOrder order) throws IOException {
    return ByteBuffer.wrap(Arrays.copyOf(readUpTo(in, LONGEST_DESCRIPTION), LONGEST_DESCRIPTION))
        .order(order);
  }

  /** Passes the chunk, and gives at most so many of its bytes. */
  byte[] readUpTo(InputStream in, int limit) throws IOException {
    byte[] opening = Bytes.read(in, (int) Math.min(size, limit));
    skip(in, size - opening.length);
    skipPadding(in);
    return opening;
  }

  void skipPadding(InputStream in) throws IOException {
    if (size % 2 == 1) {
      in.mark(1);
      if (in.read() > ' ') {
        in.reset(); // some writers leave out the padding
      }
    }
  }

  /** A whole chunk of a WAV, with its padding. */
  static byte[] bytesOf(String name, byte[] content) {
    return ByteBuffer.allocate(8 + content.length + content.length % 2)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(name.getBytes(StandardCharsets.ISO_8859_1))
        .putInt(content.length)
        .put(content)
        .array();
  }

  /** By reading, since a pipe cannot seek. */
  public static void skip(InputStream in, long count) throws IOException {
    byte[] waste = new byte[4096];
    for (long left = count; left > 0; ) {
      int got = in.read(waste, 0, (int) Math.min(left, waste.length));
      if (got < 0) {
        throw new EOFException();
      }
      left -= got;
    }
  }
}
