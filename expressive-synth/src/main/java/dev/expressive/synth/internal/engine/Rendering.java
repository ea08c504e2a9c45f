package dev.expressive.synth.internal.engine;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Part;
import dev.expressive.synth.internal.effects.Master;
import dev.expressive.synth.voice.Mix;
import dev.expressive.synth.voice.Patch;
import dev.expressive.synth.voice.ToneGenerator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Makes the whole sound of a performance on several cores. Its channels are dealt to sections, each
 * with an engine of its own. The deal and the order of adding depend on the music alone, so the
 * sound is the same on any machine.
 */
public final class Rendering {
  private static final int MOST_SECTIONS = 4;

  /** How many blocks the sections play before they wait for each other. */
  private static final int ROUND = 256;

  /** For dealing: about how long a note sounds on after its end. */
  private static final double RINGING_SECONDS = 0.5;

  private final List<Section> sections;
  private final Master master;

  private final float[][] sound = new float[2][ROUND * Mix.FRAMES];

  private static final class Section {
    final Engine engine;

    /** One round is filled while the one before is mixed. */
    final Mix[][] rounds = new Mix[2][ROUND];

    /** For each of the two, from which block on the section has finished. */
    final int[] ends = new int[2];

    Section(Engine engine) {
      this.engine = engine;
      for (Mix[] round : rounds) {
        Arrays.setAll(round, block -> new Mix());
      }
    }

    void play(int turn) {
      ends[turn] = 0;
      for (int block = 0; block < ROUND; block++) {
        engine.render(rounds[turn][block]);
        ends[turn] = engine.isOver() ? ends[turn] : block + 1;
      }
    }
  }

  public Rendering(
      Performance performance,
      Set<Patch> patches,
      IntFunction<ToneGenerator> generators,
      int rate) {
    int[] sectionOfPart = deal(performance);
    Performer performer = Performer.of(performance);
    sections =
        IntStream.rangeClosed(0, Arrays.stream(sectionOfPart).max().orElse(0))
            .mapToObj(
                number ->
                    new Section(
                        Engine.unsteered(
                            performer,
                            part -> sectionOfPart[part] == number,
                            patches,
                            generators.apply(rate),
                            rate)))
            .collect(toList());
    master = new Master(rate);
  }

  /** The busiest channel first, each to the section that has least to do. */
  private static int[] deal(Performance performance) {
    List<Part> parts = performance.parts();
    int[] channels =
        IntStream.range(0, parts.size())
            .map(
                part ->
                    !parts.get(part).channel().isPresent()
                        ? ~part
                        : 16 * parts.get(part).port() + parts.get(part).channel().getAsInt())
            .toArray();
    Map<Integer, double[]> work = new TreeMap<>();
    for (PlayedNote note : performance.notes()) {
      work.computeIfAbsent(channels[note.part()], channel -> new double[1])[0] +=
          note.durationSeconds() + RINGING_SECONDS;
    }
    double[] loads = new double[MOST_SECTIONS];
    Map<Integer, Integer> dealt = new HashMap<>();
    for (int channel :
        work.keySet().stream()
            .sorted(Comparator.comparingDouble(each -> -Objects.requireNonNull(work.get(each))[0]))
            .collect(toList())) {
      int idlest =
          IntStream.range(0, MOST_SECTIONS)
              .boxed()
              .min(Comparator.comparingDouble(section -> loads[section]))
              .get();
      loads[idlest] += Objects.requireNonNull(work.get(channel))[0];
      dealt.put(channel, idlest);
    }
    return Arrays.stream(channels).map(channel -> dealt.getOrDefault(channel, 0)).toArray();
  }

  /**
   * Hands out the left and right channel and a number of frames, time after time, on this thread.
   */
  public void run(ObjIntConsumer<float[][]> sink) {
    List<ForkJoinTask<?>> playing = start(0);
    for (int turn = 0, blocks = ROUND; blocks == ROUND; turn = 1 - turn) {
      await(playing);
      playing = start(1 - turn);
      blocks = mix(turn);
      sink.accept(sound, blocks * Mix.FRAMES);
    }
    await(playing);
  }

  private List<ForkJoinTask<?>> start(int turn) {
    return sections.stream()
        .<ForkJoinTask<?>>map(section -> ForkJoinTask.adapt(() -> section.play(turn)).fork())
        .collect(toList());
  }

  /** From the last, since this thread can take that one on itself. */
  private static void await(List<ForkJoinTask<?>> tasks) {
    for (int i = tasks.size() - 1; i >= 0; i--) {
      ForkJoinTask<?> task = tasks.get(i);
      if (task.tryUnfork()) {
        task.invoke();
      } else {
        task.join();
      }
    }
  }

  /** Gives the number of blocks, which is less than a round once all has died away. */
  private int mix(int turn) {
    int end = sections.stream().mapToInt(section -> section.ends[turn]).max().getAsInt();
    for (int block = 0; block < ROUND; block++) {
      Mix sum = sections.get(0).rounds[turn][block];
      for (int i = 1; i < sections.size(); i++) {
        Mix other = sections.get(i).rounds[turn][block];
        add(other.left, sum.left);
        add(other.right, sum.right);
        add(other.reverb, sum.reverb);
        add(other.chorus, sum.chorus);
      }
      master.apply(sum, 1);
      if (block >= end && master.isSilent()) {
        return block;
      }
      System.arraycopy(sum.left, 0, sound[0], block * Mix.FRAMES, Mix.FRAMES);
      System.arraycopy(sum.right, 0, sound[1], block * Mix.FRAMES, Mix.FRAMES);
    }
    return ROUND;
  }

  private static void add(float[] source, float[] target) {
    for (int i = 0; i < Mix.FRAMES; i++) {
      target[i] += source[i];
    }
  }

  public List<String> warnings() {
    return sections.stream()
        .flatMap(section -> section.engine.warnings().stream())
        .distinct()
        .collect(toList());
  }
}
