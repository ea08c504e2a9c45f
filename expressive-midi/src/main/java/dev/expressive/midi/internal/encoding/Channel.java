package dev.expressive.midi.internal.encoding;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Message;
import dev.expressive.midi.internal.bytes.ChannelSlots;
import dev.expressive.midi.internal.bytes.Event;
import dev.expressive.midi.internal.bytes.Sink;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One MIDI channel while it plays: its keys, its settings, and the shape that it follows. */
public final class Channel {
  static final int COUNT = 16;
  static final int DRUMS = 9;
  static final int NOBODY = -1;

  /** General MIDI's default, in semitones. */
  public static final int USUAL_BEND_RANGE = 2;

  private static final int CENTRE = 8192;
  private static final int NO_PARAMETER = 0x3FFF;

  /** A note that ends this soon after the next begins only overlaps it for legato. */
  private static final double HANDOVER_SECONDS = 0.08;

  /** Counted on through the ports. */
  final int number;

  /** The part whose settings it has. */
  int owner = NOBODY;

  /** Its program, or NOBODY until one is sent and after a change of bank. */
  int program = NOBODY;

  final PartSettings settings = new PartSettings();

  private final Sink sink;
  private final int[] holders = new int[128];
  private int sounding;
  private double freeSince = Double.NEGATIVE_INFINITY;
  private double busyUntil;

  /** What the performance's own controls have set; a shape is laid over them. */
  private int baseBend = CENTRE;

  private int baseExpression = 127;
  private int bend = CENTRE;
  private int bendRange = USUAL_BEND_RANGE;
  private int baseRange = USUAL_BEND_RANGE;

  /** The registered parameter that data entry goes to. */
  private int parameter = NO_PARAMETER;

  private int expression = 127;
  private @Nullable NoteShape shape;
  private int step;
  private double nextMoveSeconds = Double.POSITIVE_INFINITY;
  private int part;

  Channel(int number, Sink sink) {
    this.number = number;
    this.sink = sink;
  }

  /** The messages that set a channel's bend range. */
  public static List<byte[]> bendRange(int channel, int semitones) {
    int[][] steps = {{101, 0}, {100, 0}, {6, semitones}, {38, 0}, {101, 127}, {100, 127}};
    return Arrays.stream(steps)
        .map(each -> Event.bytesOf(Event.CONTROLLER | channel, each[0], each[1]))
        .collect(toList());
  }

  boolean isFree() {
    return sounding == 0;
  }

  /** Whether no key and no pedal holds a note. */
  boolean isIdle() {
    return isFree() && !settings.isPedalled();
  }

  /** Whether its notes are over, or all but over. */
  boolean yieldsAt(double seconds) {
    return isFree() || busyUntil <= seconds + HANDOVER_SECONDS;
  }

  /** Whether a shape has left its bend or level away from rest. */
  boolean isDisplaced() {
    return bend != baseBend || expression != baseExpression;
  }

  /** How far a shape has bent it. */
  double bentSemitones() {
    return Math.abs(bend - baseBend) * bendRange / (double) CENTRE;
  }

  @Nullable NoteShape shape() {
    return shape;
  }

  double freeSince() {
    return freeSince;
  }

  /** The share of its level that controller 11 leaves, beyond the performance's own. */
  double expressionShare() {
    return baseExpression == 0 ? 1 : Math.max(1, expression) / (double) baseExpression;
  }

  /** How many notes hold a key down. */
  int holdersOf(int key) {
    return holders[key];
  }

  /**
   * Counts a note in, and tells whether the channel follows its shape. Beside a note that moves
   * otherwise neither is shaped, so that no note is bent or swelled by another.
   */
  boolean hold(PlayedNote note, @Nullable NoteShape wanted, boolean setsRange) {
    double seconds = note.onsetSeconds();
    part = note.part();
    boolean follows = wanted != null && shape != null && wanted.movesWith(shape);
    if (!follows && yieldsAt(seconds)) {
      follows = wanted != null;
      if (wanted != null && setsRange && wanted.widestSemitones() > bendRange) {
        setBendRange(wanted.widestSemitones() > 12 ? 24 : 12, seconds);
      }
      shape = wanted;
      step = 0;
      move(seconds);
    } else if (!follows) {
      // The level stays, or the notes that sound would leap to their peak.
      follow(null);
      sendBend(baseBend, seconds);
    }
    holders[note.key()]++;
    busyUntil = isFree() ? note.endSeconds() : Math.max(busyUntil, note.endSeconds());
    sounding++;
    return follows;
  }

