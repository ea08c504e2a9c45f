/** {@link dev.expressive.core.performer.Performer}: where most programs start. */
@NullMarked
package dev.expressive.core.performer;

import org.jspecify.annotations.NullMarked;
