package usage.audit;

import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Violation;
import java.util.List;

/** Audits pieces of HTML. */
final class Markup {
  private Markup() {}

  /** Each piece breaks this rule once, and no other. */
  static void breaks(String rule, String... pieces) {
    for (String html : pieces) {
      assertThat(audit(html)).as(html).extracting(Violation::rule).containsExactly(rule);
    }
  }

  static void passes(String... pieces) {
    for (String html : pieces) {
      assertThat(audit(html)).as(html).isEmpty();
    }
  }

  static List<Violation> audit(String html) {
    try (Screen screen = renderHtml(html)) {
      return screen.audit();
    }
  }

  static String shadow(String inside, String children) {
    return "<x-box><template shadowrootmode=open>" + inside + "</template>" + children + "</x-box>";
  }
}
