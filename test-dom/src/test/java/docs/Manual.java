package docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the manual's files. */
final class Manual {
  static final Path ROOT = Path.of("..");

  private Manual() {}

  /** The README and the pages under docs. */
  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(filesUnder(ROOT.resolve("docs")));
    pages.removeIf(page -> !page.toString().endsWith(".md"));
    assertThat(pages).isNotEmpty();
    pages.add(ROOT.resolve("README.md"));
    return pages;
  }

  static List<Path> filesUnder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
