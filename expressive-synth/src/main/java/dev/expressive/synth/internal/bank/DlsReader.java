package dev.expressive.synth.internal.bank;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Optionals;
import dev.expressive.synth.voice.Patch;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads Downloadable Sounds, levels 1 and 2, into the regions that a SoundFont has. */
final class DlsReader {
  private static final int FLOATS = 3;
  private static final int SAMPLER_BYTES = 20;
  private static final int LOOP_BYTES = 16;

  private final Chunk table;
  private final Chunk pool;

  /** Regions that share a wave share its frames. */
  private final Map<Long, Sample> waves = new HashMap<>();

  private record KeyedRegion(int lowest, int highest, Region region) {}

  private DlsReader(Chunk file) {
    table = file.child("ptbl").atLeast(8);
    pool = file.child("wvpl");
  }

  static Map<Patch, Preset> read(Chunk file) {
    DlsReader reader = new DlsReader(file);
    Map<Patch, Preset> presets = new LinkedHashMap<>();
    for (Chunk instrument : file.child("lins").children()) {
      if (instrument.id().equals("ins ")) {
        ByteBuffer header = instrument.child("insh").atLeast(12).body();
        int bank = header.getInt(4) < 0 ? Patch.DRUMS : header.getInt(4) >> 8 & 127;
        List<KeyedRegion> regions =
            instrument.child("lrgn").children().stream()
                .filter(each -> each.id().startsWith("rgn"))
                .map(each -> reader.region(each, instrument))
                .collect(toList());
        presets.putIfAbsent(
            new Patch(bank, header.getInt(8) & 127),
            key ->
                regions.stream()
                    .filter(each -> key >= each.lowest && key <= each.highest)
                    .map(KeyedRegion::region)
                    .collect(toList()));
      }
    }
    return presets;
  }

  private KeyedRegion region(Chunk region, Chunk instrument) {
    Chunk header = region.child("rgnh").atLeast(12);
    long cue = region.child("wlnk").atLeast(12).unsignedInt(8);
    Chunk wave = wave(cue);
    DlsArticulation articulation = new DlsArticulation();
    Optional<Chunk> own = Optionals.or(region.find("lar2"), () -> region.find("lart"));
    Optionals.or(Optionals.or(own, () -> instrument.find("lar2")), () -> instrument.find("lart"))
        .ifPresent(articulation::read);
    double[] generators = articulation.generators;
    generators[Generator.EXCLUSIVE_CLASS.ordinal()] = header.unsignedShort(10);
    Sample frames = waves.computeIfAbsent(cue, any -> plain(wave));
    Sample sample =
        Optionals.or(region.find("wsmp"), () -> wave.find("wsmp"))
            .map(settings -> tuned(frames, settings, generators))
            .orElse(frames);
    // Level 1 has no velocity ranges, and may leave them at 0.
    int loudest = header.unsignedShort(6) == 0 ? 127 : header.unsignedShort(6);
    return new KeyedRegion(
        header.unsignedShort(0),
        header.unsignedShort(2),
        new Region(
            sample, header.unsignedShort(4), loudest, generators, articulation.modulators()));
  }

  private Chunk wave(long cue) {
    if (cue >= table.unsignedInt(4)) {
      throw Chunk.damaged("wlnk", "names wave " + cue + " of only " + table.unsignedInt(4));
    }
    long entry = table.unsignedInt(0) + 4 * cue;
    long offset = table.atLeast(entry + 4).unsignedInt((int) entry);
    if (offset >= pool.body().limit()) {
      throw table.damaged("puts wave " + cue + " outside the pool");
    }
    return Chunk.at(pool.body(), (int) offset, pool.id());
  }

  private static Sample tuned(Sample wave, Chunk settings, double[] generators) {
    ByteBuffer body = settings.atLeast(SAMPLER_BYTES).body();
    generators[Generator.ATTENUATION.ordinal()] -= body.getInt(8) / DlsArticulation.ONE;
    long start = 0;
    long end = 0;
    if (body.getInt(16) != 0) {
      settings.atLeast(settings.unsignedInt(0) + LOOP_BYTES);
      int loop = body.getInt(0);
      generators[Generator.LOOP_MODE.ordinal()] = body.getInt(loop + 4) == 0 ? 1 : 3;
      start = settings.unsignedInt(loop + 8);
      end = start + settings.unsignedInt(loop + 12);
    }
    return new Sample(
        wave.rate, settings.unsignedShort(4) & 127, body.getShort(6), start, end, wave::load);
  }

  private static Sample plain(Chunk wave) {
    Chunk format = wave.child("fmt ").atLeast(16);
    int coding = format.unsignedShort(0);
    int channels = format.unsignedShort(2);
    int rate = format.body().getInt(4);
    int bytes = format.unsignedShort(14) / Byte.SIZE;
    if (channels == 0
        || rate <= 0
        || !(coding == FLOATS ? bytes == 4 : coding == 1 && bytes >= 1 && bytes <= 4)) {
      throw format.damaged("describes a wave that is not PCM of 8 to 32 bits");
    }
    ByteBuffer data = wave.child("data").body();
    return new Sample(
        rate,
        60,
        0,
        0,
        0,
        () ->
            new Sample.Frames(
                channels == 1 && bytes == 2
                    ? data.asShortBuffer()
                    : toMono(data, channels, bytes, coding == FLOATS),
                null));
  }

  private static ShortBuffer toMono(ByteBuffer data, int channels, int bytes, boolean floats) {
    short[] frames = new short[data.limit() / (channels * bytes)];
    for (int frame = 0, at = 0; frame < frames.length; frame++) {
      double sum = 0;
      for (int channel = 0; channel < channels; channel++, at += bytes) {
        sum +=
            floats
                ? data.getFloat(at) * Short.MAX_VALUE
                : bytes == 1 ? ((data.get(at) & 0xFF) - 128) * 256 : data.getShort(at + bytes - 2);
      }
      frames[frame] = (short) Maths.clamp(sum / channels, Short.MIN_VALUE, Short.MAX_VALUE);
    }
    return ShortBuffer.wrap(frames);
  }
}
