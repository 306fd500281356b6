package dev.hookline.playground.storefront;

import static dev.hookline.element.ElementHooks.useEvent;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.span;

import dev.hookline.element.Component;
import dev.hookline.element.Emitter;
import dev.hookline.element.Prop;
import dev.hookline.html.EventType;
import dev.hookline.html.Node;
import java.util.List;

/** One to five stars. They are radio buttons, so the arrow keys work. */
final class StarRating {
  static final Prop<String> LABEL = Prop.ofString("label").required();
  static final Prop<Integer> VALUE = Prop.ofInt("value");
  static final EventType<Integer> RATE = EventType.<Integer>named("rate").bubbles().composed();

  private static final List<Integer> SCALE = List.of(1, 2, 3, 4, 5);

  private static final String STARS =
      """
      input { appearance: none; width: 1.5rem; height: 1.5rem; cursor: pointer;
        clip-path: polygon(50% 10%, 62% 37%, 91% 40%, 69% 60%, 75% 88%, 50% 74%, 25% 88%, 31% 60%, 9% 40%, 38% 37%) }
      div:has(:focus-visible) { outline: var(--focus-ring) }
      """;

  static final Component STAR_RATING =
      Component.named("star-rating")
          .props(LABEL, VALUE)
          .shadow()
          .styles(Styles.BASE)
          .styles(STARS)
          .render(StarRating::render);

  private StarRating() {}

  private static Node render() {
    int value = useProp(VALUE).get();
    Emitter<Integer> rate = useEvent(RATE);
    return div(
            each(SCALE, stars -> star(stars, value, rate)),
            span(value == 0 ? "" : "Rated " + value)
                .className("ml-2 whitespace-nowrap text-xs text-$color-quiet"))
        .attr("role", "radiogroup")
        .attr("aria-label", useProp(LABEL))
        .className("w-fit flex items-center rounded");
  }

  private static Node star(int stars, int value, Emitter<Integer> rate) {
    return input()
        .key(stars)
        .type("radio")
        .name("stars")
        .attr("aria-label", stars + " of " + SCALE.size())
        .className(stars <= value ? "bg-$color-star" : "bg-$color-edge")
        .checked(stars == value)
        .onChange(event -> rate.emit(stars));
  }
}
