package usage.styles;

import dev.hookline.style.StyleSheet;
import dev.hookline.style.StyleStep;

/** CSS on one line, as examples are written. */
final class Css {
  private Css() {}

  static String line(String css) {
    return css.replaceAll("\\s+", " ").replace("; }", " }").strip();
  }

  static String line(StyleStep... steps) {
    return line(StyleSheet.of("").with(steps).css());
  }
}
