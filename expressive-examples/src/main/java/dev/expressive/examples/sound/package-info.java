/** The commands that work on sound alone, and the plot of an analysis. */
@NullMarked
package dev.expressive.examples.sound;

import org.jspecify.annotations.NullMarked;
