package dev.hookline.test.dom.internal.assertion;

import dev.hookline.test.dom.Searchable;
import dev.hookline.test.dom.internal.load.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Compares accessibility trees, given in a test or stored in a file. */
public final class TreeChecks {
  private static final String HEADER = "# Hookline accessibility tree, version 1";

  private static final int LONGEST_DIFF = 60;

  private TreeChecks() {}

  public static <T extends Searchable> Check<T> tree(String expected) {
    return subject -> compare(subject, lines(expected), "have the given accessibility tree");
  }

  /** Recording fails, so that a snapshot that was never committed cannot pass on a server. */
  public static <T extends Searchable> Check<T> snapshot(Path file) {
    return subject -> {
      if (Files.notExists(file)) {
        write(file, HEADER + "\n" + subject.accessibilityTree());
        throw new AssertionError("Wrote the new snapshot " + file + ". Review it and run again.");
      }
      List<String> stored = lines(TextFiles.read(file));
      if (stored.isEmpty() || !stored.get(0).equals(HEADER)) {
        throw new IllegalArgumentException(
            "%s is not a snapshot that this version reads: its first line must be \"%s\"."
                .formatted(file, HEADER));
      }
      String claim = "match " + file + " (delete it to record anew)";
      return compare(subject, stored.subList(1, stored.size()), claim);
    };
  }

  private static Verdict compare(Searchable subject, List<String> expected, String claim) {
    List<String> actual = lines(subject.accessibilityTree());
    boolean holds = actual.equals(expected);
    return new Verdict(
        subject,
        holds,
        () -> claim,
        () -> holds ? "it does" : "it differs (- expected, + found):\n" + diff(expected, actual));
  }

  private static List<String> lines(String tree) {
    String text = tree.lines().filter(line -> !line.isBlank()).collect(Collectors.joining("\n"));
    return text.stripIndent().lines().toList();
  }

  private static String diff(List<String> expected, List<String> actual) {
    List<String> lines = LineDiff.unified(expected, actual);
    int more = lines.size() - LONGEST_DIFF;
    return lines.stream().limit(LONGEST_DIFF).collect(Collectors.joining("\n"))
        + (more > 0 ? "\n… and " + more + " more lines. accessibilityTree() gives all." : "");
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
