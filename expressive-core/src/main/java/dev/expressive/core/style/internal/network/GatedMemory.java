package dev.expressive.core.style.internal.network;

/**
 * One channel of a gated linear recurrence, after the minimal GRU of Feng and others (2024): h = h
 * + z (u - h). The share z that it takes in grows with the time that passes and with a gate, so
 * that it can forget at the end of a phrase. Even channels look back, and odd ones ahead.
 */
final class GatedMemory {
  /** From about a note to about a period. */
  private static final float[] SPAN_SECONDS = {0.15f, 0.4f, 1, 2.5f, 6, 15};

  private final int channel;
  private final int gateChannel;
  private final Signal in;
  private final Signal out;
  private final float[] intervals;
  private final float spanSeconds;
  private final int step;
  private final int first;

  GatedMemory(int channel, int channels, Signal in, Signal out, float[] intervals) {
    this.channel = channel;
    this.in = in;
    this.out = out;
    this.intervals = intervals;
    gateChannel = channels + channel;
    spanSeconds = SPAN_SECONDS[channel / 2 % SPAN_SECONDS.length];
    step = channel % 2 == 0 ? 1 : -1;
    first = step > 0 ? 0 : intervals.length - 1;
  }

  void run() {
    float[] values = in.values[channel];
    float[] gates = in.values[gateChannel];
    float[] memory = out.values[channel];
    float held = 0;
    for (int i = first; i >= 0 && i < memory.length; i += step) {
      float rate = (gates[i] + rootOf(gates[i])) / 2 * intervals[i] / spanSeconds;
      held += rate / (1 + rate) * (values[i] - held);
      memory[i] = held;
    }
  }

  void backpropagate() {
    float[] values = in.values[channel];
    float[] gates = in.values[gateChannel];
    float[] memory = out.values[channel];
    float slope = 0;
    for (int i = memory.length - 1 - first; i >= 0 && i < memory.length; i -= step) {
      float root = rootOf(gates[i]);
      float rate = (gates[i] + root) / 2 * intervals[i] / spanSeconds;
      float kept = 1 / (1 + rate);
      float before = i == first ? 0 : memory[i - step];
      slope += out.gradient[channel][i];
      in.gradient[channel][i] += slope * (1 - kept);
      in.gradient[gateChannel][i] += slope * (values[i] - before) * kept * kept * rate / root;
      slope *= kept;
    }
  }

  /** Of (x + √(x² + 4)) / 2, which is positive, 1 at 0, and cheaper than an exponential. */
  private static float rootOf(float gate) {
    return (float) Math.sqrt(gate * gate + 4);
  }
}
