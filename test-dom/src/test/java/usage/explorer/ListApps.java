package usage.explorer;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.b;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.i;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.ol;
import static dev.hookline.html.Html.output;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.table;
import static dev.hookline.html.Html.tbody;
import static dev.hookline.html.Html.td;
import static dev.hookline.html.Html.text;
import static dev.hookline.html.Html.tr;
import static dev.hookline.html.Html.ul;
import static dev.hookline.test.dom.DomTests.byText;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static usage.explorer.Apps.app;
import static usage.explorer.Apps.field;
import static usage.explorer.Apps.textOf;
import static usage.explorer.Apps.textsOf;
import static usage.explorer.Apps.with;
import static usage.explorer.Apps.without;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.TypedComponent;
import dev.hookline.html.Event;
import dev.hookline.test.dom.Explorer;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Lists and tables with planted bugs. */
final class ListApps {
  static final List<Planted> ALL =
      List.of(
          new Planted("a coupon outlives its minimum", 3, ListApps::coupon),
          new Planted("rows are keyed by index", 5, ListApps::guests),
          new Planted("a delete empties the last page", 3, ListApps::pages),
          new Planted("an id is used twice", 4, ListApps::invoice),
          new Planted("a drag to the end overshoots", 1, ListApps::playlist),
          new Planted("select all reaches hidden rows", 2, ListApps::inbox),
          new Planted("redo survives an edit", 3, ListApps::drawing));

  private record Product(String name, int price) {}

  private record Guest(int id, String name) {}

  private record GuestProps(Guest guest, Runnable remove) {}

  private static final TypedComponent<GuestProps> GUEST =
      Component.hostless("Guest")
          .renderWith(
              props -> {
                String name = props.guest().name();
                State<String> badge = useState(name);
                return li(
                    b(name),
                    i(badge.get()),
                    button("Remove " + name).onClick(event -> props.remove().run()));
              });

  private ListApps() {}

  private static Explorer coupon(boolean bug) {
    List<Product> products =
        List.of(new Product("Pen", 4), new Product("Book", 12), new Product("Lamp", 25));
    return app(() -> {
          State<List<Product>> cart = useState(List.of());
          State<Boolean> coupon = useState(false);
          int subtotal = cart.get().stream().mapToInt(Product::price).sum();
          int total = subtotal - (coupon.get() && (bug || subtotal >= 20) ? 10 : 0);
          return div(
              each(
                  products,
                  product ->
                      p(
                          button("Add " + product.name())
                              .onClick(event -> cart.set(with(cart.get(), product))),
                          button("Remove " + product.name())
                              .disabled(!cart.get().contains(product))
                              .onClick(event -> cart.set(without(cart.get(), product))))),
              button("Take $10 off")
                  .disabled(coupon.get() || subtotal < 20)
                  .onClick(event -> coupon.set(true)),
              output((total < 0 ? "-$" : "$") + Math.abs(total)));
        })
        .always(
            "the total is never negative",
            screen -> assertThat(screen.text()).doesNotContain("-$"));
  }

  private static Explorer guests(boolean bug) {
    return app(() -> {
          State<List<Guest>> guests = useState(List.of());
          State<Integer> nextId = useState(0);
          State<String> draft = useState("");
          return div(
              form(field("Guest", "text", draft), button("Invite"))
                  .onSubmit(
                      event -> {
                        event.preventDefault();
                        if (!draft.get().isBlank()) {
                          guests.set(with(guests.get(), new Guest(nextId.get(), draft.get())));
                          nextId.update(id -> id + 1);
                          draft.set("");
                        }
                      }),
              ul(
                  each(
                      guests.get(),
                      guest ->
                          GUEST
                              .with(
                                  new GuestProps(
                                      guest, () -> guests.set(without(guests.get(), guest))))
                              .key(bug ? guests.get().indexOf(guest) : guest.id()))));
        })
        .always(
            "each badge has its guest's name",
            screen -> assertThat(textsOf(screen, "li i")).isEqualTo(textsOf(screen, "li b")));
  }

