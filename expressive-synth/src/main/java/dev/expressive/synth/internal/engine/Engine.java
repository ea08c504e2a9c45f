package dev.expressive.synth.internal.engine;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.Playhead;
import dev.expressive.synth.internal.effects.Master;
import dev.expressive.synth.voice.Instrument;
import dev.expressive.synth.voice.Mix;
import dev.expressive.synth.voice.Patch;
import dev.expressive.synth.voice.ToneGenerator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Plays a playhead's notes into a mix, block by block. Only its synchronized methods are for other
 * threads.
 */
public final class Engine {
  /** A rendering has time for all that an orchestra holds. */
  private static final int UNHURRIED_POLYPHONY = 2048;

  /**
   * After the piece, a pedal that was left down is lifted after the first time, and nothing sounds
   * after the second.
   */
  private static final double RING_SECONDS = 2;

  private static final double LONGEST_TAIL_SECONDS = 8;

  private final Playhead playhead;
  private final Set<Patch> patches;
  private final ToneGenerator generator;
  private final boolean steered;
  private final double blockSeconds;
  private final Map<Patch, Instrument> instruments = new ConcurrentHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Orchestration> own = new ArrayList<>();
  private final Polyphony polyphony;
  private final Keyboard keyboard;

  /** All that may yet sound, for as long as a layer holds it. */
  private final Set<Orchestration> loaded = Collections.newSetFromMap(new WeakHashMap<>());

  private final Set<Integer> transpositions = new HashSet<>();
  private final IntPredicate playsPart;

  /** The performer's own, and those that may be followed or are about to be. */
  private volatile Orchestration[] ready = new Orchestration[0];

  private volatile Orchestration playing;

  private double secondsSinceEnd;

  /** For a stream, whose playhead may also come to the plain performance. */
  public static Engine steered(
      Playhead playhead, Performance plain, Set<Patch> patches, ToneGenerator generator, int rate) {
    return new Engine(playhead, plain, patches, generator, rate, true, part -> true);
  }

  /** For some parts of a performance that is played as it is. */
  static Engine unsteered(
      Performer performer,
      IntPredicate playsPart,
      Set<Patch> patches,
      ToneGenerator generator,
      int rate) {
    Playhead playhead = Playhead.of(performer);
    return new Engine(playhead, playhead.neutral(), patches, generator, rate, false, playsPart);
  }

  private Engine(
      Playhead playhead,
      Performance plain,
      Set<Patch> patches,
      ToneGenerator generator,
      int rate,
      boolean steered,
      IntPredicate playsPart) {
    this.playsPart = playsPart;
    this.playhead = playhead;
    this.patches = patches;
    this.generator = generator;
    this.steered = steered;
    blockSeconds = Mix.FRAMES / (double) rate;
    Stream.of(playhead.neutral(), plain)
        .distinct()
        .forEach(performance -> own.add(orchestrate(performance)));
    ready = own.toArray(new Orchestration[0]);
    playing = ready[0];
    polyphony = new Polyphony(steered ? ToneGenerator.POLYPHONY : UNHURRIED_POLYPHONY, rate);
    keyboard = new Keyboard(polyphony, playing, this::orchestrationOf);
  }

  private Orchestration orchestrate(Performance performance) {
    Programs programs =
        new Programs(
            patches, patch -> instruments.computeIfAbsent(patch, generator::instrument), warnings);
    Orchestration made = new Orchestration(performance, playsPart, programs, steered, warnings);
    transpositions.forEach(made::loadTransposed);
    loaded.add(made);
    return made;
  }

  /** An output for a click, a stinger or a queued piece, with all that it needs loaded. */
  public synchronized Playhead.Output outputFor(Performance performance) {
    Orchestration its = orchestrate(performance);
    return new Keyboard(
        polyphony, its, asked -> asked.equals(performance) ? its : orchestrationOf(asked));
  }

  /** Loads the keys of a transposition, before the playhead is told of it. */
  public synchronized void prepare(int semitones) {
    if (semitones != 0 && transpositions.add(semitones)) {
      loaded.forEach(each -> each.loadTransposed(semitones));
    }
  }

  /** Loads what another performance needs, before the playhead is told to follow it. */
  public synchronized void prepare(Performance followed) {
    // The playhead may have taken up the one before and not yet arrived in it, so that one stays
    // too.
    Orchestration[] known = ready;
    Stream<Orchestration> kept = Stream.of(playing, known[known.length - 1], orchestrate(followed));
    ready = Stream.concat(own.stream(), kept).distinct().toArray(Orchestration[]::new);
  }

  private Orchestration orchestrationOf(Performance performance) {
    for (Orchestration each : ready) {
      if (each.performance.equals(performance)) {
        playing = each;
      }
    }
    return playing;
  }

  public synchronized List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (polyphony.stolen() > 0) {
      all.add(
          "too many notes sounded at once, so " + polyphony.stolen() + " voices were cut short");
    }
    return all;
  }

  /** Fills a mix with the next block, for a {@link Master} to finish. */
  public void render(Mix mix) {

    Arrays.fill(mix.left, 0);
    Arrays.fill(mix.right, 0);
    Arrays.fill(mix.reverb, 0);
    Arrays.fill(mix.chorus, 0);
    playhead.advance(blockSeconds, keyboard);
    polyphony.blockSeconds += blockSeconds;
    secondsSinceEnd = playhead.hasEnded() ? secondsSinceEnd + blockSeconds : 0;
    if (secondsSinceEnd > RING_SECONDS) {
      polyphony.letGo();
    }
    if (secondsSinceEnd > LONGEST_TAIL_SECONDS) {
      polyphony.silence(null);
    }
    polyphony.render(mix, blockSeconds);
    generator.finish(mix);
  }

  /** The factor that the playhead's volume asks for. */
  public float volume() {
    return (float) (polyphony.volume * polyphony.volume);
  }

  /** Whether the piece is over, and its last voice too. */
  public boolean isOver() {
    return secondsSinceEnd > 0 && polyphony.notes().isEmpty();
  }
}
