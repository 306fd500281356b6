package usage.explorer;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.h2;
import static dev.hookline.html.Html.i;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.option;
import static dev.hookline.html.Html.output;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.select;
import static dev.hookline.html.Html.text;
import static dev.hookline.html.Html.ul;
import static dev.hookline.test.dom.DomTests.byCss;
import static org.assertj.core.api.Assertions.assertThat;
import static usage.explorer.Apps.app;
import static usage.explorer.Apps.appWithCalls;
import static usage.explorer.Apps.field;
import static usage.explorer.Apps.textOf;
import static usage.explorer.Apps.textsOf;
import static usage.explorer.Apps.with;
import static usage.explorer.Apps.without;

import dev.hookline.State;
import dev.hookline.test.dom.Explorer;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** More apps with planted bugs, of other kinds. */
final class OtherApps {
  static final List<Planted> ALL =
      List.of(
          new Planted("the fee is left out of the check for funds", 2, OtherApps::transfer),
          new Planted("closing a tab leaves the index behind", 2, OtherApps::tabs),
          new Planted("a failed save rolls back a later one", 4, OtherApps::likes),
          new Planted("an edit lands on the wrong row after a sort", 4, OtherApps::contacts),
          new Planted("the tenth name sorts before the second", 10, OtherApps::documents),
          new Planted("a month is added to the last of January", 3, OtherApps::subscription));

  private OtherApps() {}

  private static Explorer transfer(boolean bug) {
    return app(() -> {
          State<Integer> balance = useState(730);
          State<String> amount = useState("");
          return form(
                  field("Amount", "text", amount),
                  button("Send"),
                  p("Each transfer costs $2"),
                  output("Balance: " + balance.get()))
              .onSubmit(
                  event -> {
                    event.preventDefault();
                    int sent =
                        amount.get().matches("[0-9]{1,6}") ? Integer.parseInt(amount.get()) : 0;
                    if (sent > 0 && sent + (bug ? 0 : 2) <= balance.get()) {
                      balance.set(balance.get() - sent - 2);
                      amount.set("");
                    }
                  });
        })
        .always(
            "there is no overdraft",
            screen -> assertThat(textOf(screen, "output")).doesNotContain("-"));
  }

  private static Explorer tabs(boolean bug) {
    return app(
        () -> {
          State<List<String>> open = useState(List.of("main.c", "util.c", "notes.txt"));
          State<Integer> active = useState(0);
          return div(
              each(
                  open.get(),
                  file ->
                      div(
                              button(file)
                                  .attr("role", "tab")
                                  .onClick(event -> active.set(open.get().indexOf(file))),
                              button("×")
                                  .attr("aria-label", "Close " + file)
                                  .disabled(open.get().size() == 1)
                                  .onClick(
                                      event -> {
                                        int closed = open.get().indexOf(file);
                                        open.set(without(open.get(), file));
                                        if (closed == active.get()
                                            || (!bug && closed < active.get())) {
                                          active.set(Math.max(0, active.get() - 1));
                                        }
                                      }))
                          .key(file)),
              h2(open.get().get(active.get())));
        });
  }

  private static Explorer likes(boolean bug) {
    return appWithCalls(
            race -> {
              State<List<String>> liked = useState(List.of());
              State<List<String>> saved = useState(List.of());
              return div(
                  each(
                      List.of("Heron", "Otter", "Locked"),
                      photo ->
                          button("Like " + photo)
                              .disabled(liked.get().contains(photo))
                              .onClick(
                                  event -> {
                                    List<String> before = liked.get();
                                    liked.update(all -> with(all, photo));
                                    CompletableFuture<String> call =
                                        photo.equals("Locked")
                                            ? race.failingCall(
                                                "like " + photo, new IOException("403"))
                                            : race.call("like " + photo, photo);
                                    var unused =
                                        call.whenComplete(
                                            (result, error) -> {
                                              if (error == null) {
                                                saved.update(all -> with(all, photo));
                                              } else {
                                                liked.update(
                                                    all -> bug ? before : without(all, photo));
                                              }
                                            });
                                  })),
                  output(liked.get().size() + " liked"),
                  p(saved.get().size() + " liked"));
            })
        .onceSettled(
            "the page agrees with the server",
            screen -> assertThat(textOf(screen, "output")).isEqualTo(textOf(screen, "p")));
  }

