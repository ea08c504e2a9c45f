package dev.expressive.core.internal;

import dev.expressive.core.ExpressiveException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** How much input is taken. Past a limit the refusal is quick and names it. */
public final class Limits {
  public static final int FILE_BYTES = 200 << 20;
  public static final int NESTING = 100;
  public static final int NOTES = 2_000_000;
  public static final int PASSES = 1_000;

  /** Of a score, in quarter notes: about a week of music. */
  public static final int QUARTERS = 2_000_000;

  private Limits() {}

  public static void checkNotes(long count) {
    if (count > NOTES) {
      throw new ExpressiveException("has more than the limit of 2,000,000 notes");
    }
  }

  public static void checkQuarters(double quarters) {
    if (!(quarters <= QUARTERS)) {
      throw new ExpressiveException("is longer than the limit of 2,000,000 quarter notes");
    }
  }

  public static void checkBytes(long count) {
    if (count > FILE_BYTES) {
      throw new ExpressiveException("is larger than the limit of 200 MB");
    }
  }

  /** The stream, refusing to go past the limit on a file's size. */
  public static InputStream bounded(InputStream in) {
    return new FilterInputStream(in) {
      private long count;

      @Override
      public int read() throws IOException {
        checkBytes(count++);
        return super.read();
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        count += Math.max(read, 0);
        checkBytes(count);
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
