/** The fitted modifier: what it sees of a score, its trees, and how they are learned. Not API. */
@NullMarked
package dev.expressive.core.style.internal;

import org.jspecify.annotations.NullMarked;
