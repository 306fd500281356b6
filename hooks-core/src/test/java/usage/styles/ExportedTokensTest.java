package usage.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static usage.styles.Css.line;

import dev.hookline.style.Tokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The W3C's format and Style Dictionary's. Most cases are YAML, which spares them the quotes. */
class ExportedTokensTest {
  private static void assertDeclares(String declarations, String yaml) {
    assertEquals(":host { " + declarations + " }", line(Tokens.yaml("{" + yaml + "}")));
  }

  @Test
  void aWholeFileIsReadFromJson(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("theme.tokens"),
            """
            {"$schema": "format.json",
             "Brand colors": {"$type": "color", "$extensions": {"x": [1, null, {"$value": 2}]},
               "hot red": {"$value": {"colorSpace": "srgb", "components": [1, 0, 0], "hex": "#ff0000"},
                           "$deprecated": "Use {danger}; soon."}},
             "danger": {"$value": "{Brand colors.hot red}", "$description": null},
             "gap": {"$value": {"value": 16, "unit": "px"}}}""");
    Tokens tokens = Tokens.load(file);
    assertEquals(
        ":host { --Brand-colors-hot-red: #ff0000; --danger: var(--Brand-colors-hot-red); --gap: 16px }",
        line(tokens));
    assertEquals(":host { --hot-red: #ff0000 }", line(tokens.use("Brand colors")));
    assertEquals(
        ":host { --danger: var(--ds--danger, var(--ds--Brand-colors-hot-red, #ff0000)) }",
        line(tokens.prefix("ds").filter("danger")));
  }

  @Test
  void aMapMayHoldListsAndArrays() {
    assertEquals(
        ":host { --ease: cubic-bezier(0, 0, 1, 1); --font: \"Fira Code\", monospace }",
        line(
            Tokens.of(
                Map.of(
                    "font", Map.of("$value", List.of("Fira Code", "monospace")),
                    "ease", Map.of("$type", "cubicBezier", "$value", new int[] {0, 0, 1, 1})))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      p: {value: red, themeable: true}                               | --p: red
      p: {value: red, name: x, attributes: {category: color}}        | --p: red
      p: {value: red, path: [p], original: {value: blue}}            | --p: red
      p: {value: red, type: color, owner: Ada}                       | --p: red
      p: {value: red, owner: Ada}, q: {value: 1}                     | --p: red; --q: 1
      v: 2, p: {value: red, uuid: a}, q: {value: 1, uuid: b}         | --v: 2; --p: red; --q: 1
      p: {value: red, dark: {value: maroon}}                         | --p: red; --p-dark: maroon
      p: {$value: red, dark: {$value: maroon}}                       | --p: red; --p-dark: maroon
      p: {$root: {$value: red}, a: {$value: '{p.$root}'}}            | --p: red; --p-a: var(--p)
      p: {value: 4, unit: px}                                        | --p: 4px
      p: {$value: red, alpha: 0.5}                                   | --p: rgb(from red r g b / 0.5)
      g: {description: Mine, value: {value: 1}, b: {value: 2}}       | --g-value: 1; --g-b: 2
      g: {$schema: x, uuid: a, sets: {dark: {value: 1, uuid: b}}}    | --g-sets-dark: 1
      g: {50%: {$value: 1}, b: {$value: '{g.50%}'}}                  | --g-50\\%: 1; --g-b: var(--g-50\\%)
      --gap: {$value: 1px}                                           | --gap: 1px
      field: {label: red, value: blue}                               | --field-label: red; --field-value: blue
      a: 1, f: {name: red, value: blue}                              | --a: 1; --f-name: red; --f-value: blue
      code: {type: red, value: blue, word: tan}                      | --code-type: red; --code-value: blue; --code-word: tan
      f: {value: {small: 1, big: 2}}                                 | --f-value-small: 1; --f-value-big: 2
      """)
  void tokensAreToldFromGroupsAndNotes(String yaml, String declarations) {
    assertDeclares(declarations, yaml);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      duration    | {value: 0.2, unit: s}                                      | 0.2s
      color       | {colorSpace: srgb, components: [1, 0, 0], hex: '#00ff00'}  | color(srgb 1 0 0)
      color       | {colorSpace: srgb, components: [1, 0, 0], alpha: 0.5, hex: '#ff0000'} | color(srgb 1 0 0 / 0.5)
      color       | {colorSpace: hsl, components: [none, 0, 100]}              | hsl(none 0% 100%)
      color       | {colorSpace: oklch, components: [0.7, 0.3, 328], alpha: 1} | oklch(0.7 0.3 328)
      color       | {colorSpace: display-p3, components: [1, 0, 1]}            | color(display-p3 1 0 1)
      color       | {r: 255, g: 0, b: 9, a: 0.1}                               | rgb(255 0 9 / 0.1)
      fontFamily  | [Helvetica Neue, -apple-system, 'a"};', serif]             | "Helvetica Neue", -apple-system, "a\\"};", serif
      fontFamily  | Source Sans 3                                              | "Source Sans 3"
      fontFamily  | 'Times New Roman, serif'                                   | Times New Roman, serif
      fontWeight  | extra-bold                                                 | 800
      fontWeight  | bold                                                       | bold
      cubicBezier | [0.5, 0, 1, 1]                                             | cubic-bezier(0.5, 0, 1, 1)
      strokeStyle | {dashArray: [2px, 1px], lineCap: round}                    | dashed
      border      | {color: red, width: {value: 1, unit: px}, style: solid}    | 1px solid red
      transition  | {duration: 2s, delay: 1s, timingFunction: [0, 0, 1, 1]}    | 2s cubic-bezier(0, 0, 1, 1) 1s
      shadow      | [{color: red, offsetX: 1px, offsetY: 2px, blur: 3px, spread: 4px, inset: true}, 0 0 tan] | inset 1px 2px 3px 4px red, 0 0 tan
      boxShadow   | {x: 0, y: 2, blur: 4, color: red, type: innerShadow}       | inset 0 2px 4px 0 red
      gradient    | [{color: red, position: 0.666}, {color: tan, position: 42}] | red 66.6%, tan 100%
      """)
  void eachTypeIsInheritedAndWrittenAsCss(String type, String value, String css) {
    assertDeclares("--g-h-t: " + css, "g: {$type: " + type + ", h: {t: {$value: " + value + "}}}");
  }

  @Test
  void aTextStyleIsAFontAndItsPartsAndSoIsItsAlias() {
    assertDeclares(
        "--w: Semi Bold; --h: 600 2rem/1.2 \"Fira Sans\"; --h-font-family: \"Fira Sans\";"
            + " --h-font-size: 2rem; --h-font-weight: 600; --h-line-height: 1.2;"
            + " --h-letter-spacing: -0.02em; --s-font-size: 9px; --t-font-size: var(--s-font-size)",
        """
        w: {$value: Semi Bold},
         h: {$type: typography, $value: {fontFamily: [Fira Sans], fontSize: {value: 2, unit: rem},
            fontWeight: '{w}', lineHeight: 1.2, letterSpacing: -2%}},
         s: {$value: {fontSize: 9}}, t: {$value: '{s}'}""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {value: '{s.a.value}'}                               | var(--s-a)
      {value: '1px solid {s.c}'}                           | 1px solid var(--s-c)
      {value: '{s.a} * 2'}                                 | calc(var(--s-a) * 2)
      {value: '{s.n} / {s.n}'}                             | var(--s-n) / var(--s-n)
      {value: '{s.n}rem -{s.a}'}                           | 3rem -4px
      {value: 'rgba({s.c}, 0.5)'}                          | rgb(from var(--s-c) r g b / 0.5)
      {value: 'url("{s.n}.png") "{x}"'}                    | url("3.png") "{x}"
      {$ref: '#/s/a/$value'}                               | var(--s-a)
      {$value: {$ref: '#/s/a'}}                            | var(--s-a)
      {$value: {value: {$ref: '#/s/a/$value/value'}, unit: em}} | 4em
      {$type: border, $value: {width: '{s.n}', style: solid, color: '{s.c}'}} | calc(var(--s-n) * 1px) solid var(--s-c)
      """)
  void aReferenceStaysAVariableWhereCssAllowsOne(String token, String css) {
    assertDeclares(
        "--s-a: 4px; --s-n: 3; --s-c: red; --t: " + css,
        "s: {a: {$value: {value: 4, unit: px}}, n: {$value: 3}, c: {$value: red}}, t: " + token);
  }

  @ParameterizedTest
  @ValueSource(strings = {"$extends: '{g.a}'", "$ref: '#/g/a'"})
  void aGroupExtendsAnotherAtEveryDepth(String link) {
    assertDeclares(
        "--g-a-x-p: 100; --g-a-x-q: 300; --b-x-p: 100; --b-x-q: 500",
        "g: {$type: fontWeight, a: {x: {p: {$value: thin}, q: {$value: light}}}},"
            + (" b: {" + link + ", x: {q: {$value: medium}}}"));
  }

  @Test
  void aReferenceLeavesOutItsSetInAFileOfTokensStudio() {
    assertDeclares(
        "--core-red: red; --dark-ink: var(--core-red)",
        "core: {red: {value: red}}, dark: {ink: {value: '{red}'}}, $themes: [], $metadata: {a: [b]}");
  }

  @Test
  void aReferenceMayWriteItsAccentsInAnotherForm() {
    assertDeclares("--grün: 1; --b: var(--grün)", "grün: {$value: 1}, b: {$value: '{gru\u0308n}'}");
  }

  @Test
  void ofSeveralMergedGroupsTheFirstWins() {
    assertThat(line(Tokens.yaml("a: &a {x: 1}\nb: &b {x: 2, y: 3, z: 4}\nc: {<<: [*a, *b], z: 5}")))
        .endsWith("--c-x: 1; --c-y: 3; --c-z: 5 }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      null                                                    | b has no value
      ~                                                       | b has no value
      {$value: NULL}                                          | b has no value
      {$value: {a}}                                           | put a {reference} in quotes
      {<<: [red]}                                             | Only groups can be merged
      {$value: '{gone}'}                                      | unknown reference {gone}
      {$value: '{g}'}                                         | which is a group
      {$value: '{b}'}                                         | circle: b -> b
      {$value: 'x{b}'}                                        | circle
      {$value: {$ref: '#/b/$value/$ref/x'}}                   | unknown reference
      {$ref: 'other.json#/a'}                                 | does not lead into this file
      {$extends: '{b}'}                                       | extends itself
      {c: {$extends: '{b}'}}                                  | extends itself
      {$extends: '{a}'}                                       | not a group
      {$valeu: 1}                                             | Check its spelling
      {$value: {value: 1}}                                    | no "unit"
      {$value: {value: 1px, unit: px}}                        | where a number belongs
      {$value: {value: 1, unit: 'px; top: 0'}}                | the unit
      {$value: [1, 2, 3, 4]}                                  | Give it a $type
      {$type: cubicBezier, $value: [2, 0, 1, 1]}              | no curve
      {$type: fontWeight, $value: fat}                        | unknown weight
      {$value: {colorSpace: cmyk, components: [0, 0, 0]}}     | unknown colorSpace
      {$value: {colorSpace: srgb, components: [255, 0, 0]}}   | Divide each one by 255
      {$value: {r: 1, g: 0.5, b: 0}}                          | from 0 to 255
      {$value: {offsetX: 1px, color: red, blurr: 1px}}        | unknown part "blurr"
      {$value: {offsetX: 1px, color: 'red; top: 0'}}          | a ; outside quotes
      {$value: {fontFamily: '"a" } p {', fontSize: 1px}}      | The value of b has
      {$value: '"{q}"'}                                       | The value of b has
      """)
  void whatCannotBeReadIsRefusedWithItsLineAndAFix(String token, String message) {
    String yaml = "a: {$value: 1}\nb: " + token + "\ng: {h: {$value: 1}}\nq: {$value: '\"; a\"'}";
    assertThatThrownBy(() -> Tokens.yaml(yaml))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("YAML text:2: ")
        .hasMessageContaining(message)
        .hasMessageContaining(".\n");
  }
}
