package dev.expressive.midi.internal.bytes;

import dev.expressive.core.internal.Bytes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The bytes of one track. */
public final class TrackWriter {
  private static final byte[] CHUNK_TYPE = {'M', 'T', 'r', 'k'};
  private static final int LONGEST_DELTA = 0x0FFFFFFF;

  /** The most that an event adds to its own bytes: two numbers. */
  private static final int OVERHEAD_BYTES = 8;

  private ByteBuffer body = ByteBuffer.allocate(1 << 10);
  private long tick;

  private TrackWriter() {}

  /** A track's chunk. The events may come in any order; those at one tick keep theirs. */
  public static byte[] chunkOf(List<Event> events) {
    List<Event> sorted = new ArrayList<>(events);
    sorted.sort(Comparator.comparingLong(Event::tick));
    TrackWriter writer = new TrackWriter();
    for (Event event : sorted) {
      if (!Event.isMeta(event.bytes(), Event.END_OF_TRACK, 0)) {
        writer.add(event);
      }
    }
    long end = sorted.isEmpty() ? 0 : sorted.get(sorted.size() - 1).tick();
    writer.add(new Event(end, Event.bytesOf(Event.META, Event.END_OF_TRACK)));

    ByteBuffer body = Bytes.flip(writer.body);
    return ByteBuffer.allocate(CHUNK_TYPE.length + Integer.BYTES + body.limit())
        .put(CHUNK_TYPE)
        .putInt(body.limit())
        .put(body)
        .array();
  }

  private void add(Event event) {
    while (event.tick() - tick > LONGEST_DELTA) {
      add(new Event(tick + LONGEST_DELTA, Event.bytesOf(Event.META, Event.TEXT)));
    }
    if (body.remaining() < event.bytes().length + OVERHEAD_BYTES) {
      body =
          ByteBuffer.allocate(2 * body.capacity() + event.bytes().length)
              .put(body.array(), 0, body.position());
    }
    number((int) (event.tick() - tick));
    tick = event.tick();
    byte[] bytes = event.bytes();
    int head = event.kind() == Event.META ? 2 : event.kind() >= Event.SYSTEM ? 1 : bytes.length;
    body.put(bytes, 0, head);
    if (event.kind() >= Event.SYSTEM) {
      number(bytes.length - head);
      body.put(bytes, head, bytes.length - head);
    }
  }

  private void number(int value) {
    for (int shift = 21; shift > 0; shift -= 7) {
      if (value >> shift > 0) {
        body.put((byte) (value >> shift | 0x80));
      }
    }
    body.put((byte) (value & 0x7F));
  }
}
