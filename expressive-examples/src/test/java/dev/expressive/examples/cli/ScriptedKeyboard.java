package dev.expressive.examples.cli;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.BiFunction;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;
import javax.sound.midi.spi.MidiDeviceProvider;

/** A MIDI input that plays some keys as soon as it is listened to, and is then unplugged. */
public final class ScriptedKeyboard extends MidiDeviceProvider {
  static volatile List<Integer> keys = List.of();

  private static final MidiDevice.Info INFO =
      new MidiDevice.Info("Scripted keyboard", "", "", "") {};

  @Override
  public MidiDevice.Info[] getDeviceInfo() {
    return keys.isEmpty() ? new MidiDevice.Info[0] : new MidiDevice.Info[] {INFO};
  }

  @Override
  public MidiDevice getDevice(MidiDevice.Info info) {
    Transmitter transmitter =
        proxy(Transmitter.class, (method, arguments) -> play((Receiver) arguments[0]));
    return proxy(
        MidiDevice.class,
        (method, arguments) ->
            switch (method) {
              case "getMaxTransmitters" -> 1;
              case "getMaxReceivers" -> 0;
              case "getTransmitter" -> transmitter;
              case "isOpen" -> true;
              default -> null;
            });
  }

  private static Object play(Receiver receiver) {
    try {
      for (int key : keys) {
        receiver.send(new ShortMessage(ShortMessage.NOTE_ON, key, 64), -1);
        Thread.sleep(200);
      }
    } catch (InvalidMidiDataException | InterruptedException e) {
      throw new AssertionError(e);
    }
    keys = List.of();
    return null;
  }

  private static <T> T proxy(Class<T> type, BiFunction<String, Object[], Object> answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> answer.apply(method.getName(), arguments)));
  }
}
