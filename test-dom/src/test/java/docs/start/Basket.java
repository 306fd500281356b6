package docs.start;

import static dev.hookline.html.Html.*;

import dev.hookline.element.Component;

public class Basket {
  public static final Component BASKET =
      Component.hostless("Basket")
          .render(
              () -> {
                Quantity lamps = Quantity.useQuantity(3);
                return div(
                    p("Lamps: " + lamps.value()),
                    button("Add one").disabled(lamps.isFull()).onClick(event -> lamps.add().run()));
              });
}
