/**
 * The Naturalizer's extension point (Canazza and others, 2015): a {@link
 * dev.expressive.core.cue.CueModifier} reads a score and adds {@link
 * dev.expressive.core.cue.Deviations} to it.
 */
@NullMarked
package dev.expressive.core.cue;

import org.jspecify.annotations.NullMarked;
