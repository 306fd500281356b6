package usage.explorer;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useLatest;
import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.output;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.text;
import static dev.hookline.html.Html.ul;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byText;
import static org.assertj.core.api.Assertions.assertThat;
import static usage.explorer.Apps.app;
import static usage.explorer.Apps.appWithCalls;
import static usage.explorer.Apps.field;
import static usage.explorer.Apps.textOf;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.test.dom.Explorer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Apps whose planted bugs need timers, or calls that complete late. */
final class TimingApps {
  static final List<Planted> ALL =
      List.of(
          new Planted("a form is submitted twice", 4, TimingApps::checkout),
          new Planted("a stale response wins", 3, TimingApps::search),
          new Planted("a debounce outlives its dialog", 4, TimingApps::rename));

  private TimingApps() {}

  private static Explorer checkout(boolean bug) {
    return appWithCalls(
            race -> {
              State<Boolean> paying = useState(false);
              State<Integer> charges = useState(0);
              return div(
                  charges.get() > 0
                      ? p("Thank you")
                      : form(button(paying.get() ? "Paying" : "Pay").disabled(!bug && paying.get()))
                          .onSubmit(
                              event -> {
                                event.preventDefault();
                                paying.set(true);
                                var unused =
                                    race.call("charge", 1)
                                        .thenAccept(one -> charges.update(count -> count + one));
                              }),
                  output(String.valueOf(charges.get())));
            })
        .onceSettled(
            "the card is charged at most once",
            screen -> assertThat(textOf(screen, "output")).isIn("0", "1"));
  }

  private static Explorer search(boolean bug) {
    return appWithCalls(
            race -> {
              State<String> query = useState("");
              State<String> results = useState("");
              String wanted = query.get();
              useEffect(
                  deps(wanted),
                  () -> {
                    CompletableFuture<String> call = race.call("search " + wanted, wanted);
                    var unused = call.thenAccept(results::set);
                    onCleanup(
                        () -> {
                          if (!bug) {
                            call.cancel(false);
                          }
                        });
                  });
              return div(
                  field("Search", "search", query), p("Results").attr("data-for", results.get()));
            })
        .onceSettled(
            "the results are for the query",
            screen ->
                assertThat(screen.get(byText("Results")).attribute("data-for"))
                    .isEqualTo(screen.get(byLabel("Search")).value()));
  }

  private static Explorer rename(boolean bug) {
    return app(() -> {
          State<List<String>> files = useState(List.of("notes", "plan"));
          State<Integer> open = useState(-1);
          Supplier<Integer> editing = useLatest(open.get());
          Ref<Future<?>> save = useRef(CompletableFuture.completedFuture(null));
          ScheduledExecutorService scheduler = useScheduler();
          Consumer<String> rename =
              name -> {
                List<String> renamed = new ArrayList<>(files.get());
                renamed.set(editing.get(), name);
                files.set(renamed);
              };
          if (open.get() < 0) {
            return ul(
                each(
                    List.of(0, 1),
                    index ->
                        li(
                            text(files.get().get(index)),
                            button("Rename").onClick(event -> open.set(index)))));
          }
          return div(
                  label(
                      text("Name"),
                      input()
                          .onInput(
                              event -> {
                                String name = event.value();
                                save.get().cancel(false);
                                save.set(
                                    scheduler.schedule(
                                        () -> rename.accept(name), 400, TimeUnit.MILLISECONDS));
                              })),
                  button("Close")
                      .onClick(
                          event -> {
                            open.set(-1);
                            if (!bug) {
                              save.get().cancel(false);
                            }
                          }))
              .attr("role", "dialog");
        })
        .onceSettled("the page is not blank", screen -> assertThat(screen.text()).isNotBlank());
  }
}
