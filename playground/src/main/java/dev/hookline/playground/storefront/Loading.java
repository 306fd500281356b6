package dev.hookline.playground.storefront;

import static dev.hookline.Hooks.useErrorBoundary;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.suspense;

import dev.hookline.ErrorBoundary;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;

/** Stands in for the catalogue while it loads, and offers another try if it fails. */
final class Loading {
  static final Prop<Node> CONTENT = Prop.of("content");

  static final Component LOADING =
      Component.hostless("Loading").props(CONTENT).render(Loading::render);

  private static final System.Logger LOG = System.getLogger(Loading.class.getName());

  private Loading() {}

  private static Node render() {
    Node content = useProp(CONTENT).get();
    ErrorBoundary boundary =
        useErrorBoundary(
            error -> LOG.log(System.Logger.Level.WARNING, "The catalogue failed.", error));
    if (boundary.error() == null) {
      return suspense(
          p("Loading the catalogue…").attr("role", "status").className("notice"), content);
    }
    return div(
            p("The catalogue could not be loaded.").attr("role", "alert").className("mb-4"),
            button("Try again").className("button").onClick(event -> boundary.reset()))
        .className("notice");
  }
}
