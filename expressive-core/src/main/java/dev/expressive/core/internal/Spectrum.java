package dev.expressive.core.internal;

import java.util.Arrays;

/**
 * The bins of real samples' Fourier transform. Real and imaginary parts have an array each, since
 * the JIT vectorises a loop only where every array has the same index.
 */
public final class Spectrum {
  public final float[] re;

  /** The bin at half the sample rate, which is real, takes the place of bin 0's imaginary part. */
  public final float[] im;

  /** Of silence, for a transform of this many samples. */
  public Spectrum(int size) {
    re = new float[size / 2];
    im = new float[size / 2];
  }

  public void clear() {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
  }

  /** Of every bin but 0, as far as the array reaches. */
  public void addPowerTo(float[] power) {
    int end = Math.min(re.length, power.length);
    for (int bin = 1; bin < end; bin++) {
      power[bin] += re[bin] * re[bin] + im[bin] * im[bin];
    }
  }

  /** Takes another's bins, each times its gain. */
  public void setScaled(Spectrum other, float[] gains) {
    Vectors.multiply(other.re, gains, re, re.length);
    Vectors.multiply(other.im, gains, im, im.length);
    im[0] = other.im[0] * gains[im.length - 1];
  }

  /** Takes the product of two, bin by bin, as if bin 0 were complex. It may be one of the two. */
  public void setProduct(Spectrum one, Spectrum other) {
    for (int bin = 0; bin < re.length; bin++) {
      float a = one.re[bin];
      float b = one.im[bin];
      float c = other.re[bin];
      float d = other.im[bin];
      re[bin] = a * c - b * d;
      im[bin] = a * d + b * c;
    }
  }
}
