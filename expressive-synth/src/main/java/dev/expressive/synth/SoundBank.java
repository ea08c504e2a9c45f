package dev.expressive.synth;

import dev.expressive.core.ExpressiveException;
import dev.expressive.synth.internal.bank.BankFile;
import dev.expressive.synth.internal.bank.Preset;
import dev.expressive.synth.internal.sampler.Sampler;
import dev.expressive.synth.voice.Patch;
import dev.expressive.synth.voice.ToneGenerator;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;

/** A set of instruments. Immutable, and safe to share between threads and synthesizers. */
public final class SoundBank {
  private final Set<Patch> patches;
  private final IntFunction<ToneGenerator> generators;

  private SoundBank(Set<Patch> patches, IntFunction<ToneGenerator> generators) {
    if (patches.isEmpty()) {
      throw new ExpressiveException("a bank needs at least one patch");
    }
    this.patches = Collections.unmodifiableSet(new LinkedHashSet<>(patches));
    this.generators = Objects.requireNonNull(generators);
  }

  /**
   * Opens a SoundFont 2 or 3, or a DLS bank, of up to 2 GB. The file is mapped, so it must stay as
   * it is while the bank is in use. A sample is read when a piece first needs it.
   *
   * @throws ExpressiveException naming the chunk, if the file is damaged
   */
  public static SoundBank read(Path file) {
    return ofSamples(BankFile.read(file));
  }

  /** Reads as from a file, but all into memory, and leaves the stream open. */
  public static SoundBank read(InputStream in) {
    return ofSamples(BankFile.read(in));
  }

  /**
   * Reads from a buffer's position to its limit, and copies nothing: for an asset that an app has
   * mapped. Its content must stay as it is.
   */
  public static SoundBank read(ByteBuffer bank) {
    return ofSamples(BankFile.parse(bank.slice()));
  }

  /** A bank of another kind: its patches, and what makes a new tone generator for a sample rate. */
  public static SoundBank of(Set<Patch> patches, IntFunction<ToneGenerator> generators) {
    return new SoundBank(patches, generators);
  }

  private static SoundBank ofSamples(Map<Patch, Preset> presets) {
    return of(presets.keySet(), rate -> new Sampler(presets, rate));
  }

  /** The instruments that it has. */
  public Set<Patch> patches() {
    return patches;
  }

  ToneGenerator newGenerator(int sampleRate) {
    return generators.apply(sampleRate);
  }

  @Override
  public String toString() {
    return "a bank of " + patches.size() + " patches";
  }
}
