/**
 * Reads MusicXML in stages: bytes to text, text to written bars, bars to a playing order, and that
 * order to a score's notes and cues.
 */
@NullMarked
package dev.expressive.core.musicxml;

import org.jspecify.annotations.NullMarked;
