/** What a player does alike in every take, after Barthet and others' study of a clarinettist. */
@NullMarked
package dev.expressive.sinusoidal.consistency;

import org.jspecify.annotations.NullMarked;
