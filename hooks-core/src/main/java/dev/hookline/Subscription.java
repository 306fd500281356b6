package dev.hookline;

/** Ends a subscription when closed. Closing it again does nothing. */
@FunctionalInterface
public interface Subscription extends AutoCloseable {
  @Override
  void close();
}
