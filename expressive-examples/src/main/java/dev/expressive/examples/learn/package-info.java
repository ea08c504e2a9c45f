/** The commands that learn from takes, and that judge takes by what was learned. */
@NullMarked
package dev.expressive.examples.learn;

import org.jspecify.annotations.NullMarked;
