/** Spectral envelopes as discrete mel-cepstra, and the conversion patterns between them. */
@NullMarked
package dev.expressive.rbfn.envelope;

import org.jspecify.annotations.NullMarked;
