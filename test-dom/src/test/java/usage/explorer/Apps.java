package usage.explorer;

import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.byCss;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.TypedComponent;
import dev.hookline.html.Node;
import dev.hookline.test.dom.DomTests;
import dev.hookline.test.dom.Explorer;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Searchable;
import dev.hookline.test.race.Race;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What the apps with planted bugs share. */
final class Apps {
  private Apps() {}

  static Explorer app(Supplier<Node> render) {
    Component component = Component.hostless("App").render(render);
    return Explorer.explore(() -> DomTests.render(component));
  }

  static Explorer appWithCalls(Function<Race, Node> render) {
    TypedComponent<Race> component = Component.hostless("App").renderWith(render);
    return Explorer.exploreWithCalls(race -> DomTests.render(component.with(race)));
  }

  static Node field(String name, String type, State<String> state) {
    return label(
        text(name),
        input().type(type).value(state.get()).onInput(event -> state.set(event.value())));
  }

  static <T> List<T> with(List<T> items, T item) {
    return Stream.concat(items.stream(), Stream.of(item)).toList();
  }

  static <T> List<T> without(List<T> items, T item) {
    List<T> rest = new ArrayList<>(items);
    rest.remove(item);
    return rest;
  }

  static String textOf(Searchable within, String selector) {
    return within.get(byCss(selector)).text();
  }

  static List<String> textsOf(Searchable within, String selector) {
    return within.getAll(byCss(selector)).stream().map(PageElement::text).toList();
  }
}
