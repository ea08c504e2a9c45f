/** Learns a control space from a musician's takes (Canazza and others, 2004). */
@NullMarked
package dev.expressive.core.learning;

import org.jspecify.annotations.NullMarked;
