package dev.hookline.playground.examples;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.output;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Node;

/** A number with a button on either side. */
public final class Counter {
  public static final Component COUNTER = Component.named("click-counter").render(Counter::render);

  private Counter() {}

  private static Node render() {
    State<Integer> count = useState(0);
    return div(
            button("−").attr("aria-label", "Decrement").onClick(event -> count.update(n -> n - 1)),
            output(count.get().toString()),
            button("+").attr("aria-label", "Increment").onClick(event -> count.update(n -> n + 1)))
        .className("counter");
  }
}
