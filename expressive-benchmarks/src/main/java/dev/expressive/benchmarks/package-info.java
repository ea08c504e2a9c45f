/** Measurements of Expressive beside its peers, in the same run. */
@NullMarked
package dev.expressive.benchmarks;

import org.jspecify.annotations.NullMarked;
