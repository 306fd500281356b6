package dev.hookline.playground.storefront;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** Stands in for a back end: it has six products, and accepts orders without keeping them. */
final class SampleShop implements Shop {
  private static final List<Product> PRODUCTS =
      List.of(
          product("float", "Cork float", "Turned cork with a red tip, for still water.", 450),
          product("minnow", "Minnow lure", "A balsa swimmer that dives to two metres.", 1200),
          product("spoon", "Spoon lure", "Polished brass that flashes as it sinks.", 725),
          product("hooks", "Barbless hooks", "Ten forged hooks that slip out cleanly.", 380),
          product("reel", "Fly reel", "Machined aluminium with a sealed drag.", 8900),
          product("net", "Landing net", "An ash frame with a soft, knotless mesh.", 3400));

  @Override
  public CompletionStage<List<Product>> products() {
    return CompletableFuture.supplyAsync(() -> PRODUCTS);
  }

  @Override
  public CompletionStage<?> place(Order order) {
    return CompletableFuture.completedFuture(order);
  }

  private static Product product(String id, String name, String about, long cents) {
    return new Product(
        id, name, about, new Money(cents), Resources.text("pictures/" + id + ".svg"));
  }
}
