package dev.expressive.core.internal;

import dev.expressive.core.ExpressiveException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** How much input is taken. Past a limit the refusal is quick and names it. */
public final class Limits {
  public static final int FILE_BYTES = 200 << 20;

  /** Of a table or a model file, which takes many times its size once it is parsed. */
  public static final int TEXT_BYTES = 32 << 20;

  public static final int NESTING = 100;
  public static final int NOTES = 2_000_000;
  public static final int PASSES = 1_000;
  public static final int PARTS = 2_000;

  /** Of a score, in quarter notes: about a week of music. */
  public static final int QUARTERS = 2_000_000;

  private Limits() {}

  public static void checkNotes(long count) {
    if (count > NOTES) {
      throw new ExpressiveException("has more than the limit of 2,000,000 notes");
    }
  }

  public static void checkParts(int count) {
    if (count > PARTS) {
      throw new ExpressiveException("has more than the limit of 2,000 parts");
    }
  }

  public static void checkQuarters(double quarters) {
    if (!(quarters <= QUARTERS)) {
      throw new ExpressiveException("is longer than the limit of 2,000,000 quarter notes");
    }
  }

  /** All of a stream. One that knows its length is refused unread, or read without a copy. */
  public static byte[] readAll(InputStream in, int mostBytes) throws IOException {
    int announced = in.available();
    checkBytes(announced, mostBytes);
    byte[] bytes = new byte[announced];
    int count = Bytes.read(in, bytes, 0, announced);
    byte[] rest = Bytes.readAll(bounded(in, count, mostBytes));
    if (count == 0) {
      return rest;
    }
    if (count + rest.length != announced) {
      bytes = Arrays.copyOf(bytes, count + rest.length);
    }
    System.arraycopy(rest, 0, bytes, count, rest.length);
    return bytes;
  }

  /** The stream, refusing to go past the limit on a file's size. */
  public static InputStream bounded(InputStream in) throws IOException {
    checkBytes(in.available(), FILE_BYTES);
    return bounded(in, 0, FILE_BYTES);
  }

  private static void checkBytes(long count, int most) {
    if (count > most) {
      throw new ExpressiveException("is larger than the limit of " + (most >> 20) + " MB");
    }
  }

  private static InputStream bounded(InputStream in, int alreadyRead, int most) {
    return new FilterInputStream(in) {
      private long count = alreadyRead;

      @Override
      public int read() throws IOException {
        checkBytes(count++, most);
        return super.read();
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        count += Math.max(read, 0);
        checkBytes(count, most);
        return read;
      }

      @Override
      public boolean markSupported() {
        return false;
      }

      @Override
      public void close() {
        // The stream belongs to the caller.
      }
    };
  }
}
