package usage.examples;

import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.fieldset;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.label;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.byTitle;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static usage.examples.StarRating.REQUIRED;
import static usage.examples.StarRating.STARS;

import dev.hookline.html.Node;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StarRatingTest {
  private final List<String> sent = new ArrayList<>();
  private final Screen screen = render(review(false));
  private final PageElement rating = screen.get(byRole(Role.SLIDER).named("Rating"));

  private Node review(boolean closed) {
    return form(
            label("Rating").attr("for", "stars"),
            fieldset(STARS.id("stars").name("stars").with(REQUIRED, true)).disabled(closed),
            button("Send"),
            button("Clear").type("reset"))
        .onSubmit(event -> sent.add(event.formData().urlEncoded()));
  }

  @AfterEach
  void closeScreen() {
    screen.close();
  }

  @Test
  void aClickLightsTheStarsUpToIt() {
    screen.get(byTitle("3 of 5")).click();
    assertThat(screen.get(byTitle("3 of 5"))).hasStyle("color", "gold");
    assertThat(screen.getAll(byCss(".lit"))).hasSize(3);
    screen.get(byText("Send")).click();
    assertThat(sent).containsExactly("stars=3");
  }

  @Test
  void sendingWithoutARatingPutsTheFocusOnTheStars() {
    screen.get(byText("Send")).click();
    assertThat(sent).isEmpty();
    assertThat(rating).isRequired().isInvalid().isFocused();
    screen.press("ArrowRight");
    assertThat(rating).isValid().hasValue("1");
  }

  @Test
  void clearingTheFormTakesTheRatingBack() {
    screen.get(byTitle("5 of 5")).click();
    screen.get(byText("Clear")).click();
    assertThat(rating).hasValue("0").isInvalid();
  }

  @Test
  void aClosedReviewIsDimmedAndIgnoresClicks() {
    screen.rerender(review(true));
    screen.get(byTitle("2 of 5")).click();
    assertThat(rating).isDisabled().hasValue("0").hasStyle("opacity", "0.5");
  }
}
