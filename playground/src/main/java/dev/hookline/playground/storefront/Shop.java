package dev.hookline.playground.storefront;

import java.util.List;
import java.util.concurrent.CompletionStage;

/** What the storefront needs from a back end. */
interface Shop {
  CompletionStage<List<Product>> products();

  /** Completes once the order is accepted. */
  CompletionStage<?> place(Order order);
}
