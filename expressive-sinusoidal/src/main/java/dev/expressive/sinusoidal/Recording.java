package dev.expressive.sinusoidal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.Playhead;
import dev.expressive.core.score.Score;
import dev.expressive.sinusoidal.internal.analysis.Model;
import dev.expressive.sinusoidal.internal.analysis.Peaks;
import dev.expressive.sinusoidal.internal.conducting.Arrangement;
import dev.expressive.sinusoidal.internal.conducting.Arrangements;
import dev.expressive.sinusoidal.internal.conducting.NoteConductor;
import dev.expressive.sinusoidal.internal.notes.SharedCut;
import dev.expressive.sinusoidal.internal.notes.Transcription;
import dev.expressive.sinusoidal.internal.synthesis.Synthesizer;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sound whose notes have been found, and can be played again in another way. Immutable, and safe
 * to share between threads.
 */
public final class Recording {
  private static final int LONGEST_RESULT_HOURS = 3;

  private final Sound sound;
  private final Model model;
  private final Transcription transcription;
  private final boolean suitsPartials;

  /** The score that takes share when they are aligned with this one. */
  private final Lazy<Score> ownNotes = new Lazy<>(() -> SharedCut.scoreOf(performance()));

  private Recording(Sound sound, Model model, Transcription transcription, boolean suitsPartials) {
    this.sound = sound;
    this.model = model;
    this.transcription = transcription;
    this.suitsPartials = suitsPartials;
  }

  /**
   * Finds the pitch, partials and notes of a solo line, on all cores. Silence and noise have no
   * notes.
   *
   * @throws ExpressiveException if the sound is of chords or of several instruments
   */
  public static Recording analyze(Sound sound) {
    return of(sound, null, false);
  }

  /**
   * The same for any sound. Where that is not a solo line, the notes only mark its stretches, each
   * with its most prominent pitch, and a warning says that only its tempo, level and brightness can
   * be changed.
   */
  public static Recording analyzeAny(Sound sound) {
    return of(sound, null, true);
  }

  /**
   * Finds the notes with the score's help, in any key. A solo is matched to whichever voice fits it
   * best, and the player may add, drop or change a few notes. An ensemble or a piano is aligned
   * with the whole score; its timing, level and brightness can then be changed, for all its notes
   * at once.
   *
   * @throws ExpressiveException if the score is of other music
   */
  public static Recording analyze(Sound sound, Score score) {
    return of(sound, Objects.requireNonNull(score), false);
  }

  private static Recording of(Sound sound, @Nullable Score score, boolean takesMixtures) {
    Model model = sound.analyse();
    Transcription transcription = Transcription.of(model, score, takesMixtures, sound.warnings());
    return new Recording(sound, model, transcription, transcription.suitsPartials());
  }

  /**
   * This take cut into the notes of another take of the same solo, which are found in it by its
   * sound. All takes that are aligned with one reference, and the reference with itself, then have
   * one score, and are compared note for note however each was split before.
   *
   * @throws ExpressiveException if it is other music
   */
  public Recording alignedWith(Recording reference) {
    Transcription cut =
        SharedCut.of(
            model,
            transcription,
            reference.model,
            reference.performance(),
            reference.ownNotes.get());
    return new Recording(sound, model, cut, suitsPartials);
  }

  /** What was analysed. */
  public Sound sound() {
    return sound;
  }

  /**
   * The notes as they were played, each with its place in this recording, its level, brightness,
   * attack, envelope centroid, contour and any vibrato. Its warnings include the sound's.
   */
  public Performance performance() {
    return transcription.performance();
  }

  /** The time from one frame to the next: 5.8 ms at 44.1 kHz, and never more than 6.8. */
  public double frameSeconds() {
    return model.grid().hopSeconds();
  }

  /** Evenly spaced from time 0. The list is a view, and costs no memory. */
  public List<Frame> frames() {
    return new Frames();
  }

  /** The frames from a note's onset to its end, where it is a note of {@link #performance}. */
  public List<Frame> framesOf(PlayedNote note) {
    int to = (int) Math.min(model.frameCount(), Math.round(note.endSeconds() / frameSeconds()));
    return frames()
        .subList((int) Math.min(to, Math.round(note.onsetSeconds() / frameSeconds())), to);
  }

  /** What the partials leave of the sound: breath, bow noise and the room. */
  public Sound residual() {
    float[][] samples = new float[sound.channels()][sound.length()];
    for (int channel = 0; channel < samples.length; channel++) {
      model.residual().read(channel, 0, samples[channel], sound.length());
    }
    return sound.changedTo(samples, sample -> sample);
  }

