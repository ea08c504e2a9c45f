package dev.expressive.sinusoidal.internal.codec;

import dev.expressive.core.internal.Bytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Where the packets of an MP4 track lie in the file, by its sample tables and its fragments. */
final class Mp4Index {
  /** Over a day of sound. */
  private static final int MOST_PACKETS = 1 << 22;

  private long[] places = new long[1024];
  private int[] sizes = new int[1024];
  private int count;

  int count() {
    return count;
  }

  long placeOf(int packet) {
    return places[packet];
  }

  int sizeOf(int packet) {
    return sizes[packet];
  }

  private void add(long place, int size) throws IOException {
    if (count == MOST_PACKETS || place < 0) {
      throw new IOException("its index is wrong");
    } else if (count == places.length) {
      places = Arrays.copyOf(places, 2 * count);
      sizes = Arrays.copyOf(sizes, 2 * count);
    }
    places[count] = place;
    sizes[count++] = size;
  }

  /** Packets lie in chunks, and runs of chunks have equally many. */
  void addTable(Box table) throws IOException {
    boolean wide = table.child("co64").exists();
    Box chunks = table.child(wide ? "co64" : "stco");
    ByteBuffer runs = table.child("stsc").content();
    ByteBuffer stated = table.child("stsz").content();
    for (int chunk = 0, run = 0; chunk < chunks.unsigned(4); chunk++) {
      if (run + 1 < runs.getInt(4) && runs.getInt(20 + 12 * run) <= chunk + 1) {
        run++;
      }
      long place = wide ? chunks.content().getLong(8 + 8 * chunk) : chunks.unsigned(8 + 4 * chunk);
      for (int left = runs.getInt(12 + 12 * run); left > 0 && count < stated.getInt(8); left--) {
        int size = stated.getInt(4) == 0 ? stated.getInt(12 + 4 * count) : stated.getInt(4);
        add(place, size);
        place += size;
      }
    }
  }

  /** A recorder that may be stopped at any time writes a small index before each few seconds. */
  void addFragment(Box fragment, long start, int track, int usualSize) throws IOException {
    for (Box part : fragment.children("traf")) {
      ByteBuffer header = part.child("tfhd").content().duplicate();
      int flags = header.getInt();
      if (header.getInt() != track) {
        continue;
      }
      long base = (flags & 1) == 0 ? start : header.getLong();
      Bytes.position(header, header.position() + 4 * Integer.bitCount(flags & 0b1010));
      int size = (flags & 0x10) == 0 ? usualSize : header.getInt();
      long place = base;
      for (Box run : part.children("trun")) {
        place = addRun(run.content().duplicate(), base, place, size);
      }
    }
  }

  private long addRun(ByteBuffer run, long base, long next, int usualSize) throws IOException {
    int flags = run.getInt();
    int packets = run.getInt();
    long place = (flags & 1) == 0 ? next : base + run.getInt();
    Bytes.position(run, run.position() + 4 * Integer.bitCount(flags & 4));
    for (int i = 0; i < packets; i++) {
      Bytes.position(run, run.position() + 4 * Integer.bitCount(flags & 0x100));
      int size = (flags & 0x200) == 0 ? usualSize : run.getInt();
      Bytes.position(run, run.position() + 4 * Integer.bitCount(flags & 0xC00));
      add(place, size);
      place += size;
    }
    return place;
  }
}
