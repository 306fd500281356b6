package usage.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static usage.styles.Css.line;

import dev.hookline.style.StyleSheet;
import dev.hookline.style.StyleStep;
import dev.hookline.style.Tokens;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TokensTest {
  private static final Tokens SIZE = Tokens.yaml("size: {xl: 40px}");
  private static final Tokens THEME = Tokens.resource(TokensTest.class, "tokens.yaml").prefix("ds");

  private static Tokens ds(String yaml) {
    return Tokens.yaml(yaml).prefix("ds");
  }

  @Test
  void aMapYamlAndJsonGiveTheSameLocalNameWithItsFallback() {
    for (Tokens tokens :
        List.of(
            SIZE,
            Tokens.of(Map.of("size", Map.of("xl", "40px"))),
            Tokens.json("{\"size\": {\"xl\": \"40px\"}}"),
            Tokens.json("{\"size\": {\"xl\": {\"value\": \"40px\", \"type\": \"dimension\"}}}"))) {
      assertEquals(":host { --size-xl: var(--ds--size-xl, 40px) }", line(tokens.prefix("ds")));
    }
  }

  @Test
  void theFallbackCanBeTurnedOff() {
    assertEquals(
        ":host { --size-xl: var(--ds--size-xl) }", line(SIZE.prefix("ds").fallback(false)));
  }

  @Test
  void theRootSetsTheLongName() {
    assertEquals(":root { --ds--size-xl: 40px }", line(SIZE.prefix("ds").scope(":root")));
    assertEquals(":root.dark { --ds--size-xl: 40px }", line(SIZE.prefix("ds").scope(":root.dark")));
  }

  @Test
  void anySelectorCanBeTheScope() {
    assertEquals(
        ".card > p { --size-xl: var(--ds--size-xl, 40px) }",
        line(SIZE.prefix("ds").scope(".card > p")));
    assertEquals(
        "a[on], :host(.b[on]) { --x: 1 }", line(Tokens.yaml("(on): {x: 1}").scope("a, :host(.b)")));
  }

  @Test
  void withNoPrefixTheValueIsWritten() {
    assertEquals(":host { --size-xl: 40px }", line(SIZE));
    assertEquals(":host { --size-xl: 40px }", line(SIZE.fallback(false)));
    assertEquals(":root { --size-xl: 40px }", line(SIZE.scope(":root")));
    assertEquals(
        ":host { --a: 2px } :host([big]) { --a: calc(2px * 2) }",
        line(Tokens.yaml("a: 2px\n(big): {a: calc($a * 2)}")));
  }

  @Test
  void aKeyInParenthesesVariesByAttribute() {
    Tokens space = ds("space:\n  (size=small):\n    around: .8rem");
    assertEquals(
        ":host([size=small]) { --space-around: var(--ds--space-around--size-is-small, .8rem) }",
        line(space));
    assertEquals(":root { --ds--space-around--size-is-small: .8rem }", line(space.scope(":root")));
  }

  @Test
  void variationsCanBeBareNegatedAndNested() {
    assertEquals(":host([small]) { --a: var(--ds--a--small, 1) }", line(ds("(small): {a: 1}")));
    assertEquals(
        ":host(:not([size=small])) { --a: var(--ds--a--size-not-small, 1) }",
        line(ds("(size!=small): {a: 1}")));
    assertEquals(
        ":host { --a: var(--ds--a, 0) } :host([dark][level=\\32 ]) { --a: var(--ds--a--dark--level-is-2, 1) }",
        line(ds("(dark): {(level=2): {a: 1}}\na: 0")));
  }

  @Test
  void aTopLevelVariationExtendsThePrefix() {
    assertEquals(
        ":host([small]) { --size-xl: var(--ds-small--size-xl, 28px) }",
        line(ds("variation: {small: {size: {xl: 28px}}}")));
  }

  @Test
  void aReferenceWorksEvenIfItsTargetIsFilteredOut() {
    String yaml = "color: {primary: red}\nbox: {edge: 1px solid $color-primary, sign: '\"$5\"'}";
    assertEquals(
        ":host { --color-primary: red; --box-edge: 1px solid var(--color-primary); --box-sign: \"$5\" }",
        line(Tokens.yaml(yaml)));
    assertThat(line(Tokens.yaml(yaml).filter("box"))).contains("--box-edge: 1px solid red;");
    assertThat(line(ds(yaml).filter("box")))
        .contains("--box-edge: var(--ds--box-edge, 1px solid var(--ds--color-primary, red));");
    assertThat(line(ds(yaml).scope(":root")))
        .contains("--ds--box-edge: 1px solid var(--ds--color-primary);");
  }

  @Test
  void aReferenceFollowsTheVariationsOfItsTarget() {
    assertEquals(
        ":root { --ds--ink: black; --ds--edge: var(--ds--ink); --ds--ink--dark: white; --ds--edge--dark: var(--ds--ink--dark) }",
        line(ds("ink: black\nedge: $ink\n(dark): {ink: white}").scope(":root")));
  }

  @Test
  void filterKeepsAGroupAndUseAlsoShortensItsNames() {
    assertEquals(":host { --size-xl: var(--ds--size-xl, 40px) }", line(THEME.filter("size")));
    assertEquals(
        ":host { --primary-text: var(--ds--color-primary-text, white); --primary-background: var(--ds--color-primary-background, #f63) }",
        line(THEME.use("color")));
    assertThatThrownBy(() -> Tokens.yaml("a: {x: 1}\nb: {x: 2}").use("a", "b"))
        .hasMessageContaining("a-x and b-x would both be --x");
  }

  @Test
  void aClassIsGeneratedForEachTokenOfAGroup() {
    Tokens sizes = Tokens.yaml("size: {xl: 40px, s: 8px, (dense): {s: 4px}}");
    assertEquals(
        ".gap\\.xl { gap: var(--size-xl) } .gap\\.s { gap: var(--size-s) } .b.--on { top: 0 }",
        line(
            StyleSheet.of(".gap.--size { gap: var(--size) } .b.--on { top: 0 }")
                .with(sizes.classes())
                .css()));
    assertEquals(
        "@media print { .m\\.xl:hover { margin: calc(var(--xl) * 2) } }",
        line(
            StyleSheet.of("@media print { .m.--size:hover { margin: calc(var(--size) * 2) } }")
                .with(SIZE.use("size").classes())
                .css()));
    assertThatThrownBy(() -> StyleSheet.of(".gap.--sise {}").with(sizes.classes()))
        .hasMessageContaining("No rule has a class that names a group");
  }

  @Test
  void stepsComposeInOrder() {
    StyleStep system = SIZE.andThen(SIZE.classes()).andThen(Tokens.yaml("z: 1"));
    assertEquals(
        ".w\\.xl { width: var(--size-xl)} :host { --size-xl: 40px } :host { --z: 1 }",
        line(StyleSheet.of(".w.--size { width: var(--size)").with(system).css()));
  }

  @Test
  void valuesStayAsTyped() {
    assertEquals(
        ":host { --a: .5rem; --b: 1.10; --c: no; --d: 010; --e: null }",
        line(Tokens.yaml("a: .5rem\nb: 1.10\nc: no\nd: 010\ne: 'null'")));
    assertEquals(
        ":host { --a: 1.10; --b: 1e3; --c: true }",
        line(Tokens.json("{\"a\": 1.10, \"b\": 1e3, \"c\": true}")));
  }

  @Test
  void aliasesAndMergeKeysRepeatAGroup() {
    assertEquals(
        ":host { --a-x: 1; --a-y: 2; --b-x: 1; --b-y: 3 }",
        line(Tokens.yaml("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}")));
  }

  @Test
  void aMapWithNoOrderOfItsOwnIsSorted() {
    assertEquals(
        ":host { --a: 1; --b: 2; --c: 3; --d: 4 }",
        line(Tokens.of(Map.of("d", 4, "b", 2, "c", 3, "a", 1))));
  }
}
