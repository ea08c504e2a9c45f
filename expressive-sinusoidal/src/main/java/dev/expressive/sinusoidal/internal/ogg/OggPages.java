package dev.expressive.sinusoidal.internal.ogg;

import dev.expressive.core.internal.Bytes;
import dev.expressive.sinusoidal.internal.file.Crc;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads an Ogg file (RFC 3533) page by page, and passes over what is damaged. */
public final class OggPages {
  private static final int HEADER = 27;
  private static final int CHECKSUM_AT = 22;
  private static final int FULL_SEGMENT = 255;
  private static final int LONGEST_PAGE = HEADER + FULL_SEGMENT * (FULL_SEGMENT + 1);

  /** Only a cover picture is longer, and the end of that is not needed. */
  private static final int LONGEST_PACKET = 1 << 22;

  private static final int CAPTURE_PATTERN = 0x5367_674F;
  private static final Crc CRC = new Crc(0x04C1_1DB7, 32);

  /**
   * The packets that end on a page.
   *
   * @param serial tells the file's streams apart
   * @param granule the stream's samples up to the end of these packets
   * @param follows whether no page of its stream is missing before it
   */
  public record Page(
      int serial,
      long granule,
      boolean first,
      boolean last,
      boolean follows,
      List<byte[]> packets) {}

  /** What is carried from one page of a stream to its next. */
  private static final class Track {
    final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();
    int nextSequence;
    boolean lostItsStart;
  }

  private final InputStream in;
  private final Map<Integer, Track> tracks = new HashMap<>();

  /** The stream must support marks. */
  public OggPages(InputStream in) {
    this.in = in;
  }

  /** Null at the end of the file. */
  public @Nullable Page next() throws IOException {
    for (; ; in.read()) {
      in.mark(LONGEST_PAGE);
      byte[] header = Bytes.read(in, HEADER);
      if (header.length < HEADER) {
        return null;
      }
      ByteBuffer fields = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
      if (fields.getInt(0) == CAPTURE_PATTERN) {
        byte[] sizes = Bytes.read(in, header[HEADER - 1] & 0xFF);
        byte[] body =
            Bytes.read(in, IntStream.range(0, sizes.length).map(i -> sizes[i] & 0xFF).sum());
        int stated = fields.getInt(CHECKSUM_AT);
        fields.putInt(CHECKSUM_AT, 0);
        if (checksum(checksum(checksum(0, header), sizes), body) == stated) {
          return pageOf(fields, sizes, body);
        }
      }
      in.reset();
    }
  }

  private Page pageOf(ByteBuffer header, byte[] sizes, byte[] body) {
    int flags = header.get(5);
    int serial = header.getInt(14);
    boolean first = (flags & 2) != 0;
    Track track = tracks.computeIfAbsent(serial, any -> new Track());
    boolean follows = first || header.getInt(18) == track.nextSequence;
    track.nextSequence = header.getInt(18) + 1;
    if (first || !follows) {
      track.unfinished.reset();
      track.lostItsStart = (flags & 1) != 0;
    }
    List<byte[]> packets = new ArrayList<>();
    int at = 0;
    for (byte stated : sizes) {
      int size = Math.min(stated & 0xFF, body.length - at);
      track.unfinished.write(body, at, track.unfinished.size() < LONGEST_PACKET ? size : 0);
      at += size;
      if (size < FULL_SEGMENT) {
        if (!track.lostItsStart) {
          packets.add(track.unfinished.toByteArray());
        }
        track.unfinished.reset();
        track.lostItsStart = false;
      }
    }
    return new Page(serial, header.getLong(6), first, (flags & 4) != 0, follows, packets);
  }

  private static int checksum(int before, byte[] bytes) {
    int sum = before;
    for (byte octet : bytes) {
      sum = CRC.next(sum, octet);
    }
    return sum;
  }
}
