/** Sound files in and out. Not part of the API. */
@NullMarked
package dev.expressive.sinusoidal.internal.file;

import org.jspecify.annotations.NullMarked;
