/** Pictures of performances, drawn without a display. */
@NullMarked
package dev.expressive.examples.plot;

import org.jspecify.annotations.NullMarked;