  private static Explorer pages(boolean bug) {
    return app(() -> {
          State<List<Integer>> orders = useState(IntStream.rangeClosed(101, 111).boxed().toList());
          State<Integer> wanted = useState(0);
          int last = Math.max(0, (orders.get().size() - 1) / 5);
          int page = bug ? wanted.get() : Math.min(wanted.get(), last);
          return div(
              table(
                  tbody(
                      each(
                          orders.get().stream().skip(5L * page).limit(5).toList(),
                          order ->
                              tr(
                                      td("Order " + order),
                                      td(
                                          button("Delete")
                                              .onClick(
                                                  event ->
                                                      orders.set(without(orders.get(), order)))))
                                  .key(order)))),
              orders.get().isEmpty() ? p("No orders") : null,
              button("Previous").disabled(page == 0).onClick(event -> wanted.set(page - 1)),
              button("Next").disabled(page >= last).onClick(event -> wanted.set(page + 1)));
        })
        .always(
            "a page has rows, or says that there are none",
            screen -> assertThat(textsOf(screen, "tr, p")).isNotEmpty());
  }

  private static Explorer invoice(boolean bug) {
    return app(
        () -> {
          State<List<Integer>> lines = useState(List.of());
          State<Integer> added = useState(0);
          return div(
              button("Add line")
                  .onClick(
                      event -> {
                        lines.set(with(lines.get(), 1 + (bug ? lines.get().size() : added.get())));
                        added.update(count -> count + 1);
                      }),
              ol(
                  each(
                      lines.get(),
                      id ->
                          li(
                                  text("Line " + id),
                                  button("Remove")
                                      .onClick(event -> lines.set(without(lines.get(), id))))
                              .key(id))));
        });
  }

  private static Explorer playlist(boolean bug) {
    return app(() -> {
          State<List<String>> songs = useState(List.of("Intro", "River", "Reeds", "Weir", "Outro"));
          return ol(
              each(
                  songs.get(),
                  song ->
                      li(song)
                          .key(song)
                          .attr("draggable", "true")
                          .onDragStart(event -> event.transfer().set("text/plain", song))
                          .onDragOver(Event::preventDefault)
                          .onDrop(
                              event -> {
                                String moved = event.transfer().get("text/plain");
                                int to = songs.get().indexOf(song);
                                boolean down = songs.get().indexOf(moved) < to;
                                List<String> next = without(songs.get(), moved);
                                next.add(bug && down ? to + 1 : to, moved);
                                songs.set(next);
                              })));
        })
        .always("no song is lost", screen -> assertThat(textsOf(screen, "li")).hasSize(5));
  }

  private static Explorer inbox(boolean bug) {
    List<String> mails = List.of("Invoice", "Holiday photos", "Lunch", "Minutes");
    return app(() -> {
          State<String> filter = useState("");
          State<List<String>> ticked = useState(List.of());
          List<String> shown = mails.stream().filter(mail -> mail.contains(filter.get())).toList();
          List<String> selected =
              ticked.get().stream().filter(mail -> bug || shown.contains(mail)).toList();
          return div(
              field("Filter", "search", filter),
              button("Select all").onClick(event -> ticked.set(mails)),
              button("Select none").onClick(event -> ticked.set(List.of())),
              ul(
                  each(
                      shown,
                      mail ->
                          li(mail)
                              .key(mail)
                              .className(selected.contains(mail) ? "selected" : null))),
              output(selected.size() + " selected"));
        })
        .always(
            "the count is of the rows that show as selected",
            screen ->
                assertThat(textOf(screen, "output"))
                    .isEqualTo(textsOf(screen, ".selected").size() + " selected"));
  }

  private static Explorer drawing(boolean bug) {
    return app(() -> {
          State<List<String>> done = useState(List.of());
          State<List<String>> undone = useState(List.of());
          State<String> status = useState("Ready");
          BiConsumer<State<List<String>>, State<List<String>>> move =
              (from, to) -> {
                int last = from.get().size() - 1;
                to.set(with(to.get(), from.get().get(last)));
                from.set(from.get().subList(0, last));
                status.set("Moved through the history");
              };
          return div(
              each(
                  List.of("Circle", "Square"),
                  shape ->
                      button(shape)
                          .onClick(
                              event -> {
                                done.set(with(done.get(), shape));
                                status.set("Drawn");
                                if (!bug) {
                                  undone.set(List.of());
                                }
                              })),
              button("Undo")
                  .disabled(done.get().isEmpty())
                  .onClick(event -> move.accept(done, undone)),
              button("Redo")
                  .disabled(undone.get().isEmpty())
                  .onClick(event -> move.accept(undone, done)),
              p(String.join(", ", done.get())),
              output(status.get()));
        })
        .always(
            "there is nothing to redo after drawing",
            screen ->
                assertFalse(
                    textOf(screen, "output").equals("Drawn")
                        && screen.get(byText("Redo")).isEnabled()));
  }
}
