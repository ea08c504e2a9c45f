/** The {@code expressive} command. It holds no music logic. */
@NullMarked
package dev.expressive.examples.cli;

import org.jspecify.annotations.NullMarked;
