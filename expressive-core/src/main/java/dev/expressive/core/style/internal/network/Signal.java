package dev.expressive.core.style.internal.network;

/** Channels of values along a sequence, and in training the gradient of the loss by each. */
final class Signal {
  private static final float[][] NO_GRADIENT = {};

  final float[][] values;
  final float[][] gradient;

  Signal(float[][] values, boolean differentiated) {
    this.values = values;
    gradient = differentiated ? new float[values.length][values[0].length] : NO_GRADIENT;
  }

  int channels() {
    return values.length;
  }

  int length() {
    return values[0].length;
  }
}
