package docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Holds each Java and Kotlin block of the manual to a copy in a module's {@code docs} tests.
 *
 * <p>A whole example is a page's first block, or one that declares a package or a top-level class.
 * It must equal a whole file, imports included, so it compiles exactly as shown. Any other block is
 * an excerpt of a file, and its page must by then have shown each import that it needs.
 */
class SamplesTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^ *```(java|kotlin)\\b.*?$(.*?)^ *```");
  private static final Pattern WHOLE = Pattern.compile("(?m)^(package|class) ");

  /** What the tests import from each other stands for the reader's own code. */
  private static final Pattern FIXTURE = Pattern.compile("(docs|usage)\\.");

  private static final List<String> MODULES =
      List.of("hooks-core", "hooks-coroutines", "test-hooks", "test-dom", "playground");

  /** These need libraries of their own, and the Kotlin ones run on the oldest Kotlin too. */
  private static final List<String> PROJECTS =
      List.of(
          "src/it/kotlin-kotest/src/main/kotlin",
          "src/it/kotlin-kotest/src/test/kotlin",
          "src/it/spring-app/src/test/java");

  @Test
  void everySampleStandsInATestWithItsImports() throws IOException {
    List<Source> tests = tests();
    List<String> faults = new ArrayList<>();
    for (Path page : Manual.pages()) {
      String text = Files.readString(page);
      // The playground adds the imports to a snippet, so its pages show none.
      boolean snippets = page.getFileName().toString().startsWith("playground");
      for (String fault : snippets ? faultsOfSnippets(text, tests) : faults(text, tests)) {
        faults.add(Manual.ROOT.relativize(page) + ":" + fault);
      }
    }
    assertThat(faults).withFailMessage(() -> String.join("\n", faults)).isEmpty();
  }

  @Test
  void onlyLayoutAndCommentsMayDiffer() {
    String page = block("open(\"a://b\", 1) // why") + block("open(\"a://c\", 1)");
    Source test = Source.of("open(\n  \"a://b\",\n  1,\n) /* open(\"a://c\", 1) */");
    assertThat(faultsOfSnippets(page, List.of(test)))
        .containsExactly("4: No test in a package named docs has this code.");
  }

  @Test
  void aWholeExampleEqualsAWholeFile() {
    List<Source> tests = List.of(Source.of("package docs;\nimport a.B;\nclass C { B b; }"));
    assertThat(faults(block("import a.B;\nclass C { B b; }"), tests)).isEmpty();
    assertThat(faults(block("class C { B b; }"), tests))
        .containsExactly("1: A whole example must have exactly its test's imports: [a.B].");
    assertThat(faults(block("import a.B;\nimport a.D;\nclass C { B b; }"), tests)).hasSize(1);
    assertThat(faults(block("import a.B;\nB b;"), tests))
        .containsExactly("1: A whole example must be a whole file of the tests.");
  }

  @Test
  void anExcerptNeedsItsImportsByThenOnThePage() {
    String first = "import a.B;\nclass C {}";
    List<Source> tests =
        List.of(
            Source.of(first),
            Source.of("import a.B;\nimport a.D;\nimport a.Unused;\nclass E { B b; D d; }"));
    assertThat(faults(block(first) + block("import a.D;\nB b; D d;"), tests)).isEmpty();
    assertThat(faults(block(first) + block("import a.*;\nB b; D d;"), tests)).isEmpty();
    assertThat(faults(block(first) + block("B b; D d;"), tests))
        .containsExactly("5: The page has not shown the imports [a.D].");
    assertThat(faults(block(first) + block("import z.B;\nB b;"), tests))
        .containsExactly("5: Its test does not have the imports [z.B].");
  }

  private static List<String> faults(String page, List<Source> tests) {
    List<String> faults = new ArrayList<>();
    Map<String, Set<String>> shownByLanguage = new HashMap<>();
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      boolean whole = shownByLanguage.isEmpty() || WHOLE.matcher(block.group(2)).find();
      String language = block.group(1);
      Source sample = Source.of(block.group(2));
      Set<String> shown = shownByLanguage.computeIfAbsent(language, key -> new HashSet<>());
      shown.addAll(sample.imports());

      List<String> faultByCopy =
          copies(sample, tests).stream()
              .map(
                  test ->
                      whole
                          ? faultOfWhole(sample, test)
                          : faultOfExcerpt(sample, test, language, shown))
              .toList();
      if (faultByCopy.isEmpty()) {
        faults.add(untested(page, block));
      } else if (!faultByCopy.contains("")) {
        faults.add(lineOf(page, block) + ": " + faultByCopy.get(0));
      }
    }
    return faults;
  }

  private static List<String> faultsOfSnippets(String page, List<Source> tests) {
    return BLOCK
        .matcher(page)
        .results()
        .filter(block -> copies(Source.of(block.group(2)), tests).isEmpty())
        .map(block -> untested(page, block))
        .toList();
  }

  /** What is wrong, or an empty string. */
  private static String faultOfWhole(Source sample, Source test) {
    if (!sample.code().equals(test.code())) {
      return "A whole example must be a whole file of the tests.";
    }
    if (!sample.imports().equals(test.imports())) {
      return "A whole example must have exactly its test's imports: " + test.imports() + ".";
    }
    return "";
  }

  /** What is wrong, or an empty string. */
  private static String faultOfExcerpt(
      Source sample, Source test, String language, Set<String> shown) {
    List<String> untested =
        sample.imports().stream()
            .filter(own -> test.imports().stream().noneMatch(real -> covers(own, real)))
            .toList();
    if (!untested.isEmpty()) {
      return "Its test does not have the imports " + untested + ".";
    }
    List<String> missing =
        test.imports().stream()
            .filter(real -> !FIXTURE.matcher(real).lookingAt() && sample.mayNeed(real, language))
            .filter(real -> shown.stream().noneMatch(own -> covers(own, real)))
            .toList();
    return missing.isEmpty() ? "" : "The page has not shown the imports " + missing + ".";
  }

  private static boolean covers(String shown, String real) {
    String wildcard = real.substring(0, real.lastIndexOf('.')) + ".*";
    return shown.equals(real) || shown.equals(wildcard);
  }

  private static List<Source> copies(Source sample, List<Source> tests) {
    return tests.stream().filter(test -> test.code().contains(sample.code())).toList();
  }

  private static String untested(String page, MatchResult block) {
    return lineOf(page, block) + ": No test in a package named docs has this code.";
  }

  private static long lineOf(String page, MatchResult block) {
    return page.substring(0, block.start()).lines().count() + 1;
  }

  private static String block(String code) {
    return "```java\n" + code + "\n```\n";
  }

  private static List<Source> tests() throws IOException {
    List<Path> folders = new ArrayList<>(PROJECTS.stream().map(Path::of).toList());
    for (String module : MODULES) {
      folders.add(Manual.ROOT.resolve(module + "/src/test/java/docs"));
      folders.add(Manual.ROOT.resolve(module + "/src/test/kotlin/docs"));
    }
    List<Source> tests = new ArrayList<>();
    for (Path folder : folders) {
      for (Path file : Manual.filesUnder(folder)) {
        tests.add(Source.of(Files.readString(file)));
      }
    }
    return tests;
  }
}
