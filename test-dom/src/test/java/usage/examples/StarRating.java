package usage.examples;

import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.element.FormHooks.useFormProps;
import static dev.hookline.element.FormHooks.useFormValidity;
import static dev.hookline.html.Html.host;
import static dev.hookline.html.Html.span;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;
import dev.hookline.html.Validity;
import java.util.stream.IntStream;

/** One to five stars, as a form control that works with the mouse and the arrow keys. */
final class StarRating {
  private static final int MOST = 5;

  static final Prop<Integer> VALUE = Prop.ofInt("value");
  static final Prop<Boolean> REQUIRED = Prop.ofBoolean("required").reflected();

  static final Component STARS =
      Component.named("star-rating")
          .props(VALUE, REQUIRED)
          .shadow()
          .styles(".lit { color: gold } :host(:disabled) { opacity: 0.5 }")
          .render(StarRating::render);

  private StarRating() {}

  private static Node render() {
    State<Integer> value = useFormProps(VALUE);
    boolean missing = useProp(REQUIRED).get() && value.get() == 0;
    useFormValidity(
        () ->
            missing
                ? Validity.invalid(Validity.Flag.VALUE_MISSING, "Choose a rating.")
                : Validity.valid());
    return host(IntStream.rangeClosed(1, MOST).mapToObj(n -> star(n, value)).toArray(Node[]::new))
        .attr("role", "slider")
        .attr("tabindex", 0)
        .attr("aria-valuemin", 0)
        .attr("aria-valuemax", MOST)
        .attr("aria-valuenow", value)
        .onKeyDown(event -> value.update(stars -> afterKey(event.key(), stars)));
  }

  private static Node star(int number, State<Integer> value) {
    return span("★")
        .className(number <= value.get() ? "lit" : null)
        .attr("title", number + " of " + MOST)
        .onClick(event -> value.set(number));
  }

  private static int afterKey(String key, int stars) {
    return switch (key) {
      case "ArrowRight", "ArrowUp" -> Math.min(stars + 1, MOST);
      case "ArrowLeft", "ArrowDown" -> Math.max(stars - 1, 0);
      default -> stars;
    };
  }
}
