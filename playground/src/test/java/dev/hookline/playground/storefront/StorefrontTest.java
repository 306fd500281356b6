package dev.hookline.playground.storefront;

import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StorefrontTest {
  private static final List<Product> PRODUCTS =
      new SampleShop().products().toCompletableFuture().join();

  private final SlowShop shop = new SlowShop();
  private final Screen screen = render(setup().strict(), Storefront.of(shop));
  private final Shopper shopper = new ScreenShopper(screen);

  @AfterEach
  void close() {
    screen.close();
  }

  @Test
  void aVisitorSearchesRatesAndBuys() {
    try (Screen sample = render(setup().strict(), Storefront.of(new SampleShop()))) {
      Purchase.makeAs(new ScreenShopper(sample));
    }
  }

  @Test
  void onlyTheCatalogueWaitsForItsProducts() {
    shopper.sees("Loading the catalogue…");
    shopper.sees("Your cart is empty.");

    shop.products.complete(PRODUCTS);

    shopper.sees("Fly reel");
    shopper.seesNo("Loading the catalogue…");
  }

  @Test
  void aCatalogueThatFailsToLoadCanBeTriedAgain() {
    shop.products.completeExceptionally(new IOException("The shop is closed."));
    shopper.sees("The catalogue could not be loaded.");

    shop.products = CompletableFuture.completedFuture(PRODUCTS);
    shopper.click("Try again");

    shopper.sees("Fly reel");
  }

  @Test
  void theSearchWaitsForAPauseInTyping() {
    shop.products.complete(PRODUCTS);
    Duration almost = Storefront.SEARCH_PAUSE.minusMillis(1);

    screen.get(byRole(Role.SEARCHBOX)).type("brass");
    screen.advance(almost);
    screen.type(" lure");
    screen.advance(almost);
    shopper.sees("6 of 6 products");

    screen.advance(ofMillis(1));
    shopper.sees("1 of 6 products");
    shopper.sees("Spoon lure");
  }

  @Test
  void aRatingOutlivesASearchThatHidesItsProduct() {
    shop.products.complete(PRODUCTS);
    shopper.choose("Rate Fly reel", "5 of 5");

    shopper.search("kayak");
    shopper.sees("Nothing matches “kayak”.");
    screen.get(byRole(Role.SEARCHBOX)).clear();
    shopper.search("reel");

    shopper.sees("Rated 5");
  }

  @Test
  void aFieldExplainsItsFaultFromARefusedSubmitUntilItIsMended() {
    fillIn("orders");
    PageElement email = screen.get(byRole(Role.TEXTBOX).named("Email"));
    assertThat(email).hasAccessibleDescription("");

    shopper.click("Place order");
    assertThat(email).isFocused().hasAccessibleDescription("Please enter an email address.");
    assertThat(shop.orders).isEmpty();

    email.type("@example.com");
    assertThat(email).hasAccessibleDescription("");
  }

  @Test
  void aFailedOrderKeepsTheFormAndCanBePlacedAgain() {
    fillIn("orders@example.com");
    shopper.click("Place order");
    assertThat(screen.get(byRole(Role.BUTTON).named("Place order"))).isDisabled();
    assertThat(screen.get(byRole(Role.TEXTBOX).named("Email"))).isDisabled();

    shop.answer.completeExceptionally(new IOException("The shop is closed."));
    shopper.sees("The order was not placed. Please try again.");
    shopper.click("Place order");

    Order order =
        new Order(
            Cart.EMPTY.plus(PRODUCTS.get(0), 1), "orders@example.com", "Pier 7", Delivery.STANDARD);
    assertThat(shop.orders).containsExactly(order, order);
  }

  @Test
  void whatIsAddedWhileAnOrderIsBeingPlacedStaysInTheCart() {
    fillIn("orders@example.com");
    shopper.click("Place order");
    shopper.click("Add to cart: Fly reel");

    shop.answer.complete("accepted");

    shopper.sees("$4.50, by standard delivery to Pier 7.");
    shopper.sees("Total $89.00");
  }

  @Test
  void aReceiptComesEvenIfTheCartWasEmptiedMeanwhile() {
    fillIn("orders@example.com");
    shopper.click("Place order");
    shopper.click("One fewer: Cork float");

    shop.answer.complete("accepted");

    shopper.sees("$4.50, by standard delivery to Pier 7.");
  }

  @Test
  void anEmptiedCartKeepsTheAddressAndTheFocus() {
    fillIn("orders@example.com");
    shopper.click("One fewer: Cork float");
    assertThat(screen.get(byRole(Role.HEADING).named("Cart"))).isFocused();
    shopper.seesNo("Place order");

    shopper.click("Add to cart: Fly reel");

    assertThat(screen.get(byRole(Role.TEXTBOX).named("Address"))).hasValue("Pier 7");
  }

  @Test
  void aReceiptHasTheFocusAboveItAndGoesWhenANewCartBegins() {
    fillIn("orders@example.com");
    shopper.click("Place order");
    shop.answer.complete("accepted");
    shopper.sees("Thank you for your order");
    assertThat(screen.get(byRole(Role.HEADING).named("Cart"))).isFocused();

    shopper.click("Add to cart: Fly reel");

    shopper.seesNo("Thank you for your order");
  }

  @Test
  void aPhoneHasAShortcutToACartThatIsOutOfView() {
    fillIn("orders@example.com");
    shopper.seesNo("Go to cart (1)");

    screen.setViewport(400, 800);
    shopper.click("Go to cart (1)");
    assertThat(screen.get(byRole(Role.HEADING).named("Cart"))).isFocused();

    screen.get(byRole(Role.COMPLEMENTARY)).setInView(true);
    shopper.seesNo("Go to cart (1)");
  }

  @Test
  void theThemeFollowsTheChoiceIntoEveryShadowRoot() {
    shop.products.complete(PRODUCTS);
    PageElement about = screen.get(byText(PRODUCTS.get(0).about()));
    assertThat(about).hasStyle("color", "#5a686a");

    screen.get(byLabel("Theme")).select("Dark");

    assertThat(about).hasStyle("color", "#9db0b1");
  }

  @Test
  void theGeneratedSheetHasEveryClassThatThePageUses() {
    fillIn("orders@example.com");
    shopper.click("Place order");
    shop.answer.complete("accepted");
    shopper.click("Add to cart: Fly reel");
    String rules = (Resources.text("utilities.css") + Styles.BASE.css()).replace("\\", "");

    assertThat(screen.getAll(byCss("[class]")))
        .flatMap(element -> List.of(element.attribute("class").split(" ")))
        .contains("panel", "md:flex-row")
        .filteredOn(
            name -> !Pattern.compile(Pattern.quote("." + name) + "[ :{]").matcher(rules).find())
        .isEmpty();
  }

  private void fillIn(String email) {
    shop.products.complete(PRODUCTS);
    shopper.click("Add to cart: Cork float");
    shopper.type("Email", email);
    shopper.type("Address", "Pier 7");
  }

  /** Answers when the test says so. */
  private static final class SlowShop implements Shop {
    CompletableFuture<List<Product>> products = new CompletableFuture<>();
    final List<Order> orders = new ArrayList<>();
    CompletableFuture<String> answer;

    @Override
    public CompletionStage<List<Product>> products() {
      return products;
    }

    @Override
    public CompletionStage<?> place(Order order) {
      orders.add(order);
      answer = new CompletableFuture<>();
      return answer;
    }
  }
}
