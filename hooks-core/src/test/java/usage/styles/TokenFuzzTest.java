package usage.styles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssParser;
import dev.hookline.style.Tokens;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any input gives custom properties and nothing else, or an error with a place and a mend. */
@Tag("soak")
@Timeout(300)
class TokenFuzzTest {
  private static final int FACTOR = Integer.getInteger("soak.factor", 1);
  private static final List<String> PIECES =
      List.of(
          "a",
          "b",
          "size",
          "1",
          "-",
          ".",
          "/",
          "é",
          "😀",
          "(a)",
          "(a=1)",
          "(b!=c)",
          "variation",
          "value",
          "$value",
          "$ref",
          "{a}",
          "$a",
          "$",
          "(",
          ")",
          "{",
          "}",
          "[",
          "]",
          ";",
          ":",
          ": ",
          "\"",
          "'",
          "\\",
          "/*",
          "*/",
          "*",
          "&a ",
          "*a",
          "!",
          "#fff",
          " ",
          "\n",
          "\t",
          "\0",
          "url(",
          "<<",
          "---",
          "%",
          "|",
          "? ");

  private final Random random = new Random(7);
  private int accepted;
  private int refused;

  @Test
  void keysAndValues() {
    for (int i = 0; i < 4000 * FACTOR; i++) {
      Map<String, Object> map =
          Map.of(
              "a",
              "1",
              "g",
              Map.of(text(2), random.nextBoolean() ? text(4) : Map.of(text(2), text(2))));
      check(() -> Tokens.of(map), "token map", map);
    }
    assertThat(List.of(accepted, refused)).allMatch(count -> count > 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.yaml", "t.json"})
  void damagedFiles(String name, @TempDir Path folder) throws IOException {
    String sound =
        name.endsWith("yaml")
            ? "a: &a red\nsize:\n  xl: 40px # big\n  (s=1):\n    xl: calc($size-xl / 2)\nvariation: {dark: {a: *a, b: '#fff'}}\n"
            : "{\"a\": \"red\", \"size\": {\"xl\": 1.10,\n\"(s=1)\": {\"xl\": \"calc($size-xl / 2)\"}}}";
    for (int i = 0; i < 1500 * FACTOR; i++) {
      int at = random.nextInt(sound.length());
      String text =
          sound.substring(0, at)
              + text(3)
              + sound.substring(Math.min(sound.length(), at + random.nextInt(3)));
      byte[] bytes = text.getBytes(i % 5 == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
      if (i % 7 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Path file = Files.write(folder.resolve(name), bytes);
      check(() -> Tokens.load(file), file.toString(), text);
    }
    assertThat(List.of(accepted, refused)).allMatch(count -> count > 50);
  }

  private String text(int most) {
    return random
        .ints(1 + random.nextInt(most), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private void check(Supplier<Tokens> read, String place, Object input) {
    String css;
    try {
      css = read.get().prefix(random.nextBoolean() ? "ds" : "").css();
    } catch (RuntimeException error) {
      assertThat(error).as("%s", input).hasMessageStartingWith(place).hasMessageContaining("\n");
      refused++;
      return;
    }
    List<CssNode> rules = CssParser.parseSheet(css + "end { top: 0 }");
    assertThat(((CssNode.StyleRule) rules.get(rules.size() - 1)).selector())
        .as(css)
        .isEqualTo("end");
    int declarations = 0;
    for (CssNode node : rules.subList(0, rules.size() - 1)) {
      CssNode.StyleRule rule = (CssNode.StyleRule) node;
      assertThat(rule.selector()).as(css).startsWith(":host");
      assertThat(rule.body())
          .as(css)
          .allMatch(part -> part instanceof CssNode.Declaration own && own.name().startsWith("--"));
      declarations += rule.body().size();
    }
    assertThat(declarations)
        .as(css)
        .isEqualTo(css.lines().filter(line -> line.startsWith("  --")).count());
    accepted++;
  }
}
