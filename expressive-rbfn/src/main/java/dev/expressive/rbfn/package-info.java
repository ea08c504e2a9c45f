/**
 * An instrument's timbre, learned from its tones and kept true under changes of pitch, dynamic and
 * brightness. Start with {@link dev.expressive.rbfn.Timbre}.
 */
@NullMarked
package dev.expressive.rbfn;

import org.jspecify.annotations.NullMarked;
