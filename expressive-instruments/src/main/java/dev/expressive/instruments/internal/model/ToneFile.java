package dev.expressive.instruments.internal.model;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Bytes;
import dev.expressive.core.internal.Maths;
import dev.expressive.synth.voice.Patch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An instrument's tones as bytes, which the jar then compresses. A row's levels are kept as changes
 * from knot to knot, in coarser steps where the row is faint.
 */
public final class ToneFile {
  /** The standard kit, and the Room, Power, Electronic, TR-808, Jazz, Brush and Orchestra kits. */
  private static final int[] KITS = {0, 8, 16, 24, 25, 32, 40, 48};

  public static final Set<Patch> PATCHES =
      Collections.unmodifiableSet(
          Stream.concat(
                  IntStream.range(0, 128).mapToObj(program -> new Patch(0, program)),
                  Arrays.stream(KITS).mapToObj(kit -> new Patch(Patch.DRUMS, kit)))
              .collect(Collectors.<Patch, Set<Patch>>toCollection(LinkedHashSet::new)));

  private static final float STEP_DECIBELS = 0.5f;

  /**
   * Each so many decibels under the loudest row of its moment, a row's step doubles, up to 4 dB.
   */
  private static final float COARSER_EVERY_DECIBELS = 16;

  private static final int PHASE_STEPS = 64;

  /**
   * A partial's interval is kept in these parts of an octave, which is to a twentieth of a cent.
   */
  private static final double OCTAVE_STEPS = 24_000;

  private ToneFile() {}

  public static String nameOf(Patch patch) {
    return (patch.bank() == Patch.DRUMS ? "kit-" : "program-") + patch.program() + ".tones";
  }

  public static InstrumentModel builtIn(Patch patch) {
    try (InputStream in = ToneFile.class.getResourceAsStream(nameOf(patch))) {
      if (in == null) {
        throw new ExpressiveException("the built-in " + patch + " is missing from the class path");
      }
      return new InstrumentModel(read(Bytes.readAll(in)), patch.bank() == Patch.DRUMS);
    } catch (IOException e) {
      throw new ExpressiveException("the built-in " + patch + " cannot be read", e);
    }
  }

  public static List<Tone> read(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    List<Tone> tones = new ArrayList<>();
    while (in.hasRemaining()) {
      int key = in.get();
      Manner manner =
          new Manner(
              in.get() != 0,
              in.getShort(),
              in.get() / 10.0,
              in.get(),
              in.get() / 10.0,
              in.get() / 100.0,
              in.get());
      Partials partials = readPartials(in);
      int rows = NoiseBands.COUNT + partials.count();
      float[] glide = new float[in.get()];
      for (int knot = 0; knot < glide.length; knot++) {
        glide[knot] = in.getShort();
      }
      float[][] levels = readLevels(in, glide.length, rows);
      List<Conversion> conversions = new ArrayList<>();
      for (int left = in.get(); left > 0; left--) {
        conversions.add(new Conversion(in.get(), readPattern(in, rows), readPattern(in, rows)));
      }
      tones.add(new Tone(key, partials, levels, glide, conversions, manner));
    }
    return tones;
  }

  public static byte[] write(List<Tone> tones) {
    ByteBuffer out = ByteBuffer.allocate(tones.size() * (Knots.COUNT + 32) * Tone.MOST_ROWS);
    for (Tone tone : tones) {
      Manner manner = tone.manner;
      out.put((byte) tone.key)
          .put((byte) (manner.sustains() ? 1 : 0))
          .putShort((short) Math.round(manner.releaseDecibels()));
      for (double value :
          new double[] {
            10 * manner.vibratoHertz(),
            manner.vibratoCents(),
            10 * manner.spreadCents(),
            100 * manner.pan(),
            manner.exclusiveClass()
          }) {
        out.put(toByte(value));
      }
      writePartials(tone.partials, out);
      out.put((byte) tone.glide.length);
      for (float cents : tone.glide) {
        out.putShort((short) Math.round(cents));
      }
      writeLevels(tone, out);
      out.put((byte) tone.conversions.size());
      for (Conversion conversion : tone.conversions) {
        out.put((byte) conversion.velocity);
        writePattern(conversion.attack, out);
        writePattern(conversion.body, out);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private static byte toByte(double value) {
    return (byte) Math.round(Maths.clamp(value, Byte.MIN_VALUE, Byte.MAX_VALUE));
  }

  /** A series is kept as its distance from the harmonics, which is mostly none. */
  private static double expectedRatio(int index, int divisor) {
    return divisor == 0 ? 1 : (index + 1.0) / divisor;
  }

  private static Partials readPartials(ByteBuffer in) {
    int divisor = in.get();
    float[] ratios = new float[in.getShort()];
    float[] phases = new float[ratios.length];
    for (int i = 0, steps = 0; i < ratios.length; i++) {
      steps += in.getInt();
      ratios[i] = (float) (expectedRatio(i, divisor) * Math.pow(2, steps / OCTAVE_STEPS));
    }
    for (int i = 0; i < phases.length; i++) {
      phases[i] = in.get() / (float) PHASE_STEPS;
    }
    return new Partials(ratios, phases, divisor);
  }

  private static void writePartials(Partials partials, ByteBuffer out) {
    out.put((byte) partials.divisor).putShort((short) partials.count());
    for (int i = 0, last = 0; i < partials.count(); i++) {
      int steps =
          (int)
              Math.round(
                  OCTAVE_STEPS
                      * Math.log(partials.ratios[i] / expectedRatio(i, partials.divisor))
                      / Math.log(2));
      out.putInt(steps - last);
      last = steps;
    }
    for (float phase : partials.phases) {
      out.put((byte) Math.floorMod(Math.round(phase * PHASE_STEPS), PHASE_STEPS));
    }
  }

  private static float[][] readLevels(ByteBuffer in, int knots, int rows) {
    float floor = in.getFloat();
    float[][] levels = new float[knots][rows];
    for (int row = 0; row < rows; row++) {
      for (int knot = 0, steps = 0; knot < knots; knot++) {
        steps += in.get();
        levels[knot][row] = floor + STEP_DECIBELS * steps;
      }
    }
    return levels;
  }

  private static void writeLevels(Tone tone, ByteBuffer out) {
    out.putFloat(tone.floor);
    int[] loudest = Arrays.stream(tone.levels).mapToInt(Tone::loudestRow).toArray();
    for (int row = 0; row < tone.rows(); row++) {
      for (int knot = 0, steps = 0; knot < tone.levels.length; knot++) {
        float level = tone.levels[knot][row];
        int faintness = (int) ((tone.levels[knot][loudest[knot]] - level) / COARSER_EVERY_DECIBELS);
        int coarseness = 1 << Math.min(3, faintness + (row < NoiseBands.COUNT ? 1 : 0));
        float wanted = (level - tone.floor) / STEP_DECIBELS - steps;
        byte change =
            toByte(
                level <= tone.floor
                    ? -steps
                    : Math.max(-steps, coarseness * Math.round(wanted / coarseness)));
        out.put(change);
        steps += change;
      }
    }
  }

  /** In whole decibels, as changes from row to row. */
  private static float[] readPattern(ByteBuffer in, int rows) {
    float[] pattern = new float[rows];
    for (int row = 0, decibels = 0; row < rows; row++) {
      decibels += in.get();
      pattern[row] = decibels;
    }
    return pattern;
  }

  private static void writePattern(float[] pattern, ByteBuffer out) {
    int decibels = 0;
    for (float wanted : pattern) {
      byte change = toByte(wanted - decibels);
      out.put(change);
      decibels += change;
    }
  }
}
