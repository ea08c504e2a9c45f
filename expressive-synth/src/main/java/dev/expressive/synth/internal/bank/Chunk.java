package dev.expressive.synth.internal.bank;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Bytes;
import dev.expressive.core.internal.Text;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A chunk of a RIFF file. Its size is checked against what holds it.
 *
 * @param id for a list, its type
 * @param body little-endian, and after a list's type
 */
record Chunk(String id, ByteBuffer body) {
  private static final int HEADER = 8;
  private static final int ID = 4;

  /** The chunk at a place in a buffer. */
  static Chunk at(ByteBuffer holder, int position, String holderId) {
    if (holder.limit() - position < HEADER) {
      throw damaged(holderId, "ends in the middle of a chunk's header");
    }
    String id = text(holder, position, ID);
    long size = Integer.toUnsignedLong(holder.getInt(position + ID));
    int room = holder.limit() - position - HEADER;
    boolean list = (id.equals("RIFF") || id.equals("LIST")) && size >= ID && room >= ID;
    String name = list ? text(holder, position + HEADER, ID) : id;
    if (size > room) {
      throw damaged(
          name, "is cut off: it should have " + size + " bytes, and " + room + " are left");
    }
    int skipped = list ? ID : 0;
    return new Chunk(name, slice(holder, position + HEADER + skipped, (int) size - skipped));
  }

  static ExpressiveException damaged(String id, String fault) {
    return new ExpressiveException("the chunk " + Text.quote(id) + " " + fault);
  }

  static ByteBuffer slice(ByteBuffer whole, int from, int size) {
    ByteBuffer view = whole.duplicate();
    Bytes.limit(Bytes.position(view, from), from + size);
    return view.slice().order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Up to its first zero. */
  static String text(ByteBuffer bytes, int from, int longest) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < from + longest && bytes.get(i) != 0; i++) {
      text.append((char) (bytes.get(i) & 0xFF));
    }
    return text.toString();
  }

  ExpressiveException damaged(String fault) {
    return damaged(id, fault);
  }

  List<Chunk> children() {
    List<Chunk> children = new ArrayList<>();
    for (int position = 0; position < body.limit(); ) {
      children.add(at(body, position, id));
      position += HEADER + body.getInt(position + ID);
      // An odd size is followed by a zero, which the writers of SoundFont 3 leave out.
      if (position < body.limit() && body.get(position) == 0) {
        position++;
      }
    }
    return children;
  }

  Optional<Chunk> find(String... ids) {
    return children().stream().filter(child -> Arrays.asList(ids).contains(child.id)).findFirst();
  }

  Chunk child(String wanted) {
    return find(wanted).orElseThrow(() -> damaged(wanted, "is missing from " + Text.quote(id)));
  }

  /** How many records of this size it holds, which must be at least one and fill it. */
  int records(int size) {
    if (body.limit() % size != 0 || body.limit() == 0) {
      throw damaged("has " + body.limit() + " bytes, which are no whole records of " + size);
    }
    return body.limit() / size;
  }

  /** This chunk, if it has at least so many bytes. */
  Chunk atLeast(long size) {
    if (body.limit() < size) {
      throw damaged("has " + body.limit() + " bytes, and needs " + size);
    }
    return this;
  }

  int unsignedShort(int position) {
    return body.getShort(position) & 0xFFFF;
  }

  long unsignedInt(int position) {
    return Integer.toUnsignedLong(body.getInt(position));
  }
}
