/** Says how a take of a score went, note by note and bar by bar. */
@NullMarked
package dev.expressive.core.assessment;

import org.jspecify.annotations.NullMarked;
