package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Bytes;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Text;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Finds the score's XML in a stream: the stream itself, or the root file of an .mxl archive. */
final class Container {
  private static final String MANIFEST = "META-INF/container.xml";
  private static final int ENTRIES_AT_MOST = 10_000;

  private Container() {}

  static InputStream open(InputStream source) throws IOException {
    InputStream in = new BufferedInputStream(Limits.bounded(source), 1 << 16);
    in.mark(4);
    String magic = new String(Bytes.read(in, 4), StandardCharsets.ISO_8859_1);
    in.reset();
    if (magic.isEmpty()) {
      throw new ExpressiveException("is empty");
    }
    if (magic.equals("MThd")) {
      throw new ExpressiveException("is a MIDI file, not MusicXML");
    }
    try {
      return magic.startsWith("PK") ? rootFile(Limits.readAll(in, Limits.FILE_BYTES)) : in;
    } catch (ZipException | EOFException e) {
      throw new ExpressiveException("is a damaged or cut-off .mxl archive: " + e.getMessage(), e);
    }
  }

  private static InputStream rootFile(byte[] archive) throws IOException {
    List<String> names = new ArrayList<>();
    String root = "";
    ZipInputStream zip = entries(archive);
    InputStream unpacked = Limits.bounded(zip); // one count over all entries, so a bomb ends early
    for (String name = nextName(zip); name != null; name = nextName(zip)) {
      if (names.size() == ENTRIES_AT_MOST) {
        throw new ExpressiveException("is an archive of more than the limit of 10,000 files");
      }
      names.add(name);
      if (name.equalsIgnoreCase(MANIFEST)) {
        root = rootOf(unpacked);
      }
      Bytes.drain(unpacked);
    }
    int wanted = names.indexOf(root);
    for (int i = 0; wanted < 0 && i < names.size(); i++) {
      wanted = names.get(i).matches("(?i)(?!META-INF/|__MACOSX/).*\\.(xml|musicxml)") ? i : -1;
    }
    if (wanted < 0) {
      throw new ExpressiveException("is a zip archive with no MusicXML score in it");
    }
    ZipInputStream again = entries(archive);
    for (int i = 0; i <= wanted; i++) {
      nextName(again);
    }
    return again;
  }

  private static ZipInputStream entries(byte[] archive) {
    return new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1);
  }

  /** Archives often hold UTF-8 names without saying so. */
  private static @Nullable String nextName(ZipInputStream zip) throws IOException {
    try {
      ZipEntry entry = zip.getNextEntry();
      if (entry == null) {
        return null;
      }
      String name = entry.getName().replace('\\', '/');
      return name.chars().allMatch(c -> c < 256)
          ? Text.narrow(name.getBytes(StandardCharsets.ISO_8859_1))
          : name;
    } catch (IllegalArgumentException e) {
      throw new ExpressiveException("is a damaged .mxl archive: a name in it is malformed", e);
    }
  }

  private static String rootOf(InputStream in) throws IOException {
    try {
      List<Element> manifest = new ArrayList<>();
      XmlWalker.walk(in, root -> root.hold(manifest::add));
      return manifest.get(0).child("rootfiles").child("rootfile").attribute("full-path");
    } catch (ExpressiveException e) {
      throw e.at(MANIFEST);
    }
  }
}
