/** Short programs that use the library as its users do, from outside its packages. */
@NullMarked
package dev.expressive.examples.programs;

import org.jspecify.annotations.NullMarked;
