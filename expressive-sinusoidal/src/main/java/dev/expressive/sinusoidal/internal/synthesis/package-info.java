/** The two engines, which sound a model as a conductor directs. Not part of the API. */
@NullMarked
package dev.expressive.sinusoidal.internal.synthesis;

import org.jspecify.annotations.NullMarked;
