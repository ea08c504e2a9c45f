/**
 * Recordings: a solo {@link dev.expressive.sinusoidal.Sound} becomes a performance, and a changed
 * performance becomes sound again.
 *
 * <pre>{@code
 * Recording take = Recording.analyze(Sound.read(wav));
 * take.render(Performer.of(take.performance()).perform("sad")).write(out);
 * }</pre>
 *
 * <p>All types but {@link dev.expressive.sinusoidal.RecordingStream} are immutable, and the same
 * input gives the same samples on any number of cores.
 */
@NullMarked
package dev.expressive.sinusoidal;

import org.jspecify.annotations.NullMarked;
