/** What every module shares: the one exception that bad input raises. */
@NullMarked
package dev.expressive.core;

import org.jspecify.annotations.NullMarked;
