package dev.hookline.playground.storefront;

/** How an order travels. */
enum Delivery {
  STANDARD("Standard", 0),
  EXPRESS("Express", 900);

  private final String label;
  private final long cents;

  Delivery(String label, long cents) {
    this.label = label;
    this.cents = cents;
  }

  String label() {
    return label;
  }

  Money price() {
    return new Money(cents);
  }
}
