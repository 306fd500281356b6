package usage;

import static dev.hookline.Hooks.createContext;
import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.runHook;
import static dev.hookline.Hooks.useContext;
import static dev.hookline.Hooks.useLazyState;
import static dev.hookline.Hooks.useState;
import static dev.hookline.Hooks.useSyncExternalStore;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.text;
import static dev.hookline.signal.Signals.atom;
import static dev.hookline.signal.Signals.useComputed;
import static dev.hookline.signal.Signals.useWatch;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.Context;
import dev.hookline.HookRoot;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.signal.Atom;
import dev.hookline.test.dom.Screen;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What is left after unmounting. {@code -Psoak} runs the full counts under a 256 MB heap. */
@Tag("soak")
class LeakTest {
  private static final int FACTOR = Integer.getInteger("soak.factor", 1);
  private static final long SLACK_BYTES = 4 << 20;
  private static final Context<String> THEME = createContext("none");

  private final Atom<Integer> shared = atom(0);
  private final List<Runnable> store = new ArrayList<>();

  /** Reads one of everything that outlives it. */
  private Object useEverything() {
    useContext(THEME);
    useSyncExternalStore(
        deps(),
        listener -> {
          store.add(listener);
          return () -> store.remove(listener);
        },
        () -> 0);
    useWatch(deps(), shared::get);
    useComputed(deps(), () -> shared.get() + 1).get();
    return useLazyState(() -> new byte[1_000]).get();
  }

  @Test
  void anUnmountedComponentCanBeCollectedWhileWhatItReadLivesOn() {
    List<Reference<Object>> states = new ArrayList<>();
    Component reader =
        Component.named("x-reader")
            .render(
                () -> {
                  states.add(new WeakReference<>(useEverything()));
                  return button("x").onClick(event -> {});
                });
    Component provider = Component.provider("x-theme", THEME, Prop.ofString("theme"));
    try (Screen screen = render(provider.children(reader))) {
      screen.get(byText("x")).click();
      screen.rerender(provider);
      // The trace names components, but must not keep them.
      assertThat(screen.trace().toString()).contains("<x-reader>");
      System.gc();
      assertThat(states).isNotEmpty().allMatch(state -> state.refersTo(null));
    }
  }

  @Test
  void manyHookMountsLeaveHeapAndThreadsFlat() {
    assertFlat(10_000 * FACTOR, () -> renderHook(this::useEverything).close());
  }

  @Test
  void manyScreensLeaveHeapAndThreadsFlat() {
    Component form =
        Component.named("x-form")
            .shadow()
            .styles("p { color: red }")
            .render(
                () -> {
                  useEverything();
                  return label(text("Name"), input());
                });
    assertFlat(
        500 * FACTOR,
        () -> {
          try (Screen screen = render(form)) {
            screen.get(byLabel("Name")).type("a");
          }
        });
  }

  @Test
  void idleRootsNeedNoThreadEach() {
    long threads = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
    var roots = new ArrayDeque<HookRoot<State<Integer>>>();
    while (roots.size() < 1_000 * FACTOR) {
      roots.add(runHook(() -> useState(0)));
    }
    assertThat(roots).allMatch(root -> root.current().get() == 0);
    assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - threads)
        .isLessThan(20 + Runtime.getRuntime().availableProcessors());
    // A closed root holds a stack trace, so each is dropped at once.
    while (!roots.isEmpty()) {
      roots.remove().close();
    }
  }

  private static void assertFlat(int times, Runnable once) {
    once.run();
    long heap = liveBytes();
    long threadsStarted = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
    for (int i = 0; i < times; i++) {
      once.run();
    }
    assertThat(liveBytes()).isLessThan(heap + SLACK_BYTES);
    assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount())
        .isLessThan(threadsStarted + 5);
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
