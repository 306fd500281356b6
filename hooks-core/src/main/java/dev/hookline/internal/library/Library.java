package dev.hookline.internal.library;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A library that Hookline needs a recent enough version of.
 *
 * <p>Call {@link #require} where the library is about to be used, and never from a static
 * initialiser, whose failure only the first caller would see.
 */
public final class Library {
  private final String name;
  private final String artifact;
  private final String minimum;
  private final String className;
  private final Runnable probe;

  // Not volatile: a thread that misses the write only checks again.
  private boolean accepted;

  /**
   * Describes a library, without loading any of it.
   *
   * @param artifact its group and name, with a colon between
   * @param className a class that every version has
   * @param probe uses something that came with version {@code minimum}, and so throws a {@link
   *     LinkageError} on an older one. This is quicker than reading a jar's metadata, and holds in
   *     a shaded jar too.
   */
  public Library(String name, String artifact, String minimum, String className, Runnable probe) {
    this.name = name;
    this.artifact = artifact;
    this.minimum = minimum;
    this.className = className;
    this.probe = probe;
  }

  /** Throws an {@link IllegalStateException}, on every call, if it is missing or too old. */
  public void require() {
    if (accepted) {
      return;
    }
    try {
      probe.run();
    } catch (LinkageError failure) {
      // A later version may have dropped what the probe uses, so the jar has the last word.
      String found = installedVersion();
      if (found == null) {
        throw refusal(name, artifact, minimum, "has an older one that does not state its version");
      }
      requireVersion(name, artifact, minimum, found);
    }
    accepted = true;
  }

  /** As {@link #require}, for a library that tells its own version. */
  public static void requireVersion(String name, String artifact, String minimum, String found) {
    if (Arrays.compare(numbers(found), numbers(minimum)) < 0) {
      throw refusal(name, artifact, minimum, "has " + name + " " + found);
    }
  }

  private @Nullable String installedVersion() {
    try {
      return JarVersion.of(
          Class.forName(className, false, probe.getClass().getClassLoader()), artifact);
    } catch (ClassNotFoundException missing) {
      throw refusal(name, artifact, minimum, "does not have it");
    }
  }

  /** The first three numbers of a version, with 0 for any that it leaves out. */
  private static int[] numbers(String version) {
    int[] numbers = new int[3];
    int index = 0;
    for (int at = 0; at < version.length(); at++) {
      char next = version.charAt(at);
      if (next >= '0' && next <= '9') {
        numbers[index] = numbers[index] * 10 + (next - '0');
      } else if (next != '.' || ++index == numbers.length) {
        break;
      }
    }
    return numbers;
  }

  private static IllegalStateException refusal(
      String name, String artifact, String minimum, String finding) {
    return new IllegalStateException(
        ("Hookline needs %s %s or later, but this program %s. Ask for a newer %s in your build,"
                + " where a parent POM, a BOM or another dependency may be choosing its version.")
            .formatted(name, minimum, finding, artifact));
  }
}
