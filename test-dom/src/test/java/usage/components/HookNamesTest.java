package usage.components;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useState;
import static dev.hookline.async.AsyncHooks.useFuture;
import static dev.hookline.element.ElementHooks.useElement;
import static dev.hookline.element.ElementHooks.useListener;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.function.Interceptor.useInterceptor;
import static dev.hookline.html.Html.p;
import static dev.hookline.signal.Signals.useSignal;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.render;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Hooks;
import dev.hookline.State;
import dev.hookline.async.ActionHooks;
import dev.hookline.async.AsyncHooks;
import dev.hookline.async.Loader;
import dev.hookline.async.TimerHooks;
import dev.hookline.element.BrowserHooks;
import dev.hookline.element.ChannelHooks;
import dev.hookline.element.Component;
import dev.hookline.element.ElementHooks;
import dev.hookline.element.FormHooks;
import dev.hookline.element.Prop;
import dev.hookline.element.Target;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.signal.Signals;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HookNamesTest {
  private static final Prop<Boolean> MORE = Prop.ofBoolean("more");

  private static State<Integer> useSearch() {
    return useState(0);
  }

  private static void useSometimes(boolean now) {
    useState(0);
    if (now) {
      useSignal(1);
    }
  }

  private static int useRunaway() {
    State<Integer> count = useState(0);
    useEffect(() -> count.update(n -> n + 1));
    return count.get();
  }

  static Stream<Method> builtInHooks() throws ClassNotFoundException {
    return Stream.of(
            Hooks.class,
            AsyncHooks.class,
            TimerHooks.class,
            ActionHooks.class,
            BrowserHooks.class,
            ChannelHooks.class,
            ElementHooks.class,
            FormHooks.class,
            Signals.class,
            Class.forName("dev.hookline.coroutines.CoroutineHooksKt"),
            Class.forName("dev.hookline.coroutines.UseFlowKt"))
        .flatMap(facade -> Stream.of(facade.getMethods()))
        .filter(method -> Modifier.isStatic(method.getModifiers()) && !method.isSynthetic())
        .filter(method -> method.getName().startsWith("use"));
  }

  @ParameterizedTest
  @MethodSource("builtInHooks")
  void everyBuiltInHookCanBeIntercepted(Method hook) {
    var intercepted = new IllegalStateException("intercepted");
    Component component =
        Component.named("x-any")
            .render(
                () -> {
                  useInterceptor(
                      hook.getName(),
                      call -> {
                        throw intercepted;
                      });
                  return p(String.valueOf(thrownBy(hook) == intercepted));
                });
    try (var screen = render(component)) {
      assertThat(screen.text()).isEqualTo("true");
    }
  }

  /** Kotlin checks for null before the call reaches the door, so its hooks get stand-ins. */
  private static Throwable thrownBy(Method hook) {
    Object[] arguments = Stream.of(hook.getParameterTypes()).map(HookNamesTest::anyOf).toArray();
    try {
      hook.invoke(null, arguments);
      return null;
    } catch (InvocationTargetException wrapper) {
      return wrapper.getCause();
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("The hook is public.", impossible);
    }
  }

  private static Object anyOf(Class<?> type) {
    if (type.isInterface() && !type.isSealed()) {
      return Proxy.newProxyInstance(
          type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> null);
    }
    return type == boolean.class ? (Object) true : type.isInstance(deps()) ? deps() : null;
  }

  @Test
  void anInterceptorCanSwapALoader() {
    Loader<String> fake = abort -> completedFuture("fake");
    try (var hook =
        renderHook(
            () -> {
              useInterceptor("useFuture", call -> call.with(1, fake).proceed());
              return useFuture(deps(), abort -> new CompletableFuture<String>()).orElse("none");
            })) {
      assertThat(hook.current()).isEqualTo("fake");
    }
  }

  @Test
  void anInterceptorDoesNotSeeThePartsOfAnotherHook() {
    List<Object> seen = new ArrayList<>();
    renderHook(
            () -> {
              useInterceptor(
                  "useLazyState",
                  call -> {
                    seen.add(call);
                    return call.proceed();
                  });
              return useSignal(1);
            })
        .close();
    assertThat(seen).isEmpty();
  }

  @Test
  void eachCallHasOneNameAndOneNumber() {
    Component component =
        Component.named("x-any")
            .props(MORE)
            .render(
                () -> {
                  useProp(MORE);
                  useListener(Target.HOST, EventType.named("click"), event -> {});
                  useEffect(deps(), () -> {});
                  return null;
                });
    try (var screen = render(component)) {
      assertThat(screen.trace().stream().filter(line -> line.contains("(hook")).distinct())
          .containsExactly("<x-any> ran useListener (hook 2)", "<x-any> ran useEffect (hook 3)");
    }
  }

  @Test
  void aHookThatKeepsNothingMayStillBeCalledInAConditionOrAHandler() {
    Component component =
        Component.named("x-any")
            .props(MORE)
            .render(
                () -> {
                  if (useProp(MORE).get()) {
                    useProp(MORE);
                  }
                  var box = Hooks.<Element>useRef();
                  useEffect(() -> assertThat(useElement(box, "b").get()).isNull());
                  return p("shown").ref(box);
                });
    try (var screen = render(component)) {
      screen.rerender(component.with(MORE, true));
      assertThat(screen.trace()).last().isEqualTo("<x-any> ran useEffect (hook 4)");
    }
  }

  @Test
  void aBrokenRuleNamesTheHookAndTheCustomHookAroundIt() {
    try (var hook = renderHook(false, HookNamesTest::callSometimes)) {
      assertThatThrownBy(() -> hook.rerender(true))
          .hasMessageContainingAll("useSignal as hook 2", "That call is in useSometimes.");
    }
    try (var hook = renderHook(true, HookNamesTest::callSometimes)) {
      assertThatThrownBy(() -> hook.rerender(false))
          .hasMessageContaining("without calling useSignal (hook 2)")
          .hasMessageContaining("That call is in useSometimes.");
    }
    assertThatThrownBy(() -> renderHook(HookNamesTest::useRunaway))
        .hasMessageFindingMatch("at HookNamesTest.java:\\d+, in useRunaway");
  }

  private static boolean callSometimes(boolean now) {
    useSometimes(now);
    return now;
  }

  @Test
  void strictModeNamesTheCustomHookInTheTrace() {
    try (var hook =
        setup()
            .strict()
            .renderHook(
                () -> {
                  useRef();
                  return useSearch();
                })) {
      hook.current().set(1);
      assertThat(hook.trace())
          .last()
          .asString()
          .contains("useState (hook 2, in useSearch) changed");
    }
  }
}
