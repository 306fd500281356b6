package usage.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static usage.styles.Css.line;

import dev.hookline.style.StyleSheet;
import dev.hookline.style.Tokens;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TokenFilesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theAtRuleReadsAFileBesideItsSheet() throws IOException {
    write("tokens.yaml", "color: {primary: red}\nsize: {xl: 40px}");
    Path sheet =
        write(
            "page.css",
            "@tokens \"./tokens.yaml\" scope(:root) prefix(ds) filter(color);\np { top: 0 }");
    assertEquals(
        ":root { --ds--color-primary: red } p { top: 0 }", line(StyleSheet.load(sheet).css()));
  }

  @Test
  void theAtRuleReadsResources() {
    assertThat(StyleSheet.resource(getClass(), "theme/button.css").css())
        .contains("--primary-text: var(--ds--color-primary-text, white)");
    assertEquals(
        "@media print { :host { --size-xl: var(--ds--size-xl) } }",
        line(
            StyleSheet.of(
                    "@media print { @tokens 'classpath:usage/styles/tokens.yaml' prefix(ds) filter(size) fallback(false); }")
                .css()));
  }

  @Test
  void theAtRuleIsOnlyTextInAStringOrComment() {
    String css = "/* @tokens 'a.yaml'; */ p { content: '@tokens' }";
    assertEquals(css, StyleSheet.of(css).css());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "t.yaml" filter(colour)      | The filter "colour" matches no token.~Name one of these groups: color.
      "t.yaml" prefx(ds)           | has no option prefx(ds)
      "t.yaml" use(a) filter(b)    | would undo an earlier option
      "t.yaml" scope()             | cannot be a scope
      "t.yaml" prefix(a b)         | cannot be a prefix
      "gone.yaml"                  | gone.yaml does not exist
      "page.css"                   | End it in .yaml, .yml or .json
      prefix(ds)                   | names no file
      """)
  void aBadAtRuleIsReportedAtItsLine(String rule, String message) throws IOException {
    write("t.yaml", "color: {a: red}");
    Path sheet = write("page.css", "\n@tokens " + rule + ";");
    assertThatThrownBy(() -> StyleSheet.load(sheet))
        .hasMessageStartingWith(sheet + ":2: ")
        .hasMessageContaining(message.replace('~', '\n'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void encodingsMarksAndLineEndsChangeNothing(String charset) throws IOException {
    Map<String, String> files =
        Map.of("t.yaml", "größe:\n  a: .5rem\n", "t.json", "{\"größe\":\n{\"a\": \".5rem\"}}\n");
    for (var file : files.entrySet()) {
      for (String mark : List.of("", "\uFEFF")) {
        byte[] bytes =
            (mark + file.getValue().replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        assertEquals(
            ":host { --größe-a: .5rem }",
            line(Tokens.load(Files.write(folder.resolve(file.getKey()), bytes))));
      }
    }
  }

  @Test
  void aLegacyCodePageIsNotGuessed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.yaml"), "a: 1\ngröße: 2", Charset.forName("windows-1252"));
    assertThatThrownBy(() -> Tokens.load(file))
        .hasMessage(file + ":2: This line is not valid UTF-8.\nSave the file as UTF-8.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      yaml | a: 1~b: #fff               | unquoted #fff as a comment.~Put the whole value in quotes
      yaml | a: 😀~b: 1px solid #ff0000 | unquoted #ff0000 as a comment
      yaml | a: 1~b: {c: #fff, d: 2}    | unquoted #fff as a comment
      yaml | a: 1~a: 2                  | "a" is a duplicate
      json | {"a": 1,~"a": 2}           | "a" is a duplicate
      yaml | a-b: 1~a: {b: 2}           | a-b is already taken
      yaml | color: 1~b: $colour        | unknown reference $colour.~Define it, or refer to another token, such as $color.
      yaml | (on): {a: 1}~b: $a         | outside its variations
      yaml | a: 1~b: $c~c: $b           | circle: b -> c -> b
      yaml | a: 1~b:                    | b has no value
      json | {"a": 1,~"b": null}        | b has no value
      yaml | a: 1~b: [x, y]             | is a list
      yaml | a: 1~b;c: 2                | cannot be part of a token's name
      yaml | a: 1~(b>2): {c: 1}         | is not a variation
      yaml | a: 1~b: *gone              | no finished anchor
      yaml | a: 1~b: c: d               | not valid YAML
      json | {"a": 1,~}                 | not valid JSON
      yaml | a: 1~b: red; top:0         | a ; outside quotes
      yaml | a: 1~b: red } p {          | The value of b has
      yaml | a: 1~b: red /*             | not closed
      yaml | a: 1~b: red)               | stray bracket
      yaml | a: 1~b: red !important     | a ! outside quotes
      """)
  void aBadFileIsReportedWithItsLineAndAMend(String format, String text, String message)
      throws IOException {
    Path file = write("t." + format, text.replace('~', '\n'));
    assertThatThrownBy(() -> Tokens.load(file))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(file + ":2: ")
        .hasMessageContaining(message.replace('~', '\n'))
        .hasMessageContaining(".\n");
  }

  @Test
  void aNoBreakSpaceIsRefusedOutsideAString() {
    assertThatThrownBy(() -> Tokens.yaml("a: 1px\u00A0solid"))
        .hasMessageContaining("no-break space");
    assertThat(Tokens.of(Map.of("a", "'\u00A0'")).css()).contains("--a: '\u00A0';");
  }

  @Test
  void aControlCharacterIsRefused() {
    assertThatThrownBy(() -> Tokens.of(Map.of("a", "red\0")))
        .hasMessageContaining("control character");
  }

  @Test
  void aRealCommentIsNotTakenForAColour() {
    assertEquals(
        ":host { --a: red; --b: #fff }", line(Tokens.yaml("a: red # fff\nb: '#fff' #000")));
  }

  @Test
  void twoHarmlessValuesCannotJoinIntoAComment() {
    assertThatThrownBy(() -> Tokens.yaml("a: '*'\nb: /$a").filter("b").css())
        .hasMessageContaining("not closed");
  }

  @Test
  void sizeAndDepthHaveLimits() {
    assertThatThrownBy(() -> Tokens.yaml("a: " + "x".repeat(1_000_000)))
        .hasMessageContaining("limit of 1000000 characters");
    assertThatThrownBy(() -> Tokens.yaml("{a: ".repeat(500)))
        .hasMessageContaining("limit of 32 levels");
    assertThatThrownBy(() -> Tokens.json("{\"a\": ".repeat(500)))
        .hasMessageContaining("limit of 32 levels");
    Map<String, Object> endless = new HashMap<>();
    endless.put("a", endless);
    assertThatThrownBy(() -> Tokens.of(endless)).hasMessageContaining("limit of 32 levels");
  }

  @Test
  void aliasesAndReferencesCannotMultiplyWithoutBound() {
    assertThatThrownBy(
            () -> Tokens.yaml(doubling("a0: &a0 1", "a%1$d: &a%1$d {x: *a%2$d, y: *a%2$d}")))
        .hasMessageContaining("limit of 20000 entries");
    assertThatThrownBy(
            () ->
                Tokens.yaml(doubling("a0: " + "x".repeat(1000), "a%1$d: $a%2$d $a%2$d"))
                    .prefix("ds")
                    .css())
        .hasMessageContaining("limit of 2000000 characters");
  }

  private static String doubling(String first, String next) {
    return first
        + IntStream.range(1, 25)
            .mapToObj(i -> "\n" + next.formatted(i, i - 1))
            .collect(Collectors.joining());
  }
}
