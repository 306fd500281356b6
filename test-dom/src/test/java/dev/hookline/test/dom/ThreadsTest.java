package dev.hookline.test.dom;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.button;
import static dev.hookline.test.dom.DomTests.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.State;
import dev.hookline.element.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThreadsTest {
  @Test
  void sixteenThreadsEachUseFiveHundredScreensAndLeaveNoThreadBehind() throws Exception {
    // A thread joins the group of the one that starts it, so other tests' threads do not count.
    ThreadGroup group = new ThreadGroup("screens");
    List<FutureTask<Void>> tasks = new ArrayList<>();
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      String prefix = "x-" + i + "-";
      FutureTask<Void> task =
          new FutureTask<>(() -> IntStream.range(0, 500).forEach(n -> use(prefix + n)), null);
      tasks.add(task);
      threads.add(new Thread(group, task));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    for (FutureTask<Void> task : tasks) {
      task.get();
    }
    assertThat(group.activeCount()).isZero();
  }

  private static void use(String tag) {
    Component counter =
        Component.named(tag)
            .shadow()
            .render(
                () -> {
                  State<Integer> count = useState(0);
                  return button(tag + " " + count.get()).onClick(event -> count.update(n -> n + 1));
                });
    try (Screen screen = render(counter);
        Screen parsed =
            renderHtml("<%s><template shadowrootmode=open><input></template>".formatted(tag))) {
      screen.get(byRole(Role.BUTTON)).click();
      assertThat(screen.text()).isEqualTo(tag + " 1");
      parsed.get(byRole(Role.TEXTBOX)).type("a");
      assertThat(parsed.get(byDisplayValue("a"))).isEqualTo(parsed.focused());
      assertThat(parsed.page().getBody().getFirstElementChild().getTagName()).isEqualTo(tag);
    }
  }
}
