package dev.hookline.playground.storefront;

import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.article;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.h3;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.raw;
import static dev.hookline.html.Html.span;
import static dev.hookline.html.Html.strong;
import static dev.hookline.playground.storefront.CartContext.useCart;
import static dev.hookline.playground.storefront.StarRating.STAR_RATING;

import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;

/** A product, to rate and to put in the cart. */
final class ProductCard {
  static final Prop<Product> PRODUCT = Prop.of("product");
  static final Prop<Integer> RATING = Prop.ofInt("rating");

  static final Component PRODUCT_CARD =
      Component.named("product-card")
          .props(PRODUCT, RATING)
          .shadow()
          .styles(Styles.BASE)
          .render(ProductCard::render);

  private ProductCard() {}

  private static Node render() {
    Product product = useProp(PRODUCT).get();
    int rating = useProp(RATING).get();
    CartContext shared = useCart();
    int inCart = shared.cart().quantityOf(product);

    Node badge =
        span(inCart + " in cart")
            .className(
                "absolute left-2 top-2 rounded-full bg-$color-surface px-2 py-1 text-xs font-semibold");
    Node picture =
        div(raw(product.picture()), inCart > 0 ? badge : null)
            .className("relative bg-$color-water text-$color-ink");
    Node add =
        button("Add to cart")
            .attr("aria-label", "Add to cart: " + product.name())
            .className("button")
            .onClick(event -> shared.add(product, 1));
    Node details =
        div(
                h3(product.name()).className("font-semibold"),
                p(product.about()).className("flex-1 text-sm text-$color-quiet"),
                STAR_RATING
                    .with(StarRating.LABEL, "Rate " + product.name())
                    .with(StarRating.VALUE, rating),
                div(strong(product.price().formatted()), add)
                    .className("mt-2 flex flex-wrap items-center gap-2 justify-between"))
            .className("flex flex-1 flex-col gap-1 p-4");
    return article(picture, details).className("panel h-full flex flex-col overflow-hidden");
  }
}
