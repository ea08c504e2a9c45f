package dev.expressive.sinusoidal.internal.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The head of a section of a RIFF or AIFF file.
 *
 * @param size in bytes, without the head and the padding
 */
record Chunk(String name, long size) {
  private static final int LONGEST_DESCRIPTION = 256;

  static Chunk next(InputStream in, ByteOrder order) throws IOException {
    byte[] head = in.readNBytes(8);
    if (head.length < 8) {
      throw new EOFException();
    }
    return new Chunk(
        new String(head, 0, 4, StandardCharsets.ISO_8859_1),
        Integer.toUnsignedLong(ByteBuffer.wrap(head).order(order).getInt(4)));
  }

  /** Passes the chunk, and gives its opening bytes filled up with zeros. */
  ByteBuffer read(InputStream in, ByteOrder order) throws IOException {
    byte[] opening = new byte[LONGEST_DESCRIPTION];
    skip(in, size - in.readNBytes(opening, 0, (int) Math.min(size, opening.length)));
    if (size % 2 == 1) {
      in.mark(1);
      if (in.read() > ' ') {
        in.reset(); // some writers leave out the padding
      }
    }
    return ByteBuffer.wrap(opening).order(order);
  }

  /** By reading, since a pipe cannot seek. */
  static void skip(InputStream in, long count) throws IOException {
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
