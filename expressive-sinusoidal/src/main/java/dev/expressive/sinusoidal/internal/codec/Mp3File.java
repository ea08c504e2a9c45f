package dev.expressive.sinusoidal.internal.codec;

import dev.expressive.sinusoidal.internal.file.Metadata;
import dev.expressive.sinusoidal.internal.file.SampleSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads MP3 through a Java Sound provider. The provider is given clean frames only, with silent
 * ones for those that are lost, since it would drop them and so move all that follows.
 */
final class Mp3File implements DecodedSound.Decoder {
  /** What every decoder adds to the encoder's delay, in samples. */
  private static final int DECODER_DELAY = 529;

  private static final int BLOCK = 4608;

  /** In frames: more than a block, so that damage and a joined file are known in time. */
  private static final int READ_AHEAD = 16;

  private final Frames frames;
  private final MpegHeader first;
  private final Deque<byte[]> ready = new ArrayDeque<>();
  private @Nullable SampleSource decoded;
  private long delay;
  private long length;

  /** How many frames the encoder says that there are. */
  private long promised;

  private long given;

  /** The bytes of earlier frames that the next may draw on. */
  private int reservoir;

  /** The first frame that was lost, counted from 0; -1 for none. */
  private long firstLost = -1;

  private boolean recovering;
  private long samplesRead;

  private Mp3File(Lookahead in) throws IOException {
    frames = new Frames(in, MpegHeader.SYNTAX);
    first = MpegHeader.of(frames.header());
    int at = first.sideEnd() - first.sideStart() + 4;
    if (first.isLayer3() && (in.hasText(at, "Xing") || in.hasText(at, "Info"))) {
      readInfo(in, at);
      frames.next();
    } else if (in.hasText(36, "VBRI")) {
      frames.next();
    }
  }

  static SampleSource open(Lookahead in, Metadata tags, Consumer<String> warnings)
      throws IOException {
    Mp3File file = new Mp3File(in);
    SampleSource decoded = Provider.MP3.open(file.cleanFrames(), warnings);
    file.decoded = decoded;
    return new DecodedSound(decoded.format(), tags, file, warnings)
        .skipping(file.delay)
        .limitedTo(file.length);
  }

  /** An encoder's first frame has no sound. It says what was added at both ends. */
  private void readInfo(Lookahead in, int start) throws IOException {
    int flags = in.at(start + 7);
    promised = (flags & 1) == 0 ? 0 : in.number(start + 8, 4);
    int encoder = start + 8 + 4 * Integer.bitCount(flags & 0b1011) + ((flags & 4) == 0 ? 0 : 100);
    if (in.at(encoder) > ' ') {
      long added = in.number(encoder + 21, 3);
      delay = (added >> 12) + DECODER_DELAY;
      length = promised * first.samples() - (added >> 12) - (added & 0xFFF);
    }
  }

  private InputStream cleanFrames() {
    return new InputStream() {
      private InputStream frame = new ByteArrayInputStream(new byte[0]);

      @Override
      public int read() throws IOException {
        return advance().read();
      }

      @Override
      public int read(byte[] into, int offset, int count) throws IOException {
        return advance().read(into, offset, count);
      }

      private InputStream advance() throws IOException {
        boolean more = true;
        while (more && ready.size() < READ_AHEAD) {
          more = readFrame();
        }
        if (frame.available() == 0 && !ready.isEmpty()) {
          frame = new ByteArrayInputStream(ready.remove());
        }
        return frame;
      }
    };
  }

  private boolean readFrame() throws IOException {
    byte[] frame = frames.next();
    if (frame == null) {
      return false;
    }
    MpegHeader header = new MpegHeader(ByteBuffer.wrap(frame).getInt());
    boolean sane = !header.isLayer3() || header.hasSaneSideInformation(frame);
    if (frames.lost() > 0 || !sane) {
      firstLost = firstLost < 0 ? given : firstLost;
    }
    if (frames.lost() > 0) {
      // The damage began in the frame before.
      if (!ready.isEmpty()) {
        ready.add(silenced(ready.removeLast(), Integer.MAX_VALUE));
      }
      ready.addAll(Collections.nCopies(frames.lost(), silenced(frame, frame.length)));
      reservoir = 0;
    }
    boolean whole = sane && (!header.isLayer3() || header.bytesDrawn(frame) <= reservoir);
    if (whole) {
      ready.add(frame);
    } else {
      // A silent frame starts as far back as it can, or the decoder would throw those bytes away.
      reservoir = recovering ? Math.min(reservoir, header.isMpeg1() ? 511 : 255) : 0;
      byte[] silent = silenced(frame, header.sideEnd());
      ByteBuffer.wrap(silent)
          .putShort(header.sideStart(), (short) (reservoir << (header.isMpeg1() ? 7 : 8)));
      ready.add(silent);
    }
    recovering = !whole;
    reservoir = Math.min(512, reservoir + frame.length - header.sideEnd());
    given += frames.lost() + 1;
    return true;
  }

  /** With zeros after the header, up to a place. */
  private static byte[] silenced(byte[] frame, int to) {
    byte[] silent = frame.clone();
    Arrays.fill(silent, 4, Math.min(to, frame.length), (byte) 0);
    return silent;
  }

  @Override
  public boolean decodeInto(DecodedSound sound) {
    float[][] block = new float[sound.format().channels()][BLOCK];
    int count = Objects.requireNonNull(decoded).read(block, 0, BLOCK);
    samplesRead += count;
    if (firstLost >= 0 && samplesRead > firstLost * first.samples()) {
      sound.lose(0);
    }
    // Files that were joined are longer than the first one says.
    if (promised > 0 && given > promised + 1) {
      sound.limitedTo(0);
    }
    sound.add(block, count);
    if (count == 0 && (frames.isCutOff() || given < promised - 1)) {
      sound.warn(DecodedSound.CUT_OFF);
    }
    return count > 0;
  }
}
