package dev.hookline.test.dom.internal.assertion;

import dev.hookline.test.dom.Searchable;
import dev.hookline.test.dom.internal.load.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares accessibility trees, given in a test or stored in a file. */
public final class TreeChecks {
  private enum Version {
    PLAIN(1, "accessibilityTree()", Searchable::accessibilityTree),
    FULL(2, "fullAccessibilityTree()", Searchable::fullAccessibilityTree);

    final String header;
    final String call;

    @SuppressWarnings("ImmutableEnumChecker") // It is a method reference.
    final Function<Searchable, String> tree;

    Version(int number, String call, Function<Searchable, String> tree) {
      header = "# Hookline accessibility tree, version " + number;
      this.call = call;
      this.tree = tree;
    }
  }

  private static final int LONGEST_DIFF = 60;

  private TreeChecks() {}

  public static <T extends Searchable> Check<T> tree(String expected) {
    return subject ->
        compare(subject, Version.PLAIN, lines(expected), "have the given accessibility tree");
  }

  public static <T extends Searchable> Check<T> fullTree(String expected) {
    return subject ->
        compare(subject, Version.FULL, lines(expected), "have the given full accessibility tree");
  }

  /** Records version 1, and compares in the version that the file has. */
  public static <T extends Searchable> Check<T> snapshot(Path file) {
    return subject -> compareWithFile(subject, file, Version.PLAIN);
  }

  /** Records version 2, and refuses a file that would check less. */
  public static <T extends Searchable> Check<T> fullSnapshot(Path file) {
    return subject -> compareWithFile(subject, file, Version.FULL);
  }

  /** Recording fails, so that a snapshot that was never committed cannot pass on a server. */
  private static Verdict compareWithFile(Searchable subject, Path file, Version least) {
    if (Files.notExists(file)) {
      write(file, least.header + "\n" + least.tree.apply(subject));
      throw new AssertionError("Wrote the new snapshot " + file + ". Review it and run again.");
    }
    List<String> stored = lines(TextFiles.read(file).content());
    Version version = versionOf(stored);
    if (version == null) {
      throw new IllegalArgumentException(
          "%s is not a snapshot that this version reads: its first line must be \"%s\"."
              .formatted(file, least.header));
    }
    if (version.compareTo(least) < 0) {
      throw new IllegalArgumentException(
          file
              + " is a version 1 snapshot, which lacks the states of a full one. Delete it to record anew.");
    }
    String claim = "match " + file + " (delete it to record anew)";
    return compare(subject, version, stored.subList(1, stored.size()), claim);
  }

  private static @Nullable Version versionOf(List<String> stored) {
    for (Version version : Version.values()) {
      if (!stored.isEmpty() && stored.get(0).equals(version.header)) {
        return version;
      }
    }
    return null;
  }

  private static Verdict compare(
      Searchable subject, Version version, List<String> expected, String claim) {
    List<String> actual = lines(version.tree.apply(subject));
    boolean holds = actual.equals(expected);
    return new Verdict(
        subject,
        holds,
        () -> claim,
        () ->
            holds
                ? "it does"
                : "it differs (- expected, + found):\n" + diff(expected, actual, version));
  }

  private static List<String> lines(String tree) {
    String text = tree.lines().filter(line -> !line.isBlank()).collect(Collectors.joining("\n"));
    return text.stripIndent().lines().toList();
  }

  private static String diff(List<String> expected, List<String> actual, Version version) {
    List<String> lines = LineDiff.unified(expected, actual);
    int more = lines.size() - LONGEST_DIFF;
    return lines.stream().limit(LONGEST_DIFF).collect(Collectors.joining("\n"))
        + (more > 0 ? "\n… and " + more + " more lines. " + version.call + " gives all." : "");
  }

  private static void write(Path file, String text) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, text);
    } catch (IOException failure) {
      throw new UncheckedIOException("Cannot write the snapshot " + file + ": " + failure, failure);
    }
  }
}
