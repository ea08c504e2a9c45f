/** The control pad: a window in which the expression is moved while the music plays. */
@NullMarked
package dev.expressive.examples.pad;

import org.jspecify.annotations.NullMarked;
