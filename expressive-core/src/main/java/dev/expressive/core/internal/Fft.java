package dev.expressive.core.internal;

/**
 * The Fourier transform of real samples, for one thread. Even and odd samples make one complex
 * signal, whose transform has a constant geometry (Pease 1968): every pass is the same plain loop,
 * and its twiddle factors are a second loop that the JIT vectorises. That is a third faster than
 * JTransforms, and compiled much sooner.
 */
public final class Fft {
  private final FftPlan plan;
  private final int points;
  private Spectrum work;
  private Spectrum spare;

  /** For a power of two, from 8. */
  public Fft(int size) {
    plan = FftPlan.of(size);
    points = size / 2;
    work = new Spectrum(size);
    spare = new Spectrum(size);
  }

  public void forward(float[] samples, Spectrum into) {
    deinterleave(samples, work.re, work.im);
    transform();
    join(work.re, work.im, into.re, into.im);
  }

  /** Gives the samples multiplied by half the size. */
  public void inverse(Spectrum spectrum, float[] samples) {
    // With real and imaginary parts exchanged, the forward transform is the inverse.
    split(spectrum.re, spectrum.im, work.im, work.re);
    transform();
    interleave(work.im, work.re, samples);
  }

  /** The transform of complex samples, half as many as the size, in place. */
  public void forwardComplex(Spectrum values) {
    System.arraycopy(values.re, 0, work.re, 0, points);
    System.arraycopy(values.im, 0, work.im, 0, points);
    transform();
    for (int i = 0; i < points; i++) {
      values.re[i] = work.re[plan.places[i]];
      values.im[i] = work.im[plan.places[i]];
    }
  }

  private void transform() {
    for (int pass = 0; pass < plan.radices.length; pass++) {
      Spectrum from = work;
      work = spare;
      spare = from;
      if (plan.radices[pass] == 4) {
        Butterflies.ofFour(from.re, from.im, work.re, work.im);
      } else {
        Butterflies.ofEight(from.re, from.im, work.re, work.im);
      }
      if (pass < plan.twiddles.length) {
        work.setProduct(work, plan.twiddles[pass]);
      }
    }
  }

  private static void deinterleave(float[] samples, float[] even, float[] odd) {
    for (int i = 0; i < even.length; i++) {
      even[i] = samples[2 * i];
      odd[i] = samples[2 * i + 1];
    }
  }

  private void interleave(float[] even, float[] odd, float[] samples) {
    for (int i = 0; i < points; i++) {
      int place = plan.places[i];
      samples[2 * i] = even[place];
      samples[2 * i + 1] = odd[place];
    }
  }

  /** A bin and its mirror image give the transforms of the even and the odd samples there. */
  private void join(float[] re, float[] im, float[] toRe, float[] toIm) {
    for (int bin = 1; bin <= points / 2; bin++) {
      int low = plan.places[bin];
      int high = plan.places[points - bin];
      float evenRe = 0.5f * (re[low] + re[high]);
      float evenIm = 0.5f * (im[low] - im[high]);
      float oddRe = im[low] + im[high];
      float oddIm = re[high] - re[low];
      float turnedRe = oddRe * plan.joining.re[bin] - oddIm * plan.joining.im[bin];
      float turnedIm = oddRe * plan.joining.im[bin] + oddIm * plan.joining.re[bin];
      toRe[bin] = evenRe + turnedRe;
      toIm[bin] = turnedIm + evenIm;
      toRe[points - bin] = evenRe - turnedRe;
      toIm[points - bin] = turnedIm - evenIm;
    }
    toRe[0] = re[0] + im[0];
    toIm[0] = re[0] - im[0];
  }

  /** The reverse of {@link #join}, in the order of frequency. */
  private void split(float[] re, float[] im, float[] toRe, float[] toIm) {
    for (int bin = 1; bin <= points / 2; bin++) {
      int mirror = points - bin;
      float evenRe = 0.5f * (re[bin] + re[mirror]);
      float evenIm = 0.5f * (im[bin] - im[mirror]);
      float turnedRe = re[bin] - re[mirror];
      float turnedIm = im[bin] + im[mirror];
      float oddRe = turnedRe * plan.joining.re[bin] + turnedIm * plan.joining.im[bin];
      float oddIm = turnedIm * plan.joining.re[bin] - turnedRe * plan.joining.im[bin];
      toRe[bin] = evenRe - oddIm;
      toIm[bin] = oddRe + evenIm;
      toRe[mirror] = evenRe + oddIm;
      toIm[mirror] = oddRe - evenIm;
    }
    toRe[0] = 0.5f * (re[0] + im[0]);
    toIm[0] = 0.5f * (re[0] - im[0]);
  }
}
