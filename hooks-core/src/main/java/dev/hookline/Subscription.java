package dev.hookline;

/** Ends a subscription when closed. Closing it again does nothing. */
@FunctionalInterface
public interface Subscription extends AutoCloseable {
  /** Ends it. Unlike most closeables it throws no checked exception. */
  @Override
  void close();
}
