package dev.hookline.bench;

import static dev.hookline.Hooks.*;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Explorer;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;

/** The workloads {@code dom-test}, {@code explore} and, as a process of its own, {@code cold}. */
public class TodoBenchmark {
  static final int ACTIONS = 20_000;

  private static final Component TODOS = Component.hostless("Todos").render(() -> todos(false));

  /** The form throws on a repeated item, since that is its key. The explorer would stop there. */
  private static final Component DISTINCT_TODOS =
      Component.hostless("Todos").render(() -> todos(true));

  public static void main(String[] arguments) {
    new TodoBenchmark().domTest();
  }

  @Benchmark
  public void domTest() {
    try (Screen screen = render(TODOS)) {
      screen.get(byLabel("New todo")).type("buy milk");
      screen.get(byRole(Role.BUTTON).named("Add")).click();
      assertEquals(11, screen.getAll(byRole(Role.LISTITEM)).size());
    }
  }

  @Benchmark
  public void explore() {
    // Each exploration prints a summary, which would end up among the report's lines.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    assertEquals(
        ACTIONS, Explorer.explore(() -> render(DISTINCT_TODOS)).budget(ACTIONS).run().actions());
  }

  private static Node todos(boolean ignoresRepeats) {
    State<List<String>> items =
        useLazyState(() -> IntStream.range(0, 10).mapToObj(i -> "item " + i).toList());
    State<String> draft = useState("");
    return form(
            label(text("New todo"), input().value(draft.get()).onInput(e -> draft.set(e.value()))),
            button("Add"),
            ul(each(items.get(), TodoBenchmark::item)))
        .onSubmit(
            event -> {
              event.preventDefault();
              if (!ignoresRepeats || !items.get().contains(draft.get())) {
                items.set(Stream.concat(items.get().stream(), Stream.of(draft.get())).toList());
              }
              draft.set("");
            });
  }

  private static Node item(String item) {
    return li(text(item), button("Remove " + item).attr("type", "button")).key(item);
  }
}