  private static Explorer contacts(boolean bug) {
    record Contact(String name, String note) {}
    return app(() -> {
          State<List<Contact>> all =
              useState(Stream.of("Mo", "Al", "Zed").map(name -> new Contact(name, "")).toList());
          State<Integer> index = useState(-1);
          State<String> editing = useState("");
          return div(
              button("Sort")
                  .onClick(
                      event ->
                          all.set(
                              all.get().stream()
                                  .sorted(Comparator.comparing(Contact::name))
                                  .toList())),
              ul(
                  each(
                      all.get(),
                      contact ->
                          li(
                                  b(contact.name()),
                                  i(contact.note()),
                                  button("Edit")
                                      .onClick(
                                          event -> {
                                            index.set(all.get().indexOf(contact));
                                            editing.set(contact.name());
                                          }))
                              .key(contact.name()))),
              index.get() < 0
                  ? null
                  : form(
                          label(text("Note"), input().name("note").attr("required", true)),
                          button("Save"))
                      .onSubmit(
                          event -> {
                            event.preventDefault();
                            String name = bug ? all.get().get(index.get()).name() : editing.get();
                            Contact changed =
                                new Contact(
                                    name, editing.get() + ": " + event.formData().get("note"));
                            all.set(
                                all.get().stream()
                                    .map(old -> old.name().equals(name) ? changed : old)
                                    .toList());
                            index.set(-1);
                          }));
        })
        .always(
            "a note is about its contact",
            screen ->
                assertThat(screen.getAll(byCss("li")))
                    .allMatch(
                        row ->
                            textOf(row, "i").isEmpty()
                                || textOf(row, "i").startsWith(textOf(row, "b"))));
  }

  private static Explorer documents(boolean bug) {
    Comparator<Integer> order =
        bug ? Comparator.comparing(String::valueOf) : Comparator.naturalOrder();
    return app(() -> {
          State<List<Integer>> numbers = useState(List.of());
          State<Boolean> grid = useState(false);
          return div(
              button("New")
                  .onClick(event -> numbers.set(with(numbers.get(), numbers.get().size() + 1))),
              button("Delete newest")
                  .onClick(event -> numbers.set(without(numbers.get(), numbers.get().size()))),
              button("Delete all").onClick(event -> numbers.set(List.of())),
              button("Grid")
                  .attr("aria-pressed", grid.get())
                  .onClick(event -> grid.set(!grid.get())),
              ul(
                  each(
                      numbers.get().stream().sorted(order).toList(),
                      number -> li(text("Untitled "), b(String.valueOf(number))))));
        })
        .always(
            "the newest is last",
            screen ->
                assertThat(textsOf(screen, "b").stream().map(Integer::valueOf).toList())
                    .isSorted());
  }

  private static Explorer subscription(boolean bug) {
    return app(
        () -> {
          State<String> start = useState("");
          State<String> period = useState("Weekly");
          State<String> next = useState("");
          return form(
                  field("Start", "date", start),
                  label(
                      text("Period"),
                      select(option("Weekly"), option("Monthly"), option("Yearly"))
                          .value(period.get())
                          .onChange(event -> period.set(event.value()))),
                  button("Subscribe").disabled(start.get().length() != 10),
                  output(next.get()))
              .onSubmit(
                  event -> {
                    event.preventDefault();
                    LocalDate from = LocalDate.parse(start.get());
                    LocalDate due =
                        switch (period.get()) {
                          case "Weekly" -> from.plusWeeks(1);
                          case "Monthly" ->
                              bug
                                  ? from.withDayOfMonth(1)
                                      .plusMonths(1)
                                      .withDayOfMonth(from.getDayOfMonth())
                                  : from.plusMonths(1);
                          default -> from.plusYears(1);
                        };
                    next.set("Next payment: " + due);
                  });
        });
  }
}
