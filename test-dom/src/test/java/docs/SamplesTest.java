package docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds each Java and Kotlin block of the manual to a copy in a module's {@code docs} tests. */
class SamplesTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^ *```(?:java|kotlin)\\b.*?$(.*?)^ *```");

  /** Literals come first, and are kept, so that a URL's slashes do not start a comment. */
  private static final Pattern COMMENT_OR_IMPORT =
      Pattern.compile(
          "(?ms)(\"{3}.*?\"{3}|\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)')"
              + "|//.*?$|/\\*.*?\\*/|^ *import .*?$");

  @Test
  void everySampleStandsInATest() throws IOException {
    List<String> tests = new ArrayList<>();
    for (Path module : filesIn(ROOT)) {
      for (String language : List.of("java", "kotlin")) {
        for (Path test : filesIn(module.resolve("src/test/" + language + "/docs"))) {
          tests.add(Files.readString(test));
        }
      }
    }
    // These need libraries of their own, and run on the oldest Kotlin too.
    for (String part : List.of("main", "test")) {
      for (Path file : filesIn(Path.of("src/it/kotlin-kotest/src", part, "kotlin/com/example"))) {
        tests.add(Files.readString(file));
      }
    }
    for (Path file : filesIn(Path.of("src/it/spring-app/src/test/java/com/example"))) {
      tests.add(Files.readString(file));
    }
    List<Path> pages = new ArrayList<>(filesIn(ROOT.resolve("docs")));
    pages.removeIf(page -> !page.toString().endsWith(".md"));
    assertThat(pages).isNotEmpty();
    pages.add(ROOT.resolve("README.md"));

    List<String> untested = new ArrayList<>();
    for (Path page : pages) {
      for (long line : untestedLines(Files.readString(page), tests)) {
        untested.add(ROOT.relativize(page) + ":" + line);
      }
    }
    assertThat(untested)
        .withFailMessage(
            "No test in a package named docs has the samples at %s. Copy each into its page's test.",
            untested)
        .isEmpty();
  }

  @Test
  void onlyLayoutCommentsAndImportsMayDiffer() {
    String page =
        """
        ```kotlin
        import a.open
        open("a://b", 1) // why
        ```
        ```java
        open("a://c", 1)
        ```
        ```html
        <p>
        ```
        """;
    assertThat(
            untestedLines(page, List.of("open(\n  \"a://b\",\n  1,\n) /* open(\"a://c\", 1) */")))
        .containsExactly(5L);
  }

  private static List<Long> untestedLines(String page, List<String> tests) {
    List<String> tested = tests.stream().map(SamplesTest::essence).toList();
    return BLOCK
        .matcher(page)
        .results()
        .filter(block -> tested.stream().noneMatch(test -> test.contains(essence(block.group(1)))))
        .map(block -> page.substring(0, block.start()).lines().count() + 1)
        .toList();
  }

  /** The code without comments, imports and what a formatter may change. */
  private static String essence(String code) {
    return COMMENT_OR_IMPORT
        .matcher(code)
        .replaceAll("$1")
        .replaceAll("\\s", "")
        .replaceAll(",(?=[)\\]}])", "");
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