  void release(int key, double seconds) {
    holders[key]--;
    if (--sounding == 0) {
      follow(null);
    }
    freeSince = seconds;
  }

  /** From this time on, what is left of its notes takes this many times as long. */
  void stretchNotes(double seconds, double factor) {
    busyUntil = seconds + (busyUntil - seconds) * factor;
    if (shape != null) {
      shape.stretchFrom(seconds, factor);
      follow(shape);
    }
  }

  double nextMoveSeconds() {
    return nextMoveSeconds;
  }

  /** Sends the next point of the shape, or with none goes back to rest. */
  void move(double seconds) {
    double semitones = shape == null ? 0 : shape.semitonesAt(step);
    sendBend(
        Maths.clamp(baseBend + (int) Math.round(semitones / bendRange * CENTRE), 0, 2 * CENTRE - 1),
        seconds);
    int wanted = (int) Math.round(baseExpression * (shape == null ? 1 : shape.expressionAt(step)));
    if (wanted != expression) {
      expression = wanted;
      send(seconds, part, Event.CONTROLLER, ChannelSlots.EXPRESSION, wanted);
    }
    step++;
    follow(shape);
  }

  /** Leaves it as General MIDI has it at the start, as far as shapes have changed that. */
  void rest(double seconds) {
    follow(null);
    move(seconds);
    if (bendRange != baseRange) {
      setBendRange(baseRange, seconds);
    }
  }

  /** Becomes a part's, with that part's settings in place of the last one's. */
  void adopt(int newOwner, PartSettings wanted, double seconds) {
    if (owner != newOwner) {
      owner = newOwner;
      settings.changesTo(wanted).forEach(message -> control(seconds, newOwner, message));
    }
  }

  void choose(int wanted, int fromPart, double seconds) {
    if (program != wanted) {
      program = wanted;
      sink.accept(seconds, fromPart, Event.bytesOf(Event.PROGRAM | (number % COUNT), wanted));
    }
  }

  void control(double seconds, int fromPart, Message message) {
    byte[] bytes = message.toBytes();
    settings.note(message);
    if (message.status() == Event.BEND) {
      baseBend = bytes[1] | bytes[2] << 7;
      bend = baseBend;
    } else if (message.valueOf(ChannelSlots.EXPRESSION).isPresent()) {
      baseExpression = bytes[2];
      expression = baseExpression;
    } else if (message.status() == Event.PROGRAM) {
      program = bytes[1];
    } else if (PartSettings.isBank(message)) {
      program = NOBODY; // a bank counts from the next program change
    } else if (message.status() == Event.CONTROLLER) {
      obey(bytes[1], bytes[2]);
    }
    bytes[0] |= (byte) (number % COUNT);
    sink.accept(seconds, fromPart, bytes);
  }

  /** Follows the bend range, and Reset All Controllers. */
  private void obey(int controller, int value) {
    switch (controller) {
      case 98, 99 -> parameter = NO_PARAMETER;
      case 100 -> parameter = (parameter & ~127) | value;
      case 101 -> parameter = value << 7 | (parameter & 127);
      case 6 -> {
        if (parameter == 0 && value > 0) {
          baseRange = value;
          bendRange = value;
        }
      }
      case ChannelSlots.RESET -> {
        parameter = NO_PARAMETER;
        baseBend = CENTRE;
        bend = CENTRE;
        baseExpression = 127;
        expression = 127;
      }
      default -> {}
    }
  }

  void send(double seconds, int fromPart, int kind, int first, int second) {
    sink.accept(
        seconds,
        fromPart,
        new byte[] {(byte) (kind | (number % COUNT)), (byte) first, (byte) second});
  }

  private void follow(@Nullable NoteShape followed) {
    shape = followed;
    nextMoveSeconds = followed == null ? Double.POSITIVE_INFINITY : followed.secondsAt(step);
  }

  private void sendBend(int wanted, double seconds) {
    if (wanted != bend) {
      bend = wanted;
      send(seconds, part, Event.BEND, wanted & 127, wanted >> 7);
    }
  }

  private void setBendRange(int semitones, double seconds) {
    bendRange = semitones;
    bendRange(number % COUNT, semitones).forEach(bytes -> sink.accept(seconds, part, bytes));
  }
}
