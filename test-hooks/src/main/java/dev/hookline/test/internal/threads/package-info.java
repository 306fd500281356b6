/** Finds out whether the other threads of this JVM are at work. */
@NullMarked
package dev.hookline.test.internal.threads;

import org.jspecify.annotations.NullMarked;
