/** Which played note is which: against a score, or against another take of the same music. */
@NullMarked
package dev.expressive.core.alignment;

import org.jspecify.annotations.NullMarked;
