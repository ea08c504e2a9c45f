/** Performances to and from MIDI: Standard MIDI Files, and live playing. */
@NullMarked
package dev.expressive.midi;

import org.jspecify.annotations.NullMarked;
