package dev.hookline.style;

import dev.hookline.internal.node.Styling;
import dev.hookline.internal.node.Styling.Classes;
import dev.hookline.internal.tokens.Source;
import dev.hookline.internal.tokens.TokenDirectives;
import dev.hookline.internal.utility.UtilityMarker;
import dev.hookline.internal.utility.UtilitySheet;
import dev.hookline.internal.utility.UtilityStyles;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The one kind of style sheet. It keeps its marker and each {@code @apply} for later steps. */
final class Sheet implements StyleSheet, Styling.Provider {
  private final String text;
  private final @Nullable UtilitySheet utilities;
  private final Styling styling;

  private Sheet(String text, @Nullable UtilitySheet utilities) {
    this.text = text;
    this.utilities = utilities;
    this.styling = utilities == null ? Styling.of(text) : UtilityStyles.of(text, utilities);
  }

  static Sheet read(Source source) {
    return new Sheet(TokenDirectives.expand(source), null);
  }

  Sheet edit(UnaryOperator<String> change) {
    return new Sheet(change.apply(text), utilities);
  }

  Sheet withUtilities(UtilitySheet added) {
    if (utilities != null) {
      throw new IllegalArgumentException(
          "This sheet already has utilities.\nGenerate one sheet for all of its classes.");
    }
    return new Sheet(text, added);
  }

  @Override
  public Styling styling() {
    if (utilities == null) {
      UtilityMarker.requireNone(text);
    }
    return styling;
  }

  @Override
  public String css() {
    return styling.cssFor(Classes.NONE);
  }

  @Override
  public String toString() {
    return css();
  }
}
