/**
 * Music as it is written: notes, cues and bars in playing order, and the structure found in them.
 * Positions and lengths are in quarter notes, with repeats unfolded. Every type but the builders is
 * immutable.
 */
@NullMarked
package dev.expressive.core.score;

import org.jspecify.annotations.NullMarked;
