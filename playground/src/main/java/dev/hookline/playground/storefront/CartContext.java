package dev.hookline.playground.storefront;

import static dev.hookline.Hooks.createContext;
import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useContext;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useProvider;
import static dev.hookline.Hooks.useState;

import dev.hookline.Context;
import dev.hookline.State;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The cart as the storefront shares it with every component below. */
record CartContext(Cart cart, Consumer<UnaryOperator<Cart>> updater) {
  private static final Context<Optional<CartContext>> CONTEXT = createContext(Optional.empty());

  /** Holds a cart for the caller's descendants. */
  static void useCartProvider() {
    State<Cart> cart = useState(Cart.EMPTY);
    useProvider(
        CONTEXT, useMemo(deps(cart), () -> Optional.of(new CartContext(cart.get(), cart::update))));
  }

  static CartContext useCart() {
    return useContext(CONTEXT)
        .orElseThrow(() -> new IllegalStateException("No component above calls useCartProvider."));
  }

  void add(Product product, int change) {
    updater.accept(latest -> latest.plus(product, change));
  }

  void remove(Cart ordered) {
    updater.accept(latest -> latest.minus(ordered));
  }
}
