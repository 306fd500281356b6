package dev.hookline.internal.tokens;

/** A line of a named text, counted from 1. Line 0 stands for the whole. */
public record Place(String name, int line) {
  /** An error that says where it is, what is wrong and how to fix it. */
  public IllegalArgumentException error(String problem, String mend) {
    return new IllegalArgumentException(this + ": " + problem + "\n" + mend);
  }

  @Override
  public String toString() {
    return line == 0 ? name : name + ":" + line;
  }
}
