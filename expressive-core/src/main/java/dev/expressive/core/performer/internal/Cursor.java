package dev.expressive.core.performer.internal;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.space.Expression;
import java.util.List;

/**
 * One pass through a performance, a step at a time, each step with the expression of that moment.
 * Times given out are those of the result. It allocates nothing, and belongs to one thread.
 */
public final class Cursor {
  private final List<PlayedNote> notes;
  private final List<Control> controls;
  private final Steps steps;
  private final NoteModel model;
  private final Releases releases;
  private final Voicing voicing = new Voicing();
  private int step;
  private int nextNote;
  private int nextControl;

  /** How far the result is behind the neutral clock at the next step. */
  private double lagSeconds;

  private double lastStretch = 1;

  /**
   * Hears the events in the order of their times: at one time note-offs, then controls, then
   * note-ons.
   */
  public interface Listener {
    /** The voicing is good until this returns. */
    void noteOn(Voicing voicing);

    void noteOff(int index, double seconds);

    /** The control is the neutral performance's, and is due at this time. */
    void control(Control control, double seconds);
  }

  Cursor(Performance neutral, Steps steps, NoteModel model) {
    notes = neutral.notes();
    controls = neutral.controls();
    this.steps = steps;
    this.model = model;
    releases = new Releases(notes.size());
  }

  public boolean hasNext() {
    return step < steps.count();
  }

  /** Where the next step starts, or at the end the last. */
  public double quarter() {
    return steps.quarters[current()];
  }

  /** When the next step starts. */
  public double seconds() {
    return neutralSeconds() + lagSeconds;
  }

  /** When the next step starts in the neutral performance. */
  public double neutralSeconds() {
    return steps.seconds[current()];
  }

  /** No event of the next step is earlier than this. */
  public double dueSeconds() {
    return resultOf(steps.openings[current()], 1);
  }

  /** Where the next step starts, from 0 at the first onset to 1 at the last. */
  public double share() {
    double first = notes.isEmpty() ? 0 : notes.get(0).onsetSeconds();
    double length = notes.isEmpty() ? 0 : notes.get(notes.size() - 1).onsetSeconds() - first;
    return length > 0 ? Maths.clamp((neutralSeconds() - first) / length, 0, 1) : 0;
  }

  /** How many times as long as in the neutral performance the latest step took. */
  public double stretch() {
    return lastStretch;
  }

  /** The number of the neutral performance's controls that are behind, given out or skipped. */
  public int controlsPassed() {
    return nextControl;
  }

  /**
   * Goes to the first step at or after a position, or the last. Sounding notes are forgotten, and
   * the result's clock is set to the neutral one.
   */
  public void seek(double quarter) {
    step = Math.min(Maths.ceilingIndex(steps.quarters, quarter), steps.count() - 1);
    double unstruck = Math.nextDown(steps.firstOnsets[step]);
    nextNote = Maths.floorIndex(notes.size(), i -> notes.get(i).onsetSeconds(), unstruck) + 1;
    double before = Math.nextDown(steps.openings[step]);
    nextControl = Maths.floorIndex(controls.size(), i -> controls.get(i).seconds(), before) + 1;
    releases.clear();
    lagSeconds = 0;
    lastStretch = 1;
  }

  /** Gives out the events of the next step. */
  public void advance(Expression expression, Listener listener) {
    double stretch = steps.stretch(step, expression);
    boolean last = step + 1 == steps.count();
    double until = last ? Double.POSITIVE_INFINITY : steps.openings[step + 1];
    while (true) {
      double off = releases.nextSeconds();
      double control = nextControl < controls.size() ? controls.get(nextControl).seconds() : until;
      double on = nextNote < notes.size() ? notes.get(nextNote).onsetSeconds() : until;
      double next = Math.min(off, Math.min(control, on));
      if (next >= until) {
        break;
      } else if (off <= next + Releases.ROUNDING_SECONDS) {
        // An end that rounding has put just after an onset of the same key must still come first.
        listener.noteOff(releases.remove(), resultOf(next, stretch));
      } else if (next == control) {
        listener.control(controls.get(nextControl++), resultOf(control, stretch));
      } else {
        strike(expression, stretch, listener);
      }
    }
    lagSeconds += last ? 0 : (steps.seconds[step + 1] - steps.seconds[step]) * (stretch - 1);
    lastStretch = stretch;
    step++;
  }

  private void strike(Expression expression, double stretch, Listener listener) {
    model.voice(nextNote, expression, voicing);
    double onset = voicing.neutral.onsetSeconds();
    releases.add(nextNote++, onset + voicing.durationSeconds);
    voicing.onsetSeconds = resultOf(onset, stretch);
    double first = onset < neutralSeconds() ? lastStretch : stretch;
    voicing.durationSeconds =
        steps.stretched(step, onset, voicing.durationSeconds, first, expression);
    voicing.ioiSeconds =
        steps.stretched(step, onset, voicing.neutral.ioiSeconds(), first, expression);
    listener.noteOn(voicing);
  }

  private double resultOf(double neutral, double stretch) {
    double into = neutral - neutralSeconds();
    return Math.max(0, neutral + lagSeconds + into * ((into < 0 ? lastStretch : stretch) - 1));
  }

  private int current() {
    return Math.min(step, steps.count() - 1);
  }
}
