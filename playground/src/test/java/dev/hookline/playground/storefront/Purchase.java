package dev.hookline.playground.storefront;

/** The one scenario that runs both on test-dom and in Chromium. */
final class Purchase {
  private Purchase() {}

  static void makeAs(Shopper shopper) {
    shopper.sees("6 of 6 products");
    shopper.sees("Your cart is empty.");
    shopper.click("Add to cart: Cork float");
    shopper.sees("Total $4.50");

    shopper.search("LURE");
    shopper.sees("2 of 6 products");
    shopper.seesNo("Fly reel");
    shopper.choose("Rate Minnow lure", "4 of 5");
    shopper.sees("Rated 4");
    shopper.click("Add to cart: Minnow lure");
    shopper.click("One more: Minnow lure");
    shopper.sees("2 in cart");
    shopper.sees("Total $28.50");
    shopper.click("One fewer: Cork float");
    shopper.seesNo("Cork float");
    shopper.choose("Delivery", "Express, $9.00");
    shopper.sees("Total $33.00");

    shopper.type("Address", " ");
    shopper.type("Email", "orders@example.com");
    shopper.click("Place order");
    shopper.sees("Please fill out this field.");
    shopper.isIn("Address");
    shopper.seesNo("Thank you for your order");

    shopper.type("Address", "Pier <b>7</b>");
    shopper.click("Place order");
    shopper.sees("$33.00, by express delivery to Pier <b>7</b>.");
    shopper.sees(
        "This is an example: nothing is charged, and nothing is sent to orders@example.com.");
    shopper.sees("Your cart is empty.");
    shopper.seesNo("2 in cart");
  }
}
