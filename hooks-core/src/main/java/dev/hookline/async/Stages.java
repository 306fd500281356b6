package dev.hookline.async;

import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** What the hooks that wait for a stage share. */
final class Stages {
  private Stages() {}

  /** The error that work ended with, out of the wrappers that futures put around it. */
  static Throwable errorIn(Throwable thrown) {
    Throwable cause = thrown.getCause();
    boolean isWrapper =
        thrown instanceof CompletionException || thrown instanceof ExecutionException;
    return cause != null && isWrapper ? errorIn(cause) : thrown;
  }
}