  /**
   * With each frame edited, for the sinusoidal engine to render. The notes and the residual stay as
   * they were found. A partial's phase should advance as its frequency says, from frame to frame.
   */
  public Recording mapFrames(UnaryOperator<Frame> change) {
    List<Peaks> edited =
        frames().stream().map(change).map(frame -> frame.peaks(sound.channels())).collect(toList());
    return new Recording(sound, model.withFrames(edited), transcription, true);
  }

  /** Plays a performance with {@link Rendering#standard()}. */
  public Sound render(Performance performance) {
    return render(performance, Rendering.standard());
  }

  /**
   * Plays a changed {@link #performance}: each note's sound gets the time, pitch, level,
   * brightness, attack, envelope and vibrato that the note now has, and what is unchanged stays as
   * recorded. Notes may be left out, repeated or added; a new one borrows the sound of the most
   * similar.
   *
   * @throws ExpressiveException if two notes of a solo start together, a note of an ensemble is
   *     left out or shifted on its own, or one moves by more than 36 semitones
   */
  public Sound render(Performance performance, Rendering rendering) {
    Arrangement arrangement = arrange(performance);
    if (arrangement.seconds() > 3600 * LONGEST_RESULT_HOURS) {
      throw new ExpressiveException("the result would be longer than the limit of 3 hours");
    }
    float[][] samples =
        new float[sound.channels()][(int) Math.round(arrangement.seconds() * sound.sampleRate())];
    NoteConductor conductor =
        new NoteConductor(
            model,
            Playhead.of(Performer.of(performance)),
            new Arrangements(List.of(arrangement)),
            rendering.glissandoSeconds());
    synthesizer(conductor, rendering).read(samples, 0, samples[0].length);
    double rate = sound.sampleRate();
    return sound.changedTo(samples, sample -> rate * arrangement.soundingAt(sample / rate));
  }

  /** A stream at the start, with the natural performance and the preset spaces. */
  public RecordingStream stream() {
    return stream(Performer.of(performance()), Rendering.standard());
  }

  /**
   * A stream that this performer steers, who starts from {@link #performance} or a change of it.
   */
  public RecordingStream stream(Performer performer, Rendering rendering) {
    Playhead playhead = Playhead.of(performer);
    Arrangements arrangements =
        new Arrangements(
            Stream.of(playhead.neutral(), performer.neutral())
                .distinct()
                .map(this::arrange)
                .collect(toList()));
    NoteConductor conductor =
        new NoteConductor(model, playhead, arrangements, rendering.glissandoSeconds());
    return new RecordingStream(
        sound, playhead, this::arrange, arrangements, conductor, synthesizer(conductor, rendering));
  }

  /**
   * Writes the notes and their parameters as a table. A failure leaves an existing file as it was.
   */
  public void writeNotes(Path file) {
    Storage.write(file, out -> Tables.writeNotes(performance(), out));
  }

  /** Writes the notes as a table, and leaves the stream open. */
  public void writeNotes(OutputStream stream) {
    Storage.write(stream, out -> Tables.writeNotes(performance(), out));
  }

  /** Writes the frames' descriptors as a table. A failure leaves an existing file as it was. */
  public void writeFrames(Path file) {
    Storage.write(file, out -> Tables.writeFrames(frames(), out));
  }

  /** Writes the frames' descriptors as a table, and leaves the stream open. */
  public void writeFrames(OutputStream stream) {
    Storage.write(stream, out -> Tables.writeFrames(frames(), out));
  }

  @Override
  public String toString() {
    return performance().notes().size() + " notes in " + sound;
  }

  private Arrangement arrange(Performance performance) {
    return new Arrangement(transcription.notes(), sound.seconds(), performance);
  }

  private Synthesizer synthesizer(NoteConductor conductor, Rendering rendering) {
    return new Synthesizer(
        sound.format(),
        conductor,
        rendering.voice(
            model, transcription.acoustics().noise(), rendering.usesVocoder(() -> suitsPartials)));
  }

  private final class Frames extends AbstractList<Frame> implements RandomAccess {
    @Override
    public Frame get(int index) {
      Objects.checkIndex(index, size());
      return new Frame(index * frameSeconds(), sound.channels(), model.frame(index));
    }

    @Override
    public int size() {
      return model.frameCount();
    }
  }
}
