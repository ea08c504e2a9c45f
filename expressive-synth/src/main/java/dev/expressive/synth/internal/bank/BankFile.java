package dev.expressive.synth.internal.bank;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Bytes;
import dev.expressive.core.internal.Storage;
import dev.expressive.synth.voice.Patch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Opens a bank, and tells its format by its content. */
public final class BankFile {
  private static final int HEAD = 12;

  private BankFile() {}

  /** A regular file is mapped, so that none of it is copied into the heap. */
  public static Map<Patch, Preset> read(Path file) {
    return Storage.read(file, in -> Files.isRegularFile(file) ? parse(map(file)) : parse(in));
  }

  public static Map<Patch, Preset> read(InputStream in) {
    return Storage.read(in, BankFile::parse);
  }

  private static ByteBuffer map(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      if (channel.size() > Integer.MAX_VALUE) {
        throw new ExpressiveException("is larger than 2 GB, the limit for a bank");
      }
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    } catch (UnsupportedOperationException e) { // as in a zip file system
      return ByteBuffer.wrap(Files.readAllBytes(file));
    }
  }

  private static Map<Patch, Preset> parse(InputStream in) throws IOException {
    byte[] head = Bytes.read(in, HEAD);
    isDls(ByteBuffer.wrap(head));
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.write(head);
    Bytes.copy(in, all);
    return parse(ByteBuffer.wrap(all.toByteArray()));
  }

  public static Map<Patch, Preset> parse(ByteBuffer file) {
    boolean dls = isDls(file);
    file.order(ByteOrder.LITTLE_ENDIAN);
    if (Integer.toUnsignedLong(file.getInt(4)) > file.limit() - 8) {
      // Reading what is there names the chunk in which the file ends.
      new Chunk("RIFF", Chunk.slice(file, HEAD, file.limit() - HEAD)).children();
    }
    Chunk whole = Chunk.at(file, 0, "RIFF");
    Map<Patch, Preset> presets = dls ? DlsReader.read(whole) : SoundFontReader.read(whole);
    if (presets.isEmpty()) {
      throw Chunk.damaged(dls ? "lins" : "phdr", "has no instruments");
    }
    return presets;
  }

  private static boolean isDls(ByteBuffer file) {
    String form =
        file.limit() >= HEAD && Chunk.text(file, 0, 4).equals("RIFF") ? Chunk.text(file, 8, 4) : "";
    if (!form.equals("sfbk") && !form.equals("DLS ")) {
      throw new ExpressiveException("is not a SoundFont or DLS file");
    }
    return form.equals("DLS ");
  }
}
