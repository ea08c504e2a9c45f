/** The expressiveness model, step by step, as files and live players share it. Not API. */
@NullMarked
package dev.expressive.core.performer.internal;

import org.jspecify.annotations.NullMarked;
