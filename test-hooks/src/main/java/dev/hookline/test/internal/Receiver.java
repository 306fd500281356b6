package dev.hookline.test.internal;

/**
 * How advice in a failure speaks of a harness.
 *
 * @param prefix what comes before a method's name, such as {@code screen.}
 * @param waiter who may be waiting for a timer, such as {@code the page}
 */
public record Receiver(String prefix, String waiter) {
  public static final Receiver UNNAMED = new Receiver("", "the test");
}
