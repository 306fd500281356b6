package dev.hookline.playground.storefront;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the visitor has picked, in the order of picking. Immutable, so that it can be state. */
record Cart(List<Line> lines) {
  static final Cart EMPTY = new Cart(List.of());

  record Line(Product product, int quantity) {
    Money price() {
      return product.price().times(quantity);
    }
  }

  int count() {
    return lines.stream().mapToInt(Line::quantity).sum();
  }

  int quantityOf(Product product) {
    return lines.stream()
        .filter(line -> line.product().equals(product))
        .mapToInt(Line::quantity)
        .sum();
  }

  /** With more of a product or, for a negative change, fewer. A line goes with its last item. */
  Cart plus(Product product, int change) {
    Map<Product, Integer> quantities = new LinkedHashMap<>();
    lines.forEach(line -> quantities.put(line.product(), line.quantity()));
    quantities.merge(product, change, Integer::sum);
    return new Cart(
        quantities.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .map(entry -> new Line(entry.getKey(), entry.getValue()))
            .toList());
  }

  /** Without what an order took, which leaves whatever was added while it was being placed. */
  Cart minus(Cart ordered) {
    Cart rest = this;
    for (Line line : ordered.lines) {
      rest = rest.plus(line.product(), -line.quantity());
    }
    return rest;
  }

  Money subtotal() {
    return lines.stream().map(Line::price).reduce(Money.ZERO, Money::plus);
  }
}
