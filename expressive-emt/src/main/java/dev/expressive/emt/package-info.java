/**
 * Expressive musical terms (Yang and others, 2016): synthesis, learning and recognition. Everything
 * works on a {@code Performance}, so alike on scores, MIDI files and recordings. All types are
 * immutable.
 */
@NullMarked
package dev.expressive.emt;

import org.jspecify.annotations.NullMarked;
