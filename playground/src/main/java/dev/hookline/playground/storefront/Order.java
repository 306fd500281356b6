package dev.hookline.playground.storefront;

/** A cart, and where it goes. */
record Order(Cart cart, String email, String address, Delivery delivery) {
  Money total() {
    return cart.subtotal().plus(delivery.price());
  }
}
