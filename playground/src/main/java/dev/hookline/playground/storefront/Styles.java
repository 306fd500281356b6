package dev.hookline.playground.storefront;

import dev.hookline.style.StyleSheet;
import dev.hookline.style.Utilities;

/** The sheets that components share. */
final class Styles {
  /**
   * UnoCSS generated this sheet. After using a new class, run in {@code playground}:
   *
   * <pre>
   * npx @unocss/cli@66.13.0 --preset wind3 \
   *   src/main/java/dev/hookline/playground/storefront/[A-Z]*.java \
   *   -o src/main/resources/dev/hookline/playground/storefront/utilities.css
   * </pre>
   */
  private static final Utilities UTILITIES = Utilities.from(sheet("utilities.css"));

  /** Here and not in a file, since UnoCSS does not look for classes in CSS files. */
  private static final String BASE_CSS =
      """
      :host { display: block; }
      * { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid; font: inherit; }
      ul { list-style: none; }
      svg { display: block; width: 100%; }
      strong { font-weight: 700; }
      button { cursor: pointer; }
      :focus-visible { outline: var(--focus-ring); outline-offset: 2px; }

      .panel { @apply border border-$color-line rounded-$radius-panel bg-$color-surface; }
      .notice {
        @apply break-words border border-dashed border-$color-edge rounded-$radius-panel px-4 py-10;
        @apply text-center text-$color-quiet;
      }
      .field {
        @apply h-10 border border-$color-edge rounded-$radius-control bg-$color-surface px-3;
        @apply text-$color-text;
      }
      .field::placeholder { color: var(--color-quiet); }
      .field[aria-invalid="true"] { border-color: var(--color-danger); }
      .button {
        @apply h-10 rounded-$radius-control bg-$color-accent px-3;
        @apply text-sm text-$color-surface font-semibold;
      }
      .stepper { @apply h-8 w-8 rounded-full bg-$color-water text-$color-text; }
      .button:hover, .stepper:hover { filter: brightness(1.1); }
      .button:disabled { opacity: 0.6; }
      .shortcut { position: fixed; inset: auto 1.5rem 1rem; box-shadow: 0 2px 12px #0005; }
      @media (min-width: 768px) { .shortcut { display: none; } }

      @unocss-placeholder;
      """;

  /** The design tokens, for the outermost component: the others inherit them. */
  static final StyleSheet THEME = sheet("theme.css");

  /** A reset, the shared classes, and the utilities that a component renders. */
  static final StyleSheet BASE = StyleSheet.of(BASE_CSS).with(UTILITIES);

  private Styles() {}

  private static StyleSheet sheet(String name) {
    return StyleSheet.resource(Styles.class, name);
  }
}
