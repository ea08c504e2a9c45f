/** Transforms, windows and buffers that analysis and synthesis share. Not part of the API. */
@NullMarked
package dev.expressive.sinusoidal.internal.signal;

import org.jspecify.annotations.NullMarked;
