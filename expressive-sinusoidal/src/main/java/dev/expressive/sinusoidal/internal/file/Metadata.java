package dev.expressive.sinusoidal.internal.file;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Bytes;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * What a file says beside its samples, held as the chunks of a WAV. Immutable.
 *
 * @param channelMask which loudspeakers the channels are for, as WAV has it; 0 if that is not said
 */
public record Metadata(int channelMask, List<Entry> entries) {
  public static final Metadata NONE = new Metadata(0, List.of());

  /** A tag that is longer is a picture, and is left behind. */
  public static final int LONGEST_ENTRY = 1 << 22;

  /** Tags, cue points, a sampler's loops and a broadcast's description. */
  static final Set<String> KEPT = Set.of("LIST", "id3 ", "ID3 ", "cue ", "smpl", "bext", "iXML");

  private static final int RECORD_BYTES = 24;
  private static final int FIRST_LOOP_AT = 36;

  /** The usual masks of one to eight channels, in which FLAC and Vorbis have them. */
  private static final int[] USUAL_MASKS = {4, 3, 7, 0x33, 0x607, 0x60F, 0x70F, 0x63F};

  /** A chunk's name and its little-endian content. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  public record Entry(String name, byte[] content) {}

  /** With the layout that is usual for so many channels. */
  public static Metadata usualFor(int channels) {
    return new Metadata(channels <= USUAL_MASKS.length ? USUAL_MASKS[channels - 1] : 0, List.of());
  }

  public Metadata with(Entry entry) {
    return new Metadata(
        channelMask, Stream.concat(entries.stream(), Stream.of(entry)).collect(toList()));
  }

  public Metadata withChannelMask(int mask) {
    return new Metadata(mask, entries);
  }

  /** With text tags, by WAV's names for them, such as INAM for the title. */
  public Metadata withTags(Map<String, String> tags) {
    ByteArrayOutputStream list = new ByteArrayOutputStream();
    Bytes.append(list, "INFO".getBytes(StandardCharsets.US_ASCII));
    tags.forEach(
        (name, text) ->
            Bytes.append(
                list, Chunk.bytesOf(name, (text + '\0').getBytes(StandardCharsets.UTF_8))));
    return tags.isEmpty() ? this : with(new Entry("LIST", list.toByteArray()));
  }

  /** With cue points, regions and loops where a change of the timing has taken their samples. */
  public Metadata moved(DoubleUnaryOperator newSample) {
    Map<Integer, Integer> cues = new HashMap<>();
    List<Entry> copies =
        entries.stream()
            .map(entry -> new Entry(entry.name, entry.content.clone()))
            .collect(toList());
    IntUnaryOperator move =
        sample ->
            (int) Math.round(newSample.applyAsDouble((double) Integer.toUnsignedLong(sample)));
    for (ByteBuffer points : contents(copies, "cue ")) {
      for (int at = 4; at + RECORD_BYTES <= points.limit(); at += RECORD_BYTES) {
        cues.put(points.getInt(at), points.getInt(at + 20));
        points.putInt(at + 4, move.applyAsInt(points.getInt(at + 4)));
        points.putInt(at + 20, move.applyAsInt(points.getInt(at + 20)));
      }
    }
    for (ByteBuffer loops : contents(copies, "smpl")) {
      int count = loops.limit() < FIRST_LOOP_AT ? 0 : loops.getInt(28);
      for (int at = FIRST_LOOP_AT;
          count-- > 0 && at + RECORD_BYTES <= loops.limit();
          at += RECORD_BYTES) {
        loops.putInt(at + 8, move.applyAsInt(loops.getInt(at + 8)));
        // The end is the loop's last sample, not the one after it.
        loops.putInt(at + 12, move.applyAsInt(loops.getInt(at + 12) + 1) - 1);
      }
    }
    contents(copies, "LIST").forEach(list -> moveRegions(list, cues, move));
    return new Metadata(channelMask, copies);
  }

  /** A region is a cue point with a length. */
  private static void moveRegions(
      ByteBuffer list, Map<Integer, Integer> cues, IntUnaryOperator move) {
    for (long next = 4; next + 16 <= list.limit(); ) {
      int at = (int) next;
      Integer start = cues.get(list.getInt(at + 8));
      if (StandardCharsets.ISO_8859_1.decode(Bytes.slice(list, at, 4)).toString().equals("ltxt")
          && start != null) {
        list.putInt(
            at + 12, move.applyAsInt(start + list.getInt(at + 12)) - move.applyAsInt(start));
      }
      next += 8 + (Integer.toUnsignedLong(list.getInt(at + 4)) + 1) / 2 * 2;
    }
  }

  private static List<ByteBuffer> contents(List<Entry> entries, String name) {
    return entries.stream()
        .filter(entry -> entry.name.equals(name))
        .map(entry -> ByteBuffer.wrap(entry.content).order(ByteOrder.LITTLE_ENDIAN))
        .collect(toList());
  }
}
