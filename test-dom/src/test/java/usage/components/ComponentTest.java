package usage.components;

import static dev.hookline.Hooks.createContext;
import static dev.hookline.Hooks.useContext;
import static dev.hookline.Hooks.useId;
import static dev.hookline.Hooks.useProvider;
import static dev.hookline.element.ElementHooks.useEvent;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Context;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Emitter;
import dev.hookline.element.Prop;
import dev.hookline.html.EventType;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import usage.Pages;

class ComponentTest {
  private static final Prop<Integer> VALUE = Prop.ofInt("value").orElse(0).reflected();
  private static final EventType<Integer> RATE =
      EventType.<Integer>named("rate").bubbles().composed();

  private static final Component RATING =
      Component.named("star-rating")
          .props(VALUE)
          .shadow()
          .render(
              () -> {
                State<Integer> value = useProp(VALUE);
                Emitter<Integer> rate = useEvent(RATE);
                return div(
                    each(
                        List.of(1, 2, 3, 4, 5),
                        n ->
                            button(n <= value.get() ? "★" : "☆")
                                .key(n)
                                .attr("aria-label", n + " stars")
                                .onClick(
                                    event -> {
                                      value.set(n);
                                      rate.emit(n);
                                    })));
              });

  private final List<Object> log = new ArrayList<>();

  @Test
  void aPropThatTheComponentWritesHoldsUntilTheParentPassesAnother() {
    IntFunction<Node> page =
        stars -> div(RATING.with(VALUE, stars).on(RATE, event -> log.add(event.detail())));
    try (Screen screen = render(page.apply(3))) {
      screen.get(byRole(Role.BUTTON).named("4 stars")).click();
      screen.rerender(page.apply(3));
      assertThat(log).containsExactly(4);
      assertThat(screen.getAll(byText("★"))).hasSize(4);
      screen.rerender(page.apply(1));
      assertThat(Pages.markup(screen)).isEqualTo("<div><star-rating value=1></></>");
    }
  }

  @Test
  void whatTheParentSetsOnTheElementNeedsNoRender() {
    Component card =
        Component.named("x-card")
            .props(VALUE)
            .render(
                () -> {
                  log.add("render");
                  return text("own");
                });
    try (Screen screen = render(card)) {
      screen.rerender(card.with(VALUE, 0).id("a").children(text("given")));
      assertThat(Pages.markup(screen)).isEqualTo("<x-card id=a value=0>'own''given'</>");
      assertThat(log).hasSize(1);
    }
  }

  @Test
  void badDefinitionsAndUsesNameTheCause() {
    Prop<String> title = Prop.ofString("title").required();
    assertThatThrownBy(() -> Component.named("Rating")).hasMessageContaining("a hyphen");
    assertThatThrownBy(() -> RATING.with(title, "x"))
        .hasMessageStartingWith(
            "<star-rating> was given x for the prop title, which it does not declare.");
    Component heading = Component.hostless("Heading").props(title).render(() -> null);
    assertThatThrownBy(() -> render(heading))
        .hasMessageStartingWith("Heading was given no value for its required prop title.");
    assertThatThrownBy(() -> heading.id("a")).hasMessageStartingWith("Heading is hostless");
  }

  @Test
  void aComponentThatRendersItselfForeverIsStopped() {
    AtomicReference<Component> self = new AtomicReference<>();
    self.set(Component.named("x-deep").render(self::get));
    assertThatThrownBy(() -> render(self.get()))
        .hasMessageContaining("<x-deep> is nested more than");
  }

  @Test
  void falseZeroEmptyAndNullAreProvidedValues() {
    Context<Object> context = createContext("default");
    Prop<Object> provided = Prop.of("provided");
    Component reader =
        Component.hostless("Reader")
            .render(
                () -> {
                  log.add(useContext(context));
                  return null;
                });
    Component between =
        Component.hostless("Between")
            .render(
                () -> {
                  log.add("between");
                  return reader;
                });
    Component provider =
        Component.hostless("Provider")
            .props(provided)
            .render(
                () -> {
                  useProvider(context, useProp(provided).get());
                  return between;
                });
    try (Screen screen = render(reader)) {
      Stream.of(false, 0, "", null)
          .forEach(value -> screen.rerender(provider.with(provided, value)));
    }
    assertThat(log).containsExactly("default", "between", false, 0, "", null);
  }

  @Test
  void idsDifferAmongInstancesAndAgreeAmongRoots() {
    Component field =
        Component.hostless("Field")
            .render(
                () -> {
                  log.add(useId());
                  return null;
                });
    render(div(field, p(field), field)).close();
    render(div(field, p(field), field)).close();
    assertThat(log.subList(0, 3)).doesNotHaveDuplicates().isEqualTo(log.subList(3, 6));
  }
}
