/** From frames to notes, with or without a score. Not part of the API. */
@NullMarked
package dev.expressive.sinusoidal.internal.notes;

import org.jspecify.annotations.NullMarked;
