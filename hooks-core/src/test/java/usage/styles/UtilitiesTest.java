package usage.styles;

import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.host;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.raw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static usage.styles.Css.line;

import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.style.StyleSheet;
import dev.hookline.style.Tokens;
import dev.hookline.style.Utilities;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UtilitiesTest {
  private static final String MARKER = "@unocss-placeholder";
  private static final Utilities UNO = generatedBy("unocss-wind3");
  private static final Utilities TAILWIND = generatedBy("tailwind-4");

  private static Utilities generatedBy(String tool) {
    return Utilities.from(outputOf(tool));
  }

  private static StyleSheet outputOf(String tool) {
    return StyleSheet.resource(UtilitiesTest.class, "generated/" + tool + ".css");
  }

  private static String served(StyleSheet sheet, Node content) {
    return styleOf(Component.named("x-card").shadow().styles(sheet).render(() -> content));
  }

  private static String served(Utilities utilities, String classes) {
    return served(StyleSheet.of(MARKER).with(utilities), div().className(classes));
  }

  private static String styleOf(Component component) {
    String html = renderToString(component);
    return line(
        html.substring(html.indexOf("<style>") + "<style>".length(), html.indexOf("</style>")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"unocss-wind3", "unocss-wind4", "tailwind-3", "tailwind-4"})
  void eachClassBringsItsOwnRulesAndEveryVariableThatTheyRead(String tool) {
    Utilities utilities = generatedBy(tool);
    for (String name :
        List.of(
            "p-4",
            "w-1/2",
            "w-[13px]",
            "-mt-2",
            "text-sm",
            "text-red-500",
            "hover:bg-blue-700",
            "md:p-8",
            "dark:text-white",
            "border",
            "shadow-md",
            "ring-2",
            "rotate-45",
            "animate-spin",
            "space-x-2",
            "group-hover:underline",
            "before:block",
            "container")) {
      String css = served(utilities, name);
      assertThat(css.replace("\\", ""))
          .contains("." + name)
          .doesNotContain(".flex", "pulse", "box-sizing", ":root");
      Pattern.compile("var\\((--[\\w-]+)\\)")
          .matcher(css)
          .results()
          .map(read -> read.group(1) + ":")
          .filter(outputOf(tool).css()::contains)
          .forEach(definition -> assertThat(css).contains(definition));
    }
    assertThat(served(utilities, "animate-spin")).contains("@keyframes spin {");
    assertThat(served(utilities, "2xl:p-2")).contains("@media", "xl\\:p-2 {");
    assertThat(served(utilities, "group dark unknown")).doesNotContain("{");
  }

  @ParameterizedTest
  @ValueSource(strings = {MARKER, MARKER + ";", MARKER + " ;", "/* " + MARKER + " */"})
  void rulesGoAtTheMarkerInTheToolsOrder(String marker) {
    assertEquals(
        "a { top: 0 } .p-4 { padding: 1rem } @media (min-width: 768px) { .md\\:p-8 { padding: 2rem } } b { top: 1px }",
        served(
            StyleSheet.of("a { top: 0 } " + marker + " b { top: 1px }").with(UNO),
            div().className("md:p-8\tp-4")));
  }

  @Test
  void theThemeMovesToTheHostAndLayersKeepTheirOrder() {
    assertEquals(
        "@layer properties; @layer theme, base, components, utilities; @layer theme { :host { --spacing: 0.25rem } }"
            + " @layer utilities { .p-4 { padding: calc(var(--spacing) * 4) } }",
        served(TAILWIND, "p-4"));
  }

  @Test
  void aRegisteredPropertyGetsItsInitialValueSinceShadowRootsIgnoreTheRule() {
    assertThat(served(TAILWIND, "border"))
        .startsWith(
            "@layer properties { :host, *, ::before, ::after, ::backdrop { --tw-border-style: solid } }")
        .doesNotContain("@supports");
  }

  @Test
  void classesOnTheHostAreMatchedFromInside() {
    assertThat(
            served(
                StyleSheet.of(MARKER).with(UNO),
                host(p().className("flex")).className("flex hover:bg-blue-700 before:block")))
        .contains(
            ".flex, :host(.flex) {",
            ":host(.hover\\:bg-blue-700:hover) {",
            ":host(.before\\:block)::before {");
  }

  @Test
  void hostlessChildrenAndRawMarkupCountButAnotherShadowRootDoesNot() {
    Component row = Component.hostless("Row").render(() -> p().className("flex"));
    Component other = Component.named("x-other").shadow().render(() -> p().className("hidden"));
    assertEquals(
        ".flex { display: flex } .p-4 { padding: 1rem }",
        served(StyleSheet.of(MARKER).with(UNO), div(row, other, raw("<b class='p-4'>x</b>"))));
  }

  @Test
  void withNoShadowRootTheRulesStayWithinTheElement() {
    Component card =
        Component.named("x-card")
            .styles("b { top: 0 }")
            .styles(StyleSheet.of(MARKER).with(UNO))
            .render(() -> p().className("flex"));
    assertEquals("x-card b { top: 0 } x-card .flex { display: flex }", styleOf(card));
  }

  @Test
  void applyInlinesDeclarationsAndSpellsOutVariants() {
    assertEquals(
        ".a { top: 0; width: 50%; padding: 1rem } @media (min-width: 768px) { .a { padding: 2rem } } .a { left: 0 }",
        line(StyleSheet.of(".a { top: 0; @apply md:p-8 p-4 w-1/2; left: 0 }").with(UNO).css()));
    assertEquals(
        "ul li { display: flex !important }",
        line(StyleSheet.of("ul { li { @apply flex !important } }").with(UNO).css()));
    assertThat(line(StyleSheet.of(":host { @apply hover:bg-blue-700; }").with(TAILWIND).css()))
        .contains("--color-blue-700: oklch(")
        .endsWith(
            "@media (hover: hover) { :host(:hover) { background-color: var(--color-blue-700) } }");
  }

  @Test
  void tokensAndUtilitiesComposeInEitherOrder() {
    Tokens tokens = Tokens.yaml("size: {xl: 40px}");
    StyleSheet sheet = StyleSheet.of(MARKER + "\n.g.--size { @apply flex; gap: var(--size) }");
    String expected =
        ".p-4 { padding: 1rem } .g\\.xl { display: flex; gap: var(--size-xl) } :host { --size-xl: 40px }";
    assertEquals(expected, served(sheet.with(UNO, tokens, tokens.classes()), p().className("p-4")));
    assertEquals(expected, served(sheet.with(tokens, tokens.classes(), UNO), p().className("p-4")));
  }

  @Test
  void mistakesAreReportedWhenTheComponentIsDefined() {
    assertThatThrownBy(() -> StyleSheet.of(".a { @apply p-5; }").with(UNO))
        .hasMessageContaining("The @apply in .a names \"p-5\"");
    assertThatThrownBy(() -> StyleSheet.of("@apply p-4;").with(UNO))
        .hasMessageContaining("outside a style rule");
    assertThatThrownBy(() -> StyleSheet.of("a { " + MARKER + "; }").with(UNO))
        .hasMessageContaining("inside a rule");
    assertThatThrownBy(() -> StyleSheet.of("").with(UNO, TAILWIND))
        .hasMessageContaining("already has utilities");
    assertThatThrownBy(() -> Utilities.from(StyleSheet.of("@import 'tailwindcss';")))
        .hasMessageContaining("no rule for any class");
    assertThatThrownBy(() -> Component.named("x-a").styles(MARKER).render(() -> null))
        .hasMessageContaining("no utilities");
  }
}
