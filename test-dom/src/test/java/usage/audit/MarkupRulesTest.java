package usage.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static usage.audit.Markup.audit;
import static usage.audit.Markup.breaks;
import static usage.audit.Markup.passes;
import static usage.audit.Markup.shadow;

import java.util.List;
import org.junit.jupiter.api.Test;

class MarkupRulesTest {
  @Test
  void anIdIsUniqueInItsOwnTree() {
    breaks("duplicate-id", "<p id=a><p id=a hidden>", shadow("<p id=a><p id=a>", ""));
    passes(
        "<p id=a></p>" + shadow("<p id=a>", "") + shadow("<p id=a>", ""),
        "<p id=a><p id=A><p id=''><p id=''><template><p id=a></template>");
  }

  @Test
  void aLabelHasAControl() {
    breaks(
        "label-reference",
        "<label for=name>Name</label>",
        "<label>Name</label><input aria-label=Name>",
        "<label for=name>Name</label><div id=name></div>");
    passes(
        "<label id=size>Size</label><p role=group aria-labelledby=size>",
        "<label for=stars>Stars</label><star-rating id=stars></star-rating>");
  }

  @Test
  void aReferenceFindsEachOfItsIds() {
    breaks(
        "aria-reference",
        "<p id=hint><p aria-describedby='hint error'>",
        "<button aria-controls=panel aria-expanded=true>More</button>",
        "<input aria-label=Name aria-invalid=true aria-errormessage=error>");
    breaks(
        "controls-reference",
        "<input role=combobox aria-label=Fish aria-expanded=true aria-controls=list>");
  }

  @Test
  void whatIsClosedNeedNotBeRendered() {
    passes(
        "<button aria-controls=panel aria-expanded=false>More</button>",
        "<p role=tablist><b role=tab aria-selected=false aria-controls=two>Two</b>",
        "<input aria-label=Name aria-errormessage=error>");
  }

  @Test
  void aReferenceAcrossAShadowRootIsExplained() {
    for (String outside : List.of("<label for=name>Name</label>", "<p aria-details=name></p>")) {
      assertThat(audit(outside + shadow("<input id=name aria-label=Name>", "")))
          .singleElement()
          .satisfies(violation -> assertThat(violation.fix()).contains("shadow root"));
    }
  }

  @Test
  void headersAreCellsOfTheSameTable() {
    String head = "<table><tr><th id=fish>Fish<tr>";
    breaks(
        "headers-reference",
        head + "<td headers=fsh>Pike",
        head + "<td><table><tr><td headers=fish>Pike");
    passes(head + "<td headers=fish>Pike", "<table role=none><tr><td headers=fsh>Pike");
  }

  @Test
  void autocompleteFollowsItsGrammar() {
    for (String wrong : List.of("nope", "phone", "mobile name", "email off", "billing")) {
      breaks("autocomplete-value", "<input aria-label=A autocomplete='" + wrong + "'>");
    }
    for (String right : List.of("OFF", "", "section-b  billing mobile tel-local webauthn")) {
      passes("<input aria-label=A autocomplete='" + right + "'>");
    }
    passes("<input aria-label=A type=radio autocomplete=nope>");
  }

  @Test
  void aPatternIsOneThatBrowsersUse() {
    breaks(
        "pattern-ignored",
        "<input aria-label=A pattern='[\\w-]+'>",
        "<input aria-label=A pattern='(?i)pike'>",
        "<input aria-label=A type=number pattern='\\d{4}'>",
        "<textarea aria-label=A pattern=.+></textarea>");
    passes(
        "<input aria-label=A pattern='[\\w\\-]+'>",
        "<input aria-label=A type=number pattern='[0-9]*'>");
  }

  @Test
  void aLanguageIsInTheRegistry() {
    for (String known : List.of("he", "iw", "YUE-Hant", "gsw", "und", "qab", "de-hello")) {
      passes("<p lang=" + known + ">Text");
    }
    for (String unknown : List.of("en_GB", "deu", "jp", "e", "-", "x-pike", "en.")) {
      breaks("lang-value", "<p lang=" + unknown + ">Text");
    }
  }

  @Test
  void aLanguageMattersOnlyToTextThatTakesIt() {
    breaks("lang-value", "<button lang=xx aria-label=Bin></button>");
    passes("<p lang=xx> </p>", "<a href=/ lang=xx><b lang=en>Home</b></a>");
  }

  @Test
  void aWholePageHasALanguageATitleAndZoom() {
    String page = "<!doctype html><html lang=en><title>Shop</title>";
    breaks("page-lang", "<!-- Shop -->\n<!DOCTYPE html><title>Shop</title>");
    breaks("page-lang-value", "<html lang=english><title>Shop</title>");
    breaks("page-title", "<html lang=en><svg><title>Logo</title></svg>");
    breaks(
        "page-zoom",
        page + "<meta name=Viewport content='width=device-width; User-Scalable = NO'>",
        page + "<meta name=viewport content='initial-scale=1,maximum-scale=1.99'>");
    passes(page, page + "<meta name=viewport content='maximum-scale=2, user-scalable=1'>");
  }

  @Test
  void aFragmentIsNoPage() {
    passes("<p>Pike", "<body><p>Pike", "<meta name=viewport content='user-scalable=no'>");
  }
}
