package dev.expressive.sinusoidal;

import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Playhead;
import dev.expressive.core.performer.Transport;
import dev.expressive.sinusoidal.internal.conducting.Arrangement;
import dev.expressive.sinusoidal.internal.conducting.Arrangements;
import dev.expressive.sinusoidal.internal.conducting.NoteConductor;
import dev.expressive.sinusoidal.internal.synthesis.Fader;
import dev.expressive.sinusoidal.internal.synthesis.Synthesizer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/**
 * A recording that is played block by block and steered while it sounds.
 *
 * <p>One thread calls {@code read}, which never waits, and allocates nothing unless there are
 * listeners. Listeners are called inside it. Any thread may call the controls of a {@link
 * Transport}, which are heard within about 20 ms of sound, also in the middle of a note. A stream
 * that is steered before its first block gives exactly what {@link Recording#render} does. It plays
 * one recording, so it takes no click, stinger, crossfade or other piece.
 */
public final class RecordingStream extends Transport {
  private static final int BLOCK = 512;

  private final Sound sound;
  private final Playhead playhead;
  private final Function<Performance, Arrangement> arranger;
  private final Arrangements arrangements;
  private final NoteConductor conductor;
  private final Synthesizer synthesizer;
  private final Fader fader;
  private final float[][] block;

  RecordingStream(
      Sound sound,
      Playhead playhead,
      Function<Performance, Arrangement> arranger,
      Arrangements arrangements,
      NoteConductor conductor,
      Synthesizer synthesizer) {
    super(playhead);
    this.sound = sound;
    this.playhead = playhead;
    this.arranger = arranger;
    this.arrangements = arrangements;
    this.conductor = conductor;
    this.synthesizer = synthesizer;
    fader = new Fader(sound.sampleRate());
    block = new float[sound.channels()][BLOCK];
  }

  /** In hertz. */
  public int sampleRate() {
    return sound.sampleRate();
  }

  /** 1 for mono, 2 for stereo. */
  public int channels() {
    return sound.channels();
  }

  /**
   * Fills the start of an array for each channel. Samples can pass full scale at a loud point. A
   * paused stream gives silence.
   *
   * @return how many samples each got: fewer only at the end, after which a seek starts it again
   */
  public int read(float[][] channels, int count) {
    Require.between(channels.length, channels(), channels(), "the number of channels");
    for (float[] channel : channels) {
      Require.between(count, 0, channel.length, "the number of samples");
    }
    return fill(channels, count);
  }

  /** The same into one array, where the channels alternate; the count is for each channel. */
  public int read(float[] interleaved, int count) {
    Require.between(count, 0, interleaved.length / channels(), "the number of samples");
    int done = 0;
    for (int got = BLOCK; got == BLOCK && done < count; done += got) {
      got = fill(block, Math.min(BLOCK, count - done));
      for (int channel = 0; channel < block.length; channel++) {
        for (int i = 0; i < got; i++) {
          interleaved[(done + i) * block.length + channel] = block[channel][i];
        }
      }
    }
    return done;
  }

  private int fill(float[][] channels, int count) {
    if (isPlaying() || hasEnded()) {
      int got = synthesizer.read(channels, 0, count);
      double volume = volume() * conductor.partVolume();
      fader.apply(channels, got, volume * volume);
      return got;
    }
    int fading = synthesizer.read(channels, 0, Math.min(count, fader.samplesToSilence()));
    for (float[] channel : channels) {
      Arrays.fill(channel, fading, count, 0);
    }
    fader.apply(channels, count, 0);
    playhead.catchUp(0, conductor);
    return count;
  }

  /**
   * Plays any change of the recording's performance from here on, until it is steered again. It
   * goes on in the note that is sounding, or if that is left out, with the next recorded one that
   * is not.
   */
  @Override
  public synchronized void follow(Performance performance) {
    arrangements.add(arranger.apply(performance));
    super.follow(performance);
  }

  /** Goes round the whole sound, with what comes before the first note and after the last. */
  @Override
  public void loop() {
    Performance neutral = playhead.neutral();
    Arrangement played =
        Optional.ofNullable(arrangements.of(neutral)).orElseGet(() -> arranger.apply(neutral));
    if (played.seconds() > 0) {
      loopUnbounded(neutral.timeMap().quarterAt(0), neutral.timeMap().quarterAt(played.seconds()));
    }
  }

  /** Whether the last sample has been read. A seek starts it again. */
  @Override
  public boolean hasEnded() {
    return synthesizer.hasEnded();
  }

  @Override
  public void seekToQuarter(double quarter) {
    super.seekToQuarter(quarter);
    conductor.seek(Double.NaN);
  }

  /**
   * Goes to a time in the recording as it was played, from 0 to {@link #lengthSeconds}: to where
   * the performance first plays it, or if it is left out, to the next recorded note that is not.
   */
  public void seek(double seconds) {
    conductor.seek(Math.min(lengthSeconds(), Require.notNegative(seconds, "a position")));
  }

  /** Where it is in the recording as it was played, whatever the tempo is now. */
  public double positionSeconds() {
    return conductor.recordedSeconds();
  }

  /** The length of the recording as it was played. */
  public double lengthSeconds() {
    return sound.seconds();
  }
}
