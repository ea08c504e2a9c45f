/** Playing a score, MIDI file or recording to a device, behind one set of controls. */
@NullMarked
package dev.expressive.examples.live;

import org.jspecify.annotations.NullMarked;
