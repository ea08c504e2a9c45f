/**
 * Intentions, the plane that they are placed on, and paths through it (Canazza and others, 2004 and
 * 2015). All types are immutable.
 */
@NullMarked
package dev.expressive.core.space;

import org.jspecify.annotations.NullMarked;
