/** From samples to frames: pitch, vibrato, partials and the residual. Not part of the API. */
@NullMarked
package dev.expressive.sinusoidal.internal.analysis;

import org.jspecify.annotations.NullMarked;
