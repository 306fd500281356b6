package conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a set of recorded cases, replays each and prints the score. */
final class Conformance {
  private static final int FAILURES_SHOWN = 5;

  private Conformance() {}

  /** Replays one case, and throws if it differs. */
  interface Replay {
    void run(JsonObject recorded) throws Exception;
  }

  static void replay(String set, Replay replay) throws IOException {
    List<JsonObject> cases = cases(set);
    List<String> failures = new ArrayList<>();
    for (JsonObject recorded : cases) {
      try {
        replay.run(recorded);
      } catch (Exception | AssertionError failure) {
        failures.add(recorded.get("name").getAsString() + ": " + failure);
      }
    }
    report(set, cases.size() - failures.size(), cases.size());
    assertThat(cases).isNotEmpty();
    assertThat(failures.stream().limit(FAILURES_SHOWN).toList()).isEmpty();
  }

  /** For a part of a case that the replay does not know, which must never pass for another. */
  static IllegalArgumentException unknown(String kind, Object part) {
    return new IllegalArgumentException("Unknown " + kind + ": " + part);
  }

  static void report(String set, int passed, int total) {
    System.out.println("conformance " + set + ": " + passed + " of " + total);
  }

  /** From {@code -Dconformance.dir} if that is set, or else from the project's own copy. */
  static List<JsonObject> cases(String set) throws IOException {
    String folder = System.getProperty("conformance.dir", "");
    if (!folder.isEmpty()) {
      return cases(Path.of(folder, set + ".jsonl"));
    }
    try (InputStream copy = Conformance.class.getResourceAsStream(set + ".jsonl")) {
      return parse(new String(copy.readAllBytes(), UTF_8));
    }
  }

  static List<JsonObject> cases(Path file) throws IOException {
    assumeTrue(Files.exists(file), () -> file + " is absent");
    return parse(Files.readString(file));
  }

  static List<String> strings(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static List<JsonObject> parse(String lines) {
    return lines
        .lines()
        .filter(line -> !line.isBlank())
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }
}
