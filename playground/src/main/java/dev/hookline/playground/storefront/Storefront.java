package dev.hookline.playground.storefront;

import static dev.hookline.Hooks.useState;
import static dev.hookline.async.TimerHooks.useDebouncedValue;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.h1;
import static dev.hookline.html.Html.header;
import static dev.hookline.html.Html.host;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.main;
import static dev.hookline.html.Html.option;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.select;
import static dev.hookline.playground.storefront.CartContext.useCartProvider;
import static dev.hookline.playground.storefront.CartPanel.CART_PANEL;
import static dev.hookline.playground.storefront.Catalogue.CATALOGUE;
import static dev.hookline.playground.storefront.Loading.LOADING;
import static java.time.Duration.ofMillis;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;
import java.time.Duration;

/** The whole shop. It holds the cart, the search and the theme. */
final class Storefront {
  static final Duration SEARCH_PAUSE = ofMillis(250);

  private static final Prop<Shop> SHOP = Prop.of("shop");

  private static final Component STOREFRONT =
      Component.named("shop-front")
          .props(SHOP)
          .shadow()
          .styles(Styles.THEME, Styles.BASE)
          .render(Storefront::render);

  private Storefront() {}

  static Node of(Shop shop) {
    return STOREFRONT.with(SHOP, shop);
  }

  private static Node render() {
    Shop shop = useProp(SHOP).get();
    State<String> theme = useState("auto");
    State<String> typed = useState("");
    String query = useDebouncedValue(typed.get().strip(), SEARCH_PAUSE);
    useCartProvider();

    Node catalogue = CATALOGUE.with(Catalogue.SHOP, shop).with(Catalogue.QUERY, query);
    Node content =
        main(
                div(LOADING.with(Loading.CONTENT, catalogue)).className("min-w-0 flex-1"),
                CART_PANEL
                    .with(CartPanel.SHOP, shop)
                    .className("md:sticky md:top-6 md:w-64 md:self-start lg:w-88"))
            .className("mx-auto max-w-7xl flex flex-col gap-6 p-6 md:flex-row lg:gap-8");
    return host(div(masthead(typed, theme), content)
            .className("min-h-screen bg-$color-page text-$color-text"))
        .attr("theme", theme);
  }

  private static Node masthead(State<String> typed, State<String> theme) {
    Node brand =
        div(
                h1("Hook & Line").className("text-2xl font-bold font-serif"),
                p("Tackle for quiet mornings").className("text-sm text-$color-quiet"))
            .className("mr-auto");
    Node searchBox =
        input()
            .type("search")
            .attr("aria-label", "Search")
            .placeholder("Search the catalogue")
            .className("field w-64 lg:w-88")
            .value(typed.get())
            .onInput(event -> typed.set(event.value()));
    Node themes =
        select(
                option("System theme").attr("value", "auto"),
                option("Light").attr("value", "light"),
                option("Dark").attr("value", "dark"))
            .attr("aria-label", "Theme")
            .className("field")
            .value(theme.get())
            .onChange(event -> theme.set(event.value()));
    return header(
            div(brand, searchBox, themes)
                .className("mx-auto max-w-7xl flex flex-wrap items-center gap-3 px-6 py-4"))
        .className("border-b border-$color-line bg-$color-surface");
  }
}
