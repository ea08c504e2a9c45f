package dev.expressive.rbfn.internal.learning;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Optionals;
import dev.expressive.core.learning.Take;
import dev.expressive.core.learning.TakePair;
import dev.expressive.rbfn.internal.model.TimbreTables;
import dev.expressive.sinusoidal.Recording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Picks each note's softest, loudest, darkest and brightest examples from takes of the same music
 * (Canazza and others 2004, section IV-B). A note's examples are placed around mezzo forte by their
 * own levels, so that neither the microphone nor the shape of the phrase counts as a dynamic.
 */
public final class TakeExamples {
  /** A note that one take changes by more is another note there. */
  private static final double SAME_NOTE_SEMITONES = 1.5;

  private TakeExamples() {}

  public static List<TrainingExample> of(List<Take> takes, Function<Take, Recording> recordingOf) {
    Map<Take, List<List<SustainSpectrum>>> byNeutral = new LinkedHashMap<>();
    Set<Take> seen = new HashSet<>();
    for (TakePair pair : TakePair.allOf(takes)) {
      if (seen.add(pair.take())) {
        List<List<SustainSpectrum>> notes =
            byNeutral.computeIfAbsent(pair.neutral(), take -> sustains(take, recordingOf));
        List<List<SustainSpectrum>> played = sustains(pair.take(), recordingOf);
        for (int i = 0; i < played.size(); i++) {
          List<SustainSpectrum> own = played.get(i);
          pair.alignment().referenceOf(i).ifPresent(note -> notes.get(note).addAll(own));
        }
      }
    }
    List<TrainingExample> examples = new ArrayList<>();
    byNeutral.values().stream()
        .flatMap(List::stream)
        .forEach(note -> examples.addAll(extremes(note, examples.size())));
    return examples;
  }

  /** For each note its sustain, or nothing where it has none. */
  private static List<List<SustainSpectrum>> sustains(
      Take take, Function<Take, Recording> recordingOf) {
    if (!take.performance().isRecorded()) {
      throw new ExpressiveException(take + ": is not a recording, and so has no timbre");
    }
    Recording recording = recordingOf.apply(take);
    int rate = recording.sound().sampleRate();
    return take.performance().notes().stream()
        .map(note -> SustainSpectrum.of(recording.framesOf(note), rate))
        .<List<SustainSpectrum>>map(
            found -> new ArrayList<>(Optionals.stream(found).collect(toList())))
        .collect(toList());
  }

  private static List<TrainingExample> extremes(List<SustainSpectrum> played, int note) {
    double pitch = Maths.median(played.stream().mapToDouble(each -> each.pitch).toArray());
    List<SustainSpectrum> same =
        played.stream()
            .filter(each -> Math.abs(each.pitch - pitch) < SAME_NOTE_SEMITONES)
            .collect(toList());
    if (same.size() < 2) {
      return List.of();
    }
    Comparator<SustainSpectrum> level = Comparator.comparingDouble(each -> each.levelDb);
    Comparator<SustainSpectrum> brightness = Comparator.comparingDouble(SustainSpectrum::centroid);
    List<SustainSpectrum> chosen =
        Stream.of(level, level.reversed(), brightness, brightness.reversed())
            .map(order -> Collections.min(same, order))
            .distinct()
            .collect(toList());
    double mean = chosen.stream().mapToDouble(each -> each.levelDb).average().getAsDouble();
    return chosen.stream()
        .map(
            each ->
                new TrainingExample(
                    each,
                    (each.levelDb - mean) / TimbreTables.USUAL_STEP_DB,
                    each.levelDb - mean,
                    note))
        .collect(toList());
  }
}
