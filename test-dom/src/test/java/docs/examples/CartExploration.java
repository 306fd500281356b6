package docs.examples;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.test.dom.Explorer;

class CartExploration {
  static final Component CART =
      Component.hostless("Cart")
          .render(
              () -> {
                State<Integer> lamps = useState(0);
                State<Boolean> coupon = useState(false);
                int total = 25 * lamps.get() - (coupon.get() ? 10 : 0);
                return div(
                    button("Add lamp").onClick(event -> lamps.update(n -> n + 1)),
                    button("Remove lamp")
                        .disabled(lamps.get() == 0)
                        .onClick(event -> lamps.update(n -> n - 1)),
                    button("Take $10 off")
                        .disabled(lamps.get() == 0)
                        .onClick(event -> coupon.set(true)),
                    output("Total: " + total));
              });

  static void exploreTheCart() {
    Explorer.explore(() -> render(CART))
        .always(
            "the total is never negative",
            screen -> assertFalse(screen.text().contains("Total: -")))
        .run();
  }
}
