package dev.expressive.midi.internal.bytes;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Bytes;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A Standard MIDI File, taken apart into its tracks.
 *
 * @param division ticks a quarter note, or if negative an SMPTE rate
 * @param tracks on one clock: those of format 2, which follow each other, are moved to their places
 */
public record Chunks(int division, List<List<Event>> tracks) {
  private static final int HEADER_BYTES = 14;

  /** "MTrk". */
  private static final int TRACK_MARK = 0x4D54726B;

  /** The end-of-track event. */
  private static final int END_MARK = 0xFF2F00;

  /** A wrapper such as RIFF or MacBinary puts the header a little way in. */
  private static final int WRAPPER_BYTES = 4096;

  public static Chunks read(InputStream in, Warnings warnings) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Limits.readAll(in, Limits.FILE_BYTES));
    int start = headerIn(file.array());
    if (start < 0) {
      throw new ExpressiveException(
          file.limit() == 0 ? "is empty" : "is not a MIDI file: it has no MThd header");
    }
    if (start + HEADER_BYTES > file.limit()) {
      throw new ExpressiveException("is cut off in its header");
    }
    int format = file.getShort(start + 8);
    int announced = file.getShort(start + 10) & 0xFFFF;
    int division = file.getShort(start + 12);
    if (format < 0 || format > 2) {
      throw new ExpressiveException(
          "has MIDI format " + format + ", and there are only 0, 1 and 2");
    }
    if (division == 0 || (division < 0 && (division & 0xFF) == 0)) {
      throw new ExpressiveException("has a time division of 0 ticks");
    }
    List<List<Event>> tracks =
        TrackReader.read(tracksOf(file, start, warnings), format == 2, warnings);
    if (tracks.isEmpty() && announced > 0) {
      throw new ExpressiveException("is cut off before its first track");
    }
    if (tracks.size() < announced) {
      warnings.add("header", "announces " + announced + " tracks, but there are " + tracks.size());
    }
    return new Chunks(division, tracks);
  }

  /** Where the header is among a file's first bytes, or -1. */
  public static int headerIn(byte[] head) {
    String text =
        new String(head, 0, Math.min(head.length, WRAPPER_BYTES), StandardCharsets.ISO_8859_1);
    if (text.startsWith("MThd")) {
      return 0;
    }
    boolean otherKind =
        text.startsWith("PK") || (text.startsWith("RIFF") && !text.startsWith("RMID", 8));
    return otherKind ? -1 : text.indexOf("MThd\0\0\0\6");
  }

  private static List<ByteBuffer> tracksOf(ByteBuffer file, int header, Warnings warnings) {
    List<ByteBuffer> tracks = new ArrayList<>();
    long at = (long) header + HEADER_BYTES;
    at += isTrackAt(file, at) ? 0 : Math.max(0, sizeAt(file, header) - 6);
    while (at + 8 <= file.limit()) {
      long end = at + 8 + sizeAt(file, (int) at);
      if (isTrackAt(file, at)) {
        Limits.checkParts(tracks.size() + 1);
        int first = (int) at + 8;
        long stated = Math.min(end, file.limit());
        int found = end == stated && endsTrack(file, (int) end) ? (int) end : realEnd(file, first);
        if (found >= 0 && found != end) {
          warnings.add("track " + (tracks.size() + 1), "is not as long as its header says");
        }
        end = found >= 0 ? found : stated;
        tracks.add(Bytes.slice(file, first, (int) end - first));
      }
      at = end;
    }
    return tracks;
  }

  /** The next track or the file's end, if an end-of-track event comes just before it; else -1. */
  private static int realEnd(ByteBuffer file, int first) {
    int end = first;
    while (end < file.limit() && !isTrackAt(file, end)) {
      end++;
    }
    return endsTrack(file, end) ? end : -1;
  }

  private static boolean isTrackAt(ByteBuffer file, long at) {
    return at + 4 <= file.limit() && file.getInt((int) at) == TRACK_MARK;
  }

  private static boolean endsTrack(ByteBuffer file, int end) {
    return (file.getInt(end - 4) & 0xFFFFFF) == END_MARK;
  }

  private static long sizeAt(ByteBuffer file, int chunk) {
    return Integer.toUnsignedLong(file.getInt(chunk + 4));
  }
}
