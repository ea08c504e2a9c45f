/** Steering by Open Sound Control, from another program on the same machine. */
@NullMarked
package dev.expressive.examples.osc;

import org.jspecify.annotations.NullMarked;
