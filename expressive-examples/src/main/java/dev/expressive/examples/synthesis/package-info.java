/** Sound from MIDI, through the JDK's synthesizer and a SoundFont. */
@NullMarked
package dev.expressive.examples.synthesis;

import org.jspecify.annotations.NullMarked;
