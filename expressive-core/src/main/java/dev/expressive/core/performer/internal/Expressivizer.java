package dev.expressive.core.performer.internal;

import dev.expressive.core.internal.Lazy;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.space.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The model of Canazza and others (2004), prepared for one neutral performance. Onsets accumulate
 * on one clock for all voices and controls. Safe to share between threads.
 */
public final class Expressivizer {
  private final Performance neutral;
  private final Lazy<Steps> steps;
  private final Lazy<NoteModel> model;

  public Expressivizer(Performance neutral) {
    this.neutral = neutral;
    steps = new Lazy<>(() -> new Steps(neutral));
    model = new Lazy<>(() -> new NoteModel(neutral));
  }

  public Performance neutral() {
    return neutral;
  }

  /** A new pass, at the start. */
  public Cursor cursor() {
    return new Cursor(neutral, steps.get(), model.get());
  }

  /** A whole pass, asking for the expression before each step. */
  public Performance perform(Function<Cursor, Expression> steering) {
    Cursor cursor = cursor();
    Gatherer result = new Gatherer();
    int last = steps.get().count() - 1;
    double[] quarters = Arrays.copyOf(steps.get().quarters, last + 2);
    double[] seconds = new double[quarters.length];
    for (int step = 0; step <= last; step++) {
      seconds[step] = step == 0 ? 0 : Math.max(cursor.seconds(), Math.nextUp(seconds[step - 1]));
      cursor.advance(steering.apply(cursor), result);
    }
    quarters[last + 1] = quarters[last] + 1;
    seconds[last + 1] =
        seconds[last] + cursor.stretch() * 60 / neutral.timeMap().tempoAt(quarters[last]);
    TimeMap map = TimeMap.of(quarters, seconds);
    return neutral.toBuilder()
        .notes(result.notesOn(map))
        .controls(result.controls)
        .timeMap(map)
        .build();
  }

  private final class Gatherer implements Cursor.Listener {
    final List<PlayedNote.Builder> notes = new ArrayList<>();
    final List<Control> controls = new ArrayList<>();
    final double[] onsets = new double[neutral.notes().size()];

    @Override
    public void noteOn(Voicing voicing) {
      notes.add(voicing.toBuilder());
      onsets[voicing.index()] = voicing.onsetSeconds();
    }

    @Override
    public void noteOff(int index, double seconds) {
      notes.get(index).durationSeconds(Math.max(0, seconds - onsets[index]));
    }

    @Override
    public void control(Control control, double seconds) {
      controls.add(new Control(seconds, control.part(), control.message()));
    }

    /** With each interval as it turned out, since the tempo may have changed during the note. */
    List<PlayedNote> notesOn(TimeMap map) {
      List<PlayedNote> built = new ArrayList<>(notes.size());
      for (int i = 0; i < notes.size(); i++) {
        PlayedNote was = neutral.notes().get(i);
        double next =
            map.secondsAt(neutral.timeMap().quarterAt(was.onsetSeconds() + was.ioiSeconds()));
        built.add(notes.get(i).ioiSeconds(Math.max(1e-9, next - onsets[i])).build());
      }
      return built;
    }
  }
}
