package usage.audit;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byTestId;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static dev.hookline.test.dom.DomTests.visit;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static usage.audit.Markup.shadow;

import dev.hookline.element.Component;
import dev.hookline.test.dom.AuditOptions;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.Violation;
import dev.hookline.test.dom.http.SiteResponse;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuditTest {
  private static final AuditOptions ALL = AuditOptions.all();
  private static final Component FADING =
      Component.named("fading-button")
          .shadow()
          .render(
              () -> {
                var text = useState("Cast");
                return button(text.get()).onClick(event -> text.set(""));
              });

  @Test
  void aViolationHasItsRuleItsElementAndAFix() {
    try (Screen screen = render(div(FADING))) {
      assertThat(screen).passesAudit();
      PageElement button = screen.get(byRole(Role.BUTTON));
      button.click();

      Violation violation = screen.audit().get(0);

      assertThat(violation.rule()).isEqualTo("button-name");
      assertThat(violation.actRule()).isEqualTo("97a4e1");
      assertThat(violation.element()).isEqualTo(button);
      assertThat(violation)
          .hasToString(
              "[button-name] <button> (in <fading-button>): %s %s",
              violation.problem(), violation.fix());
      assertThat(screen.audit()).containsExactly(violation);
    }
  }

  @Test
  void aRuleOfOurOwnHasNoActId() {
    assertThat(Markup.audit("<p id=a><p id=a>")).extracting(Violation::actRule).containsExactly("");
  }

  @Test
  void anElementIsAuditedWithWhatIsInItButNotAsAPage() {
    try (Screen screen = renderHtml("<html><img><a href=/><img></a><p id=a></p><p id=a>")) {
      assertThat(rules(screen.audit()))
          .containsExactly(
              "page-lang", "page-title", "image-name", "link-name", "image-name", "duplicate-id");
      assertThat(rules(screen.get(byCss("a")).audit())).containsExactly("link-name", "image-name");
      assertThat(rules(screen.get(byCss("html")).audit())).doesNotContain("page-lang");
    }
  }

  @Test
  void eachHtmlPageOfASiteIsWhole() {
    Site site =
        request ->
            request.path().equals("/")
                ? SiteResponse.html("<a href=/notes.txt>Notes</a>")
                : SiteResponse.of(404).withBody("text/plain", "Pike");
    try (Screen screen = visit(site, "/")) {
      assertThat(rules(screen.audit())).containsExactly("page-lang", "page-title");
      screen.get(byRole(Role.LINK)).click();
      assertThat(screen).hasText("Pike").passesAudit();
    }
  }

  @Test
  void aWriteToANodeIsSeen() {
    try (Screen screen = renderHtml("<p id=a></p><b id=b></b>")) {
      var node = screen.get(byCss("b")).node();
      assertThat(screen).passesAudit();
      node.setAttribute("id", "a");
      assertThat(rules(screen.audit())).containsExactly("duplicate-id");
    }
  }

  @Test
  void aRuleIsLeftOutByItsNameOrItsId() {
    try (Screen screen = renderHtml("<img><button></button><input>")) {
      assertThat(rules(screen.audit(ALL.withoutRules("image-name").withoutRules("97a4e1"))))
          .containsExactly("field-name");
      assertThat(screen.audit(ALL)).hasSize(3);
    }
  }

  @Test
  void anUnknownRuleIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ALL.withoutRules("buton-name"))
        .withMessageStartingWith(
            "The audit has no rule \"buton-name\". Did you mean \"button-name\"?");
    assertThatIllegalArgumentException().isThrownBy(() -> ALL.withoutRules(""));
  }

  @Test
  void aPartIsLeftOutWithAllThatItHoldsOrShows() {
    String html =
        "<div data-testid=ad hidden aria-foo>%s</div>%s<input>"
            .formatted(
                shadow("<p aria-foo>", ""), shadow("<p data-testid=ad><slot></slot>", "<img>"));
    AuditOptions options = ALL.without(byTestId("ad")).without(byTestId("absent"));
    try (Screen screen = renderHtml(html)) {
      assertThat(screen.audit()).hasSize(4);
      assertThat(rules(screen.audit(options))).containsExactly("field-name");
      assertThat(screen.get(byCss("img"))).passesAudit(options);
    }
  }

  @Test
  void optionsAreValues() {
    assertThat(ALL.withoutRules("page-zoom", "97a4e1"))
        .isEqualTo(ALL.withoutRules("button-name").withoutRules("page-zoom"))
        .hasSameHashCodeAs(ALL.withoutRules("button-name", "page-zoom"))
        .hasToString("all rules, without button-name, without page-zoom")
        .isNotEqualTo(ALL);
  }

  @Test
  void aFailedAssertionListsTheFirstViolations() {
    try (Screen screen = renderHtml("<img src=100%.png>".repeat(30))) {
      assertThatThrownBy(() -> assertThat(screen).passesAudit())
          .hasMessageStartingWith(
              "Expected the screen to pass the audit, but it has 30 violations:\n"
                  + "  [image-name] <img src=\"100%.png\">: It has no accessible name.")
          .hasMessageEndingWith("\n  and 5 more");
    }
  }

  private static List<String> rules(List<Violation> violations) {
    return violations.stream().map(Violation::rule).toList();
  }
}
