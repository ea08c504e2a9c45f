/**
 * {@link dev.expressive.core.style.Style}, and behind it one class for each built-in cue and rule.
 * The rules for what is not marked follow the KTH system (Friberg, Bresin and Sundberg); values
 * that it does not give are this project's design.
 */
@NullMarked
package dev.expressive.core.style;

import org.jspecify.annotations.NullMarked;
