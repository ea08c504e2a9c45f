/**
 * Music as it is played. Whatever comes in becomes a {@link
 * dev.expressive.core.performance.Performance}, every model turns one into another, and every
 * output realises one. All types are immutable.
 */
@NullMarked
package dev.expressive.core.performance;

import org.jspecify.annotations.NullMarked;
