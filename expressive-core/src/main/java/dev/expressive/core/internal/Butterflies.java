package dev.expressive.core.internal;

/**
 * One pass of an {@link Fft}, without its twiddle factors: the small transforms of 4 or 8 points
 * that lie evenly apart, each written to neighbouring places. In the names, a number is the first
 * of two points that lie half the length apart.
 */
final class Butterflies {
  private static final float ROOT_HALF = (float) Math.sqrt(0.5);

  private Butterflies() {}

  static void ofFour(float[] re, float[] im, float[] toRe, float[] toIm) {
    int apart = re.length / 4;
    for (int i = 0; i < apart; i++) {
      float sumRe0 = re[i] + re[i + 2 * apart];
      float diffRe0 = re[i] - re[i + 2 * apart];
      float sumRe1 = re[i + apart] + re[i + 3 * apart];
      float diffRe1 = re[i + apart] - re[i + 3 * apart];
      float sumIm0 = im[i] + im[i + 2 * apart];
      float diffIm0 = im[i] - im[i + 2 * apart];
      float sumIm1 = im[i + apart] + im[i + 3 * apart];
      float diffIm1 = im[i + apart] - im[i + 3 * apart];
      toRe[4 * i] = sumRe0 + sumRe1;
      toRe[4 * i + 1] = diffRe0 + diffIm1;
      toRe[4 * i + 2] = sumRe0 - sumRe1;
      toRe[4 * i + 3] = diffRe0 - diffIm1;
      toIm[4 * i] = sumIm0 + sumIm1;
      toIm[4 * i + 1] = diffIm0 - diffRe1;
      toIm[4 * i + 2] = sumIm0 - sumIm1;
      toIm[4 * i + 3] = diffIm0 + diffRe1;
    }
  }

  static void ofEight(float[] re, float[] im, float[] toRe, float[] toIm) {
    int apart = re.length / 8;
    for (int i = 0; i < apart; i++) {
      float sumRe0 = re[i] + re[i + 4 * apart];
      float diffRe0 = re[i] - re[i + 4 * apart];
      float sumRe2 = re[i + 2 * apart] + re[i + 6 * apart];
      float diffRe2 = re[i + 2 * apart] - re[i + 6 * apart];
      float sumRe1 = re[i + apart] + re[i + 5 * apart];
      float diffRe1 = re[i + apart] - re[i + 5 * apart];
      float sumRe3 = re[i + 3 * apart] + re[i + 7 * apart];
      float diffRe3 = re[i + 3 * apart] - re[i + 7 * apart];
      float sumIm0 = im[i] + im[i + 4 * apart];
      float diffIm0 = im[i] - im[i + 4 * apart];
      float sumIm2 = im[i + 2 * apart] + im[i + 6 * apart];
      float diffIm2 = im[i + 2 * apart] - im[i + 6 * apart];
      float sumIm1 = im[i + apart] + im[i + 5 * apart];
      float diffIm1 = im[i + apart] - im[i + 5 * apart];
      float sumIm3 = im[i + 3 * apart] + im[i + 7 * apart];
      float diffIm3 = im[i + 3 * apart] - im[i + 7 * apart];

      // The even frequencies come of the sums.
      toRe[8 * i] = (sumRe0 + sumRe2) + (sumRe1 + sumRe3);
      toRe[8 * i + 4] = (sumRe0 + sumRe2) - (sumRe1 + sumRe3);
      toIm[8 * i] = (sumIm0 + sumIm2) + (sumIm1 + sumIm3);
      toIm[8 * i + 4] = (sumIm0 + sumIm2) - (sumIm1 + sumIm3);
      toRe[8 * i + 2] = (sumRe0 - sumRe2) + (sumIm1 - sumIm3);
      toRe[8 * i + 6] = (sumRe0 - sumRe2) - (sumIm1 - sumIm3);
      toIm[8 * i + 2] = (sumIm0 - sumIm2) - (sumRe1 - sumRe3);
      toIm[8 * i + 6] = (sumIm0 - sumIm2) + (sumRe1 - sumRe3);

      // The odd ones come of the differences, turned by one eighth and by three.
      float turnedRe = ROOT_HALF * ((diffRe1 + diffIm3) + (diffIm1 - diffRe3));
      float turnedIm = ROOT_HALF * ((diffIm1 - diffRe3) - (diffRe1 + diffIm3));
      toRe[8 * i + 1] = (diffRe0 + diffIm2) + turnedRe;
      toRe[8 * i + 5] = (diffRe0 + diffIm2) - turnedRe;
      toIm[8 * i + 1] = (diffIm0 - diffRe2) + turnedIm;
      toIm[8 * i + 5] = (diffIm0 - diffRe2) - turnedIm;
      turnedRe = ROOT_HALF * ((diffIm1 + diffRe3) - (diffRe1 - diffIm3));
      turnedIm = -ROOT_HALF * ((diffRe1 - diffIm3) + (diffIm1 + diffRe3));
      toRe[8 * i + 3] = (diffRe0 - diffIm2) + turnedRe;
      toRe[8 * i + 7] = (diffRe0 - diffIm2) - turnedRe;
      toIm[8 * i + 3] = (diffIm0 + diffRe2) + turnedIm;
      toIm[8 * i + 7] = (diffIm0 + diffRe2) - turnedIm;
    }
  }
}
