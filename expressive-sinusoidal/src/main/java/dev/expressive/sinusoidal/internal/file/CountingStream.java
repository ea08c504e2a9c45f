package dev.expressive.sinusoidal.internal.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.DoubleConsumer;

/** Tells what share of a file has been read. */
public final class CountingStream extends FilterInputStream {
  private final long size;
  private final DoubleConsumer progress;
  private long count;

  public CountingStream(InputStream in, long size, DoubleConsumer progress) {
    super(in);
    this.size = size;
    this.progress = progress;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int got = super.read(buffer, offset, length);
    count += Math.max(0, got);
    progress.accept(count >= size ? 1 : count / (double) size);
    return got;
  }
}
