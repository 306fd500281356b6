package api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Compares the public API with the committed listing. A line that is gone breaks programs. A new
 * line is a promise, so it has to be added on purpose, with {@code -Dapi.update}.
 */
class ApiListingTest {
  private static final Path LISTING = Path.of("..", ".ci", "api.txt");

  @Test
  void thePublicApiIsTheListedOne() throws Exception {
    List<String> actual = PublicApi.lines();
    assertNothingIsGone(Files.readAllLines(LISTING), actual);
    if (Boolean.getBoolean("api.update")) {
      Files.write(LISTING, actual);
    }
    assertThat(without(actual, Files.readAllLines(LISTING)))
        .as("New public API. Hide it, or list it with -Dapi.update")
        .isEmpty();
  }

  @Test
  void aRemovedOrChangedMemberFailsTheCheck() throws Exception {
    List<String> released = PublicApi.lines();
    List<String> changed =
        released.stream().map(line -> line.replace("Hooks.useId()", "Hooks.useId(int)")).toList();
    assertThatThrownBy(() -> assertNothingIsGone(released, changed))
        .hasMessageContaining("Hooks.useId()");
  }

  private static void assertNothingIsGone(List<String> listed, List<String> actual) {
    assertThat(without(listed, actual))
        .as("Public API that is gone or changed, which breaks programs")
        .isEmpty();
  }

  private static List<String> without(List<String> lines, List<String> others) {
    Set<String> known = new HashSet<>(others);
    return lines.stream().filter(line -> !known.contains(line)).toList();
  }
}
