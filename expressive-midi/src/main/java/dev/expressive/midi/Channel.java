package dev.expressive.midi;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Message;
import org.jspecify.annotations.Nullable;

/**
 * One MIDI channel while it plays: its keys, and the bend and level of the note that has it alone.
 */
final class Channel {
  static final int EXPRESSION = 11;
  private static final int CENTRE = 8192;

  /** General MIDI's default. */
  private static final double BEND_SEMITONES = 2;

  final int number;
  private final Sink sink;
  private final int[] holders = new int[128];
  private int sounding;
  private double freeSince = -1;

  /** What the performance's own controls have set; a shape is laid over them. */
  private int baseBend = CENTRE;

  private int baseExpression = 127;
  private int bend = CENTRE;
  private int expression = 127;
  private @Nullable Shape shape;
  private int step;
  private int part;

  Channel(int number, Sink sink) {
    this.number = number;
    this.sink = sink;
  }

  boolean isFree() {
    return sounding == 0;
  }

  boolean isShaped() {
    return shape != null;
  }

  double freeSince() {
    return freeSince;
  }

  /** How many notes hold a key down. */
  int holdersOf(int key) {
    return holders[key];
  }

  /** Counts a note in. It keeps its shape only while it is alone, so that no other note is bent. */
  void hold(int key, @Nullable Shape wanted, double seconds, int fromPart) {
    part = fromPart;
    shape = isFree() ? wanted : null;
    step = 0;
    move(seconds);
    holders[key]++;
    sounding++;
  }

  void release(int key, double seconds) {
    holders[key]--;
    sounding--;
    shape = null;
    freeSince = seconds;
  }

  double nextMoveSeconds() {
    return shape == null ? Double.POSITIVE_INFINITY : shape.secondsAt(step);
  }

  /** Sends the next point of the shape, or with none goes back to rest. */
  void move(double seconds) {
    double semitones = shape == null ? 0 : shape.semitonesAt(step);
    int newBend =
        Maths.clamp(
            baseBend + (int) Math.round(semitones / BEND_SEMITONES * CENTRE), 0, 2 * CENTRE - 1);
    int newExpression =
        (int) Math.round(baseExpression * (shape == null ? 1 : shape.expressionAt(step)));
    if (newBend != bend) {
      send(seconds, part, Event.BEND, newBend & 127, newBend >> 7);
    }
    if (newExpression != expression) {
      send(seconds, part, Event.CONTROLLER, EXPRESSION, newExpression);
    }
    bend = newBend;
    expression = newExpression;
    step++;
  }

  void control(double seconds, int fromPart, Message message) {
    byte[] bytes = message.toBytes();
    if (message.status() == Event.BEND) {
      baseBend = bytes[1] | bytes[2] << 7;
      bend = baseBend;
    } else if (message.valueOf(EXPRESSION).isPresent()) {
      baseExpression = bytes[2];
      expression = baseExpression;
    }
    bytes[0] |= (byte) number;
    sink.accept(seconds, fromPart, bytes);
  }

  void send(double seconds, int fromPart, int kind, int first, int second) {
    sink.accept(seconds, fromPart, Event.bytesOf(kind | number, first, second));
  }
}
