package dev.expressive.core.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/** Stands in for the methods of streams and buffers that Android 8 lacks. */
public final class Bytes {
  private static final int BLOCK = 1 << 14;

  private Bytes() {}

  /** Fills a range unless the stream ends first, and tells how much it got. */
  public static int read(InputStream in, byte[] into, int offset, int length) throws IOException {
    int done = 0;
    for (int count; done < length && (count = in.read(into, offset + done, length - done)) >= 0; ) {
      done += count;
    }
    return done;
  }

  /**
   * So many, or fewer at the end. The array grows as they come, since a damaged file may announce
   * any length.
   */
  public static byte[] read(InputStream in, int length) throws IOException {
    if (length < 0) {
      throw new IllegalArgumentException("a length below 0");
    }
    byte[] bytes = new byte[Math.min(length, BLOCK)];
    int done = read(in, bytes, 0, bytes.length);
    while (done == bytes.length && done < length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(length, 2L * done));
      done += read(in, bytes, done, bytes.length - done);
    }
    return done == bytes.length ? bytes : Arrays.copyOf(bytes, done);
  }

  public static byte[] readAll(InputStream in) throws IOException {
    return read(in, Integer.MAX_VALUE);
  }

  public static void copy(InputStream in, OutputStream out) throws IOException {
    byte[] block = new byte[BLOCK];
    for (int count; (count = in.read(block)) >= 0; ) {
      out.write(block, 0, count);
    }
  }

  /** Reads to the end, and keeps nothing. */
  public static void drain(InputStream in) throws IOException {
    byte[] block = new byte[BLOCK];
    for (int count = 0; count >= 0; ) {
      count = in.read(block);
    }
  }

  public static void append(ByteArrayOutputStream out, byte[] bytes) {
    out.write(bytes, 0, bytes.length);
  }

  // Through Buffer, since Java 9 gave each subclass these methods with a return type of its own.

  public static <B extends Buffer> B position(B buffer, int position) {
    buffer.position(position);
    return buffer;
  }

  public static <B extends Buffer> B limit(B buffer, int limit) {
    buffer.limit(limit);
    return buffer;
  }

  public static <B extends Buffer> B flip(B buffer) {
    buffer.flip();
    return buffer;
  }

  public static <B extends Buffer> B clear(B buffer) {
    buffer.clear();
    return buffer;
  }

  /** A big-endian view of a range, which leaves the buffer as it is. */
  public static ByteBuffer slice(ByteBuffer buffer, int index, int length) {
    Objects.checkFromIndexSize(index, length, buffer.limit());
    return position(limit(buffer.duplicate(), index + length), index).slice();
  }
}
