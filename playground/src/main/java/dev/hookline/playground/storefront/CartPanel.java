package dev.hookline.playground.storefront;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useEffectEvent;
import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useState;
import static dev.hookline.element.BrowserHooks.useInView;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.aside;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.h2;
import static dev.hookline.html.Html.h3;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.span;
import static dev.hookline.html.Html.ul;
import static dev.hookline.playground.storefront.CartContext.useCart;
import static dev.hookline.playground.storefront.Checkout.CHECKOUT;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Element;
import dev.hookline.html.Handler;
import dev.hookline.html.Node;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The cart with its checkout or, once that is done, the receipt. */
final class CartPanel {
  static final Prop<Shop> SHOP = Prop.of("shop");

  static final Component CART_PANEL =
      Component.named("cart-panel")
          .props(SHOP)
          .shadow()
          .styles(Styles.BASE)
          .render(CartPanel::render);

  private CartPanel() {}

  private static Node render() {
    Shop shop = useProp(SHOP).get();
    CartContext shared = useCart();
    State<Outcome> outcome = useState(new None());
    Ref<@Nullable Element> heading = useRef();
    Ref<@Nullable Element> panel = useRef();
    boolean isInView = useInView(panel);
    Cart cart = shared.cart();
    useOnGrowth(
        cart.count(), () -> outcome.update(last -> last instanceof Placed ? new None() : last));

    // The focus would be lost with a line that goes, and with a form that is disabled.
    Runnable focusHeading = () -> Objects.requireNonNull(heading.get()).focus();
    Handler<Order> place =
        event -> {
          Order order = event.detail();
          focusHeading.run();
          outcome.set(new Placing());
          // State may be set from any thread.
          shop.place(order)
              .whenComplete(
                  (accepted, failure) -> {
                    if (failure == null) {
                      shared.remove(order.cart());
                    }
                    outcome.set(failure == null ? new Placed(order) : new Failed());
                  });
        };

    Node checkout =
        CHECKOUT.with(Checkout.BUSY, outcome.get() instanceof Placing).on(Checkout.ORDER, place);
    // Hidden and not unmounted, so that it keeps what the visitor has typed.
    Node content =
        div(ul(each(cart.lines(), line -> line(line, shared, focusHeading))), checkout)
            .attr("hidden", cart.count() == 0)
            .className("panel px-4 pb-4");
    return aside(
            h2("Cart").ref(heading).attr("tabindex", -1).className("mb-4 text-lg font-semibold"),
            div(report(outcome.get())).attr("role", "status"),
            cart.count() == 0 ? p("Your cart is empty.").className("notice") : null,
            content,
            cart.count() == 0 || isInView ? null : shortcut(cart, focusHeading))
        .ref(panel)
        .attr("aria-label", "Cart");
  }

  /** On a phone the cart is below the whole catalogue. Focusing its heading scrolls there. */
  private static Node shortcut(Cart cart, Runnable go) {
    return button("Go to cart (" + cart.count() + ")")
        .className("button shortcut")
        .onClick(event -> go.run());
  }

  private static void useOnGrowth(int count, Runnable action) {
    Ref<Integer> before = useRef(count);
    Runnable grew = useEffectEvent(action);
    useEffect(
        deps(count),
        () -> {
          if (count > before.get()) {
            grew.run();
          }
          before.set(count);
        });
  }

  private static Node line(Cart.Line line, CartContext shared, Runnable beforeRemoval) {
    Product product = line.product();
    Node fewer =
        button("−")
            .attr("aria-label", "One fewer: " + product.name())
            .className("stepper")
            .onClick(
                event -> {
                  if (line.quantity() == 1) {
                    beforeRemoval.run();
                  }
                  shared.add(product, -1);
                });
    Node more =
        button("+")
            .attr("aria-label", "One more: " + product.name())
            .className("stepper")
            .onClick(event -> shared.add(product, 1));
    return li(
            div(
                    p(product.name()).className("font-medium"),
                    p(line.price().formatted()).className("text-sm text-$color-quiet"))
                .className("flex-1"),
            fewer,
            span(String.valueOf(line.quantity())).className("w-8 text-center tabular-nums"),
            more)
        .key(product.id())
        .className("flex items-center border-b border-$color-line py-3");
  }

  private static @Nullable Node report(Outcome outcome) {
    if (outcome instanceof Failed) {
      return p("The order was not placed. Please try again.").className("mb-4 text-$color-danger");
    }
    return outcome instanceof Placed placed ? receipt(placed.order()) : null;
  }

  private static Node receipt(Order order) {
    return div(
            h3("Thank you for your order").className("font-semibold"),
            p(
                "%s, by %s delivery to %s."
                    .formatted(
                        order.total().formatted(),
                        order.delivery().label().toLowerCase(Locale.ROOT),
                        order.address())),
            p("This is an example: nothing is charged, and nothing is sent to "
                    + order.email()
                    + ".")
                .className("text-sm"))
        .className(
            "mb-4 flex flex-col gap-1 break-words rounded-$radius-panel bg-$color-water p-4");
  }

  /** What became of the latest order. */
  private sealed interface Outcome {}

  private record None() implements Outcome {}

  private record Placing() implements Outcome {}

  private record Placed(Order order) implements Outcome {}

  private record Failed() implements Outcome {}
}
