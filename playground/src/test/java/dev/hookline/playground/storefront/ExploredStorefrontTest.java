package dev.hookline.playground.storefront;

import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.test.Explored;
import dev.hookline.test.dom.Explorer;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.race.Race;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;

class ExploredStorefrontTest {
  private static final List<Product> PRODUCTS =
      new SampleShop().products().toCompletableFuture().join();

  /** Every second order fails. */
  private static Shop shopOn(Race race) {
    return new Shop() {
      private int orders;

      @Override
      public CompletionStage<List<Product>> products() {
        return race.call("products", PRODUCTS);
      }

      @Override
      public CompletionStage<?> place(Order order) {
        assertThat(order.cart().lines()).as("the lines of an order").isNotEmpty();
        assertThat(race.waiting()).as("the calls under way").doesNotContain("order");
        return ++orders % 2 == 1
            ? race.call("order", order)
            : race.failingCall("order", new IOException("The shop is closed."));
      }
    };
  }

  @Test
  void noVisitorBreaksIt() {
    Explored explored =
        Explorer.exploreWithCalls(race -> render(Storefront.of(shopOn(race))))
            .always(
                "no price is negative", screen -> assertThat(screen.text()).doesNotContain("$-"))
            .onceSettled(
                "nothing is left waiting",
                screen ->
                    assertThat(screen.getAll(byRole(Role.BUTTON))).allMatch(PageElement::isEnabled))
            .budget(3_000)
            .run();

    assertThat(explored.used()).anyMatch(control -> control.contains("Place order"));
  }
}
