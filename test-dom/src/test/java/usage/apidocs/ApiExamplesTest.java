package usage.apidocs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks that the examples in the libraries' doc comments compile. */
class ApiExamplesTest {
  private static final List<String> LIBRARIES =
      List.of("hooks-core", "hooks-coroutines", "test-hooks", "test-dom");
  private static final Pattern JAVA = Pattern.compile("(?s)<pre>\\{@code\\R(.*?)\\}</pre>");
  private static final Pattern KOTLIN = Pattern.compile("(?s)\\* ```\\R(.*?)\\* ```");

  /** The condition lets an example end with a return, or with none. */
  private static final String METHOD =
      "Object example%d() throws Exception { if (true) {\n%s\n} return null; }\n";

  private record Example(Path file, String code) {}

  @Test
  void eachJavaExampleCompiles(@TempDir Path folder) throws IOException {
    List<Example> examples = examples("java", JAVA);
    assertThat(examples).isNotEmpty();
    StringBuilder source = new StringBuilder();
    source.append(Files.readString(Path.of("src/test/resources/apidocs/imports.txt")));
    source.append("abstract class Examples extends " + ExampleApp.class.getName() + " {\n");
    for (int i = 0; i < examples.size(); i++) {
      // A static field becomes a local variable.
      source.append(METHOD.formatted(i, examples.get(i).code().replace("static final ", "")));
    }
    Path file = Files.writeString(folder.resolve("Examples.java"), source.append("}"));

    var errors = new ByteArrayOutputStream();
    String libraries = System.getProperty("java.class.path");
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-cp", libraries, file.toString());
    assertThat(status).as(errors.toString(Charset.defaultCharset())).isZero();
  }

  /** These tests have no Kotlin compiler, so the build compiles a copy. */
  @Test
  void eachKotlinExampleHasACompiledCopy() throws IOException {
    String copies =
        withoutLayout(Files.readString(Path.of("src/test/kotlin/usage/apidocs/KotlinExamples.kt")));
    assertThat(examples("kotlin", KOTLIN))
        .isNotEmpty()
        .filteredOn(example -> !copies.contains(withoutLayout(example.code())))
        .as("Examples to copy into KotlinExamples.kt")
        .isEmpty();
  }

  private static List<Example> examples(String language, Pattern block) throws IOException {
    List<Example> examples = new ArrayList<>();
    for (String library : LIBRARIES) {
      for (Path file : filesUnder(Path.of("..", library, "src/main", language))) {
        block
            .matcher(Files.readString(file))
            .results()
            .map(match -> match.group(1).replaceAll("(?m)^ *\\*", ""))
            .forEach(code -> examples.add(new Example(file, code)));
      }
    }
    return examples;
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** The formatter puts a line break in place of a semicolon. */
  private static String withoutLayout(String code) {
    return code.replaceAll("[\\s;]", "");
  }
}
