package docs;

import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.test.dom.AuditOptions;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class AuditOptionsPageTest {
  @Test
  void knownFaultsAreLeftOut() {
    try (Screen screen = renderHtml("<p id=a><p id=a><img data-testid=advert>")) {
      AuditOptions known =
          AuditOptions.all().withoutRules("duplicate-id").without(byTestId("advert"));
      assertThat(screen).passesAudit(known);
    }
  }
}
