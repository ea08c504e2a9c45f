/** Turns a performance or a plain transformation into gestures. Not part of the API. */
@NullMarked
package dev.expressive.sinusoidal.internal.conducting;

import org.jspecify.annotations.NullMarked;
