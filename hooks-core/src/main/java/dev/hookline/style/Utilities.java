package dev.hookline.style;

import dev.hookline.internal.utility.UtilitySheet;

/**
 * A step that takes rules from a sheet that UnoCSS or Tailwind generated. It resolves {@code
 * @apply}, and fills {@code @unocss-placeholder} with the rules for the classes that each mounted
 * component renders. Immutable: make one and share it.
 */
public final class Utilities implements StyleStep {
  private final UtilitySheet generated;

  private Utilities(UtilitySheet generated) {
    this.generated = generated;
  }

  /** The utilities in a tool's output. */
  public static Utilities from(StyleSheet generated) {
    return new Utilities(new UtilitySheet(generated.css()));
  }

  @Override
  public StyleSheet apply(StyleSheet sheet) {
    return ((Sheet) sheet).withUtilities(generated);
  }
}
