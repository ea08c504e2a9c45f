/** A small recurrent network over the onsets of a piece, and its training. */
@NullMarked
package dev.expressive.core.style.internal.network;

import org.jspecify.annotations.NullMarked;
