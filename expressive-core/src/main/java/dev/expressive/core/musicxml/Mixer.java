package dev.expressive.core.musicxml;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Message;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The bank, volume and pan of a part's instruments, as MIDI controllers. */
final class Mixer {
  private static final int BANK = 0;
  private static final int BANK_LOW = 32;
  private static final int VOLUME = 7;
  private static final int PAN = 10;

  /** What General MIDI starts each controller at. */
  static final Map<Integer, Integer> DEFAULTS =
      new TreeMap<>(Map.of(BANK, 0, BANK_LOW, 0, VOLUME, 100, PAN, 64));

  private final boolean plugIn;
  private final Map<String, Map<Integer, Integer>> byInstrument = new HashMap<>();
  private final Map<Integer, Integer> opening;
  private final Map<Integer, Integer> inForce = new HashMap<>();
  private String playing;

  Mixer(Element entry, boolean plugIn) {
    this.plugIn = plugIn;
    entry
        .children("midi-instrument")
        .forEach(each -> byInstrument.putIfAbsent(each.attribute("id"), settingsOf(each)));
    opening = settingsOf(entry.child("midi-instrument"));
    playing = entry.child("midi-instrument").attribute("id");
    inForce.putAll(opening);
  }

  /** The controllers that the part starts with. */
  List<Message> opening() {
    return messagesOf(opening);
  }

  boolean startsSilent() {
    return opening.getOrDefault(VOLUME, 1) == 0;
  }

  /** The controllers that a sound element sets. */
  List<Message> change(Element sound) {
    Map<Integer, Integer> settings = new LinkedHashMap<>();
    for (Element instrument : sound.children("midi-instrument")) {
      settings.putAll(settingsOf(instrument));
      byInstrument
          .computeIfAbsent(instrument.attribute("id"), id -> new LinkedHashMap<>())
          .putAll(settingsOf(instrument));
    }
    Decimals.parse(sound.attribute("pan")).ifPresent(degrees -> settings.put(PAN, panOf(degrees)));
    inForce.putAll(settings);
    return messagesOf(settings);
  }

  /** The controllers that change when the player takes up an instrument. */
  List<Message> takeUp(String instrumentId) {
    Map<Integer, Integer> own = byInstrument.get(instrumentId);
    if (own == null || instrumentId.equals(playing)) {
      return List.of();
    }
    Map<Integer, Integer> settings = new LinkedHashMap<>();
    // What the last instrument set for itself alone is taken back.
    for (int controller : byInstrument.getOrDefault(playing, Map.of()).keySet()) {
      boolean shared = controller == VOLUME || controller == PAN;
      settings.put(
          controller,
          (shared ? opening : DEFAULTS)
              .getOrDefault(controller, DEFAULTS.getOrDefault(controller, 0)));
    }
    settings.putAll(own);
    settings
        .entrySet()
        .removeIf(
            setting ->
                setting
                    .getValue()
                    .equals(
                        inForce.getOrDefault(setting.getKey(), DEFAULTS.get(setting.getKey()))));
    inForce.putAll(settings);
    playing = instrumentId;
    return messagesOf(settings);
  }

  private Map<Integer, Integer> settingsOf(Element instrument) {
    Map<Integer, Integer> settings = new LinkedHashMap<>();
    double bank = Decimals.parse(instrument.text("midi-bank")).orElse(0) - 1;
    if (bank > 0 && bank < 128 * 128 && !plugIn) {
      settings.put(BANK, (int) bank / 128);
      settings.put(BANK_LOW, (int) bank % 128);
    }
    Decimals.parse(instrument.text("volume"))
        .ifPresent(
            percent -> settings.put(VOLUME, (int) Math.round(Maths.clamp(1.27 * percent, 0, 127))));
    Decimals.parse(instrument.text("pan")).ifPresent(degrees -> settings.put(PAN, panOf(degrees)));
    return settings;
  }

  /** From -90 degrees at the left to 90 at the right. What lies behind is mirrored to the front. */
  private static int panOf(double degrees) {
    double front = Math.toDegrees(Math.asin(Math.sin(Math.toRadians(degrees))));
    return (int) Math.round(Maths.clamp(64 + 64 * front / 90, 0, 127));
  }

  private static List<Message> messagesOf(Map<Integer, Integer> settings) {
    return settings.entrySet().stream()
        .map(setting -> Message.controller(setting.getKey(), setting.getValue()))
        .collect(toList());
  }
}
