package usage.apidocs;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useFuture;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.a;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.p;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The most used methods throw the types that their doc comments name. */
class DocumentedExceptionsTest {
  private static final Component HOSTLESS = Component.hostless("Plain").render(() -> null);
  private static final Prop<String> UNDECLARED = Prop.ofString("name");

  @Test
  void hooks() {
    eachThrows(
        IllegalStateException.class,
        () -> useState(0),
        () -> useRef(),
        () -> useEffect(deps(), () -> {}),
        () -> useFuture(deps(), abort -> new CompletableFuture<>()),
        () -> onCleanup(() -> {}),
        () -> renderHook(() -> useProp(UNDECLARED)),
        () -> renderHook(DocumentedExceptionsTest::useEndlessRenders));
  }

  @Test
  void nodesAndComponents() {
    eachThrows(
        IllegalArgumentException.class,
        () -> Component.named("badge"),
        () -> Component.named("font-face"),
        () -> HOSTLESS.with(UNDECLARED, "Ada"),
        () -> render(Component.hostless("Reader").render(() -> p(useProp(UNDECLARED).get()))),
        () -> p("x").attr("two words", 1),
        () -> a("x").attr("href", "javascript:go()"));
    eachThrows(
        IllegalStateException.class,
        () -> HOSTLESS.attr("id", "a"),
        () -> HOSTLESS.onClick(event -> {}));
    eachThrows(
        NullPointerException.class,
        () -> Component.hostless(null),
        () -> Component.hostless("Empty").render(null),
        () -> button("x").onClick(null),
        () -> renderToString(null));
  }

  @Test
  void aHookUnderTest() {
    try (var hook = renderHook(0, initial -> useState(initial))) {
      eachThrows(NullPointerException.class, () -> hook.current().update(null));
      eachThrows(IllegalArgumentException.class, () -> hook.advance(Duration.ofSeconds(-1)));
      hook.unmount();
      eachThrows(IllegalStateException.class, () -> hook.rerender(1));
    }
    try (var hook = renderHook(() -> useFutureValue(deps(), abort -> new CompletableFuture<>()))) {
      eachThrows(AssertionError.class, hook::current);
    }
  }

  @Test
  void aScreen() {
    try (Screen screen = renderHtml("<p>a</p><p>b</p><input disabled><button hidden>c</button>")) {
      eachThrows(
          AssertionError.class,
          () -> screen.get(byText("missing")),
          () -> screen.get(byCss("p")),
          () -> screen.query(byCss("p")),
          () -> screen.find(byCss("p")),
          () -> screen.get(byCss("button")).click(),
          () -> screen.get(byCss("input")).type("x"),
          () -> screen.get(byText("a")).type("x"),
          () -> screen.get(byText("a")).press("Enter"));
      eachThrows(IllegalArgumentException.class, () -> byCss("p >"), () -> screen.press("Entr"));
      eachThrows(IllegalStateException.class, screen::status, screen::reload, screen::downloads);
      screen.unmount();
      eachThrows(IllegalStateException.class, () -> screen.rerender(p("x")));
    }
    eachThrows(
        NullPointerException.class,
        () -> renderHtml((String) null),
        () -> byRole(null),
        () -> byRole(Role.BUTTON).named((String) null),
        () -> byText((String) null),
        () -> byLabel((String) null));
  }

  private static int useEndlessRenders() {
    var count = useState(0);
    count.set(count.get() + 1);
    return count.get();
  }

  private static void eachThrows(Class<? extends Throwable> type, Executable... calls) {
    assertAll(Stream.of(calls).map(call -> () -> assertThrows(type, call)));
  }
}
