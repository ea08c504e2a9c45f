package dev.expressive.sinusoidal.internal.analysis;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Vectors;
import dev.expressive.sinusoidal.internal.file.SampleFormat;
import dev.expressive.sinusoidal.internal.file.SampleSource;
import dev.expressive.sinusoidal.internal.signal.Grid;
import dev.expressive.sinusoidal.internal.signal.SampleBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Reads sound section by section, analyses a few ahead on all cores, and fills a model in order.
 */
public final class Analyzer {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final Executor WORKERS = workers();

  /** Of all channels together, which bounds the memory of the sections that wait. */
  private static final int MOST_SAMPLES_AHEAD = 1 << 23;

  private final SampleSource source;
  private final Grid grid;
  private final Model model;
  private final boolean keepsSound;
  private final boolean findsFrames;
  private final Executor executor;
  private final Deque<CompletableFuture<Section>> ahead = new ArrayDeque<>();
  private final float[][] overlap;
  private final float[][] lastHop;
  private long samplesRead;
  private int framesCut;
  private boolean ended;

  private Analyzer(SampleSource source, Model model, boolean findsFrames, Executor executor) {
    this.source = source;
    this.model = model;
    this.findsFrames = findsFrames;
    this.executor = executor;
    grid = model.grid();
    keepsSound = model.sound().end() == 0;
    overlap = new float[grid.channels()][2 * Section.MARGIN * grid.hop()];
    lastHop = new float[grid.channels()][grid.hop()];
    fill(overlap, Section.MARGIN * grid.hop());
  }

  /** The model of a whole sound. */
  public static Model analyse(SampleFormat format, float[][] samples) {
    return analyse(format, samples, WORKERS);
  }

  static Model analyse(SampleFormat format, float[][] samples, Executor executor) {
    Grid grid = new Grid(format.rate(), format.channels());
    int frames = grid.framesFor(samples[0].length);
    SampleBuffer residual = new SampleBuffer(grid.channels(), frames * grid.hop());
    Model model = new Model(grid, new SampleBuffer(samples), residual, frames);
    new Analyzer(SampleSource.of(format, samples), model, true, executor).reach(Long.MAX_VALUE);
    return model;
  }

  /** For sound of any length, of which the model holds only some seconds behind what is reached. */
  public static Analyzer streaming(SampleSource source, boolean findsFrames) {
    Grid grid = new Grid(source.format().rate(), source.format().channels());
    int frames = 2 * Section.LENGTH;
    SampleBuffer sound = new SampleBuffer(grid.channels(), frames * grid.hop());
    SampleBuffer residual = new SampleBuffer(grid.channels(), frames * grid.hop());
    return new Analyzer(source, new Model(grid, sound, residual, frames), findsFrames, WORKERS);
  }

  public Model model() {
    return model;
  }

  /** The sound's length in samples; the greatest long until its end has been read. */
  public long length() {
    return ended ? samplesRead : Long.MAX_VALUE;
  }

  /** Returns once the model goes as far as this sample, or to the end. */
  public void reach(long sample) {
    while (model.residual().end() < sample) {
      int sectionSamples = Section.LENGTH * grid.hop() * grid.channels();
      int wanted = Maths.clamp(MOST_SAMPLES_AHEAD / sectionSamples, 1, CORES + 1);
      while (ahead.size() < wanted && !(ended && framesCut >= grid.framesFor(samplesRead))) {
        Section section = cut();
        ahead.add(
            CompletableFuture.supplyAsync(
                findsFrames ? section::analyse : () -> section, executor));
      }
      if (ahead.isEmpty()) {
        return;
      }
      append(await(ahead.remove()));
    }
  }

  private Section cut() {
    int hop = grid.hop();
    int shared = overlap[0].length;
    float[][] samples = new float[grid.channels()][];
    Arrays.setAll(samples, each -> Arrays.copyOf(overlap[each], shared + Section.LENGTH * hop));
    fill(samples, shared);
    for (int channel = 0; channel < samples.length; channel++) {
      System.arraycopy(samples[channel], Section.LENGTH * hop, overlap[channel], 0, shared);
    }
    long left = Math.max(0, samplesRead - (long) framesCut * hop);
    int frames = Math.min(Section.LENGTH, grid.framesFor(samplesRead) - framesCut);
    framesCut += frames;
    return new Section(grid, samples, (int) Math.min(left, (long) Section.LENGTH * hop), frames);
  }

  private void fill(float[][] samples, int from) {
    int wanted = samples[0].length - from;
    int got = ended ? 0 : source.read(samples, from, wanted);
    samplesRead += got;
    ended = got < wanted;
  }

  /** The residual lags by a hop, since a section's last hop also holds the next one's partials. */
  private void append(Section section) {
    int hop = grid.hop();
    int start = Section.MARGIN * hop;
    int count = section.frames.length * hop;
    if (keepsSound) {
      model.sound().append(section.samples, start, section.sampleCount);
    }
    for (int channel = 0; channel < grid.channels(); channel++) {
      float[] rest = section.partials[channel];
      Vectors.addScaled(lastHop[channel], 1, rest, hop);
      System.arraycopy(rest, count, lastHop[channel], 0, hop);
      subtractFrom(section.samples[channel], start - hop, rest, count);
    }
    int skipped = model.frameCount() == 0 ? hop : 0;
    model.residual().append(section.partials, skipped, count - skipped);
    for (Peaks frame : section.frames) {
      model.append(frame);
    }
  }

  private static void subtractFrom(float[] samples, int from, float[] partials, int count) {
    for (int i = 0; i < count; i++) {
      partials[i] = samples[from + i] - partials[i];
    }
  }

  private static Section await(CompletableFuture<Section> section) {
    try {
      return section.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof OutOfMemoryError shortage) {
        throw shortage;
      }
      throw e;
    }
  }

  /** Its threads end when idle, and never keep a program alive. */
  private static Executor workers() {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            CORES,
            CORES,
            1,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> {
              Thread thread = new Thread(task, "expressive-analysis");
              thread.setDaemon(true);
              return thread;
            });
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }
}
