package dev.hookline.test.dom.internal.assertion;

import dev.hookline.test.dom.Searchable;

/** One assertion on a screen or an element. */
@FunctionalInterface
public interface Check<T extends Searchable> {
  Verdict on(T subject);
}
