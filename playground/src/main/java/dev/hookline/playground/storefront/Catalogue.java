package dev.hookline.playground.storefront;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.h2;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.ul;
import static dev.hookline.playground.storefront.ProductCard.PRODUCT_CARD;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The products that match a query. It suspends until they are loaded. */
final class Catalogue {
  static final Prop<Shop> SHOP = Prop.of("shop");
  static final Prop<String> QUERY = Prop.ofString("query");

  static final Component CATALOGUE =
      Component.named("shop-catalogue")
          .props(SHOP, QUERY)
          .shadow()
          .styles(Styles.BASE)
          .render(Catalogue::render);

  private Catalogue() {}

  private static Node render() {
    Shop shop = useProp(SHOP).get();
    String query = useProp(QUERY).get();
    // Kept here, so that a rating outlives a card that a search takes away.
    State<Map<String, Integer>> ratings = useState(Map.of());
    List<Product> products = useFutureValue(deps(shop), abort -> shop.products());

    List<Product> found = products.stream().filter(product -> product.matches(query)).toList();
    return fragment(
        div(
                h2("Catalogue").className("text-lg font-semibold"),
                p(found.size() + " of " + products.size() + " products")
                    .attr("role", "status")
                    .className("text-sm text-$color-quiet"))
            .className("mb-4 flex items-baseline justify-between"),
        found.isEmpty()
            ? p("Nothing matches “" + query + "”.").className("notice")
            : ul(each(found, product -> card(product, ratings)))
                .className("grid gap-4 sm:grid-cols-2 lg:gap-6 xl:grid-cols-3"));
  }

  private static Node card(Product product, State<Map<String, Integer>> ratings) {
    return li(PRODUCT_CARD
            .with(ProductCard.PRODUCT, product)
            .with(ProductCard.RATING, ratings.get().getOrDefault(product.id(), 0))
            .on(
                StarRating.RATE,
                event -> ratings.update(all -> with(all, product.id(), event.detail()))))
        .key(product.id())
        .className("grid");
  }

  private static Map<String, Integer> with(Map<String, Integer> ratings, String id, int stars) {
    Map<String, Integer> next = new HashMap<>(ratings);
    next.put(id, stars);
    return next;
  }
}
