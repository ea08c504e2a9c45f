/** What every command shares: messages, progress, and care for the user's files. */
@NullMarked
package dev.expressive.examples.manners;

import org.jspecify.annotations.NullMarked;
