/** Plumbing that Expressive's own modules share. Not API: any release may change it. */
@NullMarked
package dev.expressive.core.internal;

import org.jspecify.annotations.NullMarked;
