/** What the learning of spaces and of terms shares. Not API. */
@NullMarked
package dev.expressive.core.learning.internal;

import org.jspecify.annotations.NullMarked;
