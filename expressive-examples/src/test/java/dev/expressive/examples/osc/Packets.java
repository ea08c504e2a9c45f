package dev.expressive.examples.osc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;

/** OSC packets, written out as the specification says. */
public final class Packets {
  private Packets() {}

  public static byte[] message(String address, Object... arguments) {
    ByteBuffer bytes = ByteBuffer.allocate(256);
    put(bytes, address);
    put(
        bytes,
        ","
            + Arrays.stream(arguments)
                .map(a -> a instanceof Float ? "f" : "s")
                .collect(Collectors.joining()));
    for (Object argument : arguments) {
      if (argument instanceof Float number) {
        bytes.putFloat(number);
      } else {
        put(bytes, argument.toString());
      }
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  static byte[] bundle(byte[]... elements) {
    ByteBuffer bytes = ByteBuffer.allocate(1024);
    put(bytes, "#bundle");
    bytes.putLong(1);
    Arrays.stream(elements).forEach(element -> bytes.putInt(element.length).put(element));
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  /** To a port of this machine that the test has opened. */
  public static void send(int port, byte[]... packets) throws IOException {
    try (java.net.DatagramSocket socket = new java.net.DatagramSocket()) {
      for (byte[] packet : packets) {
        socket.send(
            new java.net.DatagramPacket(
                packet, packet.length, java.net.InetAddress.getLoopbackAddress(), port));
      }
    }
  }

  private static void put(ByteBuffer bytes, String text) {
    byte[] letters = text.getBytes(StandardCharsets.UTF_8);
    bytes.put(letters).put(new byte[4 - letters.length % 4]);
  }
}
