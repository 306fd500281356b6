package docs.examples;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.TypedComponent;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Screen;
import java.util.List;
import org.junit.jupiter.api.Test;

class MenuTest {
  record Dish(String name) {}

  static final TypedComponent<Dish> ROW =
      Component.hostless("Row")
          .renderWith(
              dish -> {
                State<Integer> ordered = useState(0);
                return li(
                    button(dish.name() + ": " + ordered.get())
                        .onClick(event -> ordered.update(n -> n + 1)));
              });

  static Node menu(List<Dish> dishes) {
    return ul(each(dishes, dish -> ROW.with(dish).key(dish.name())));
  }

  @Test
  void eachRowHasItsOwnState() {
    try (Screen screen = render(menu(List.of(new Dish("Soup"), new Dish("Tea"))))) {
      screen.get(byText("Tea: 0")).click();
      assertEquals("Soup: 0", screen.get(byCss("li:first-child")).text());
      assertEquals("Tea: 1", screen.get(byCss("li:last-child")).text());
    }
  }
}
