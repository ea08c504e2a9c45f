/** The point at which a model of an instrument's timbre plugs into the audio engine. */
@NullMarked
package dev.expressive.sinusoidal.conversion;

import org.jspecify.annotations.NullMarked;
