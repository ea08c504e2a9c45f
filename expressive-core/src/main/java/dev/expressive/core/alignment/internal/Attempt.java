package dev.expressive.core.alignment.internal;

/**
 * A run of played notes that goes through the score without a jump.
 *
 * @param firstNote its first played note
 * @param endNote the one after its last
 * @param firstOnset the first onset that it has reached
 * @param lastOnset and the last
 */
public record Attempt(int firstNote, int endNote, int firstOnset, int lastOnset) {}
