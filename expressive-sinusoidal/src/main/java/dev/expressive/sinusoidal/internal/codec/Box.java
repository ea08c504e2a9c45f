package dev.expressive.sinusoidal.internal.codec;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Bytes;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A box of an MP4 file (ISO 14496-12). One that is missing is empty, and so are its children.
 *
 * @param content big-endian, without the box's size and name
 */
record Box(String name, ByteBuffer content) {
  /** The first at a path of names. */
  Box child(String... path) {
    Box found = this;
    for (String step : path) {
      List<Box> named = found.children(step);
      found = named.isEmpty() ? new Box("", ByteBuffer.allocate(0)) : named.get(0);
    }
    return found;
  }

  List<Box> children(String wanted) {
    return children().stream().filter(box -> box.name.equals(wanted)).collect(toList());
  }

  List<Box> children() {
    List<Box> children = new ArrayList<>();
    for (int at = 0; at + 8 <= content.limit(); ) {
      int size = content.getInt(at);
      if (size < 8 || size > content.limit() - at) {
        break;
      }
      children.add(new Box(text(at + 4, 4), Bytes.slice(content, at + 8, size - 8)));
      at += size;
    }
    return children;
  }

  /** Without the fields that come before its children. */
  Box after(int bytes) {
    int from = Math.min(bytes, content.limit());
    return new Box(name, Bytes.slice(content, from, content.limit() - from));
  }

  boolean exists() {
    return !name.isEmpty();
  }

  /** Whether its times have 64 bits. */
  boolean isWide() {
    return content.get(0) == 1;
  }

  long unsigned(int at) {
    return Integer.toUnsignedLong(content.getInt(at));
  }

  String text(int at, int length) {
    return StandardCharsets.ISO_8859_1.decode(Bytes.slice(content, at, length)).toString();
  }

  String utf8() {
    return StandardCharsets.UTF_8.decode(content.duplicate()).toString();
  }
}
