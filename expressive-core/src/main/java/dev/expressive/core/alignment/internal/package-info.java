/** Matching notes with notes. Not API. */
@NullMarked
package dev.expressive.core.alignment.internal;

import org.jspecify.annotations.NullMarked;
