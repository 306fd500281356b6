package usage.explorer;

import static dev.hookline.Hooks.useState;
import static dev.hookline.element.BrowserHooks.useLocation;
import static dev.hookline.html.Html.a;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.h1;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.nav;
import static dev.hookline.html.Html.output;
import static dev.hookline.html.Html.text;
import static dev.hookline.html.Html.ul;
import static org.assertj.core.api.Assertions.assertThat;
import static usage.explorer.Apps.app;
import static usage.explorer.Apps.field;
import static usage.explorer.Apps.textOf;
import static usage.explorer.Apps.textsOf;
import static usage.explorer.Apps.with;
import static usage.explorer.Apps.without;

import dev.hookline.State;
import dev.hookline.element.Location;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Explorer;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Apps whose planted bugs need a certain value, key or address. */
final class InputApps {
  static final List<Planted> ALL =
      List.of(
          new Planted("an emptied number is parsed", 1, InputApps::tip),
          new Planted("foreign letters leave no slug", 2, InputApps::slug),
          new Planted("many digits overflow", 1, InputApps::quantity),
          new Planted("a preview cuts a surrogate pair", 1, InputApps::preview),
          new Planted("a stay ends before it starts", 1, InputApps::stay),
          new Planted("the arrow key passes the last option", 2, InputApps::menu),
          new Planted("Back leaves the old page showing", 2, InputApps::router),
          new Planted("a state shows only in classes", 5, InputApps::stars));

  private InputApps() {}

  private static Explorer tip(boolean bug) {
    return app(
        () -> {
          State<String> bill = useState("40");
          double amount = !bug && bill.get().isEmpty() ? 0 : Double.parseDouble(bill.get());
          return div(field("Bill", "number", bill), output("Tip: " + Math.round(amount * 0.15)));
        });
  }

  private static Explorer slug(boolean bug) {
    return app(() -> {
          State<String> title = useState("");
          State<String> address = useState("/draft");
          return div(
              field("Title", "text", title),
              button("Publish")
                  .disabled(title.get().codePoints().noneMatch(Character::isLetter))
                  .onClick(
                      event ->
                          address.set(
                              "/"
                                  + title
                                      .get()
                                      .replaceAll(bug ? "[^A-Za-z0-9]" : "[^\\p{L}0-9]", ""))),
              output(address.get()));
        })
        .always(
            "a post has an address of its own",
            screen -> assertThat(textOf(screen, "output")).isNotEqualTo("/"));
  }

  private static Explorer quantity(boolean bug) {
    return app(
        () -> {
          State<String> count = useState("");
          boolean valid = count.get().matches(bug ? "\\d+" : "\\d{1,6}");
          return div(
              field("Quantity", "text", count),
              output(valid ? "$" + 3L * Integer.parseInt(count.get()) : "Enter a number"));
        });
  }

  private static Explorer preview(boolean bug) {
    return app(() -> {
          State<String> message = useState("");
          String all = message.get();
          int end = Math.min(all.length(), 20);
          if (!bug && end > 0 && Character.isHighSurrogate(all.charAt(end - 1))) {
            end--;
          }
          return div(field("Message", "text", message), output(all.substring(0, end)));
        })
        .always(
            "the preview has only whole characters",
            screen ->
                assertThat(textOf(screen, "output").codePoints())
                    .noneMatch(point -> Character.getType(point) == Character.SURROGATE));
  }

  private static Explorer stay(boolean bug) {
    return app(() -> {
          State<LocalDate> from = useState(LocalDate.of(2031, 5, 10));
          State<LocalDate> to = useState(LocalDate.of(2031, 5, 14));
          BiFunction<LocalDate, Consumer<LocalDate>, Node> picker =
              (date, set) ->
                  input()
                      .type("date")
                      .value(date.toString())
                      .onInput(
                          event -> {
                            if (event.value().length() == 10) {
                              set.accept(LocalDate.parse(event.value()));
                            }
                          });
          return div(
              label(
                  text("Arrive"),
                  picker.apply(
                      from.get(),
                      date -> {
                        // The bug lets a stay start on the very day that it ends.
                        if (bug ? !date.isAfter(to.get()) : date.isBefore(to.get())) {
                          from.set(date);
                        }
                      })),
              label(
                  text("Leave"),
                  picker.apply(
                      to.get(),
                      date -> {
                        if (date.isAfter(from.get())) {
                          to.set(date);
                        }
                      })),
              output(String.valueOf(ChronoUnit.DAYS.between(from.get(), to.get()))));
        })
        .always(
            "a stay has a night",
            screen -> assertThat(Long.parseLong(textOf(screen, "output"))).isPositive());
  }

  private static Explorer menu(boolean bug) {
    List<String> fish = List.of("Bream", "Carp", "Perch", "Pike", "Roach", "Tench");
    return app(
        () -> {
          State<Integer> active = useState(0);
          String current = fish.get(active.get());
          return ul(each(
                  fish,
                  name ->
                      li(name).attr("role", "option").attr("aria-selected", name.equals(current))))
              .attr("role", "listbox")
              .attr("aria-label", "Fish")
              .attr("tabindex", 0)
              .onKeyDown(
                  event ->
                      active.set(
                          switch (event.key()) {
                            case "ArrowDown" ->
                                Math.min(active.get() + 1, fish.size() - (bug ? 0 : 1));
                            case "ArrowUp" -> Math.max(active.get() - 1, 0);
                            case "Home" -> 0;
                            case "End" -> fish.size() - 1;
                            default -> active.get();
                          }));
        });
  }

  private static Explorer router(boolean bug) {
    return app(() -> {
          Location here = useLocation();
          State<String> clicked = useState(here.path());
          return div(
              nav(
                  each(
                      List.of("/", "/news", "/about"),
                      path ->
                          a("Go to " + path)
                              .href(path)
                              .onClick(
                                  event -> {
                                    clicked.set(path);
                                    here.follow(event);
                                  }))),
              h1(bug ? clicked.get() : here.path()));
        })
        .always(
            "the page is the one in the address",
            screen -> assertThat(textOf(screen, "h1")).isEqualTo(screen.url().getPath()));
  }

  private static Explorer stars(boolean bug) {
    List<Integer> lamps = List.of(0, 1, 2, 3, 4, 5, 6, 7);
    return app(() -> {
          State<List<Integer>> lit = useState(List.of());
          return div(
              each(
                  lamps,
                  lamp -> {
                    boolean on = lit.get().contains(lamp);
                    return button("Favourite " + (char) ('A' + lamp))
                        .className(on ? "lit" : "dim")
                        .onClick(
                            event -> {
                              if (on) {
                                lit.set(without(lit.get(), lamp));
                              } else if (lit.get().size() < (bug ? 5 : 4)) {
                                lit.set(with(lit.get(), lamp));
                              }
                            });
                  }));
        })
        .always(
            "there are at most four favourites",
            screen -> assertThat(textsOf(screen, ".lit")).hasSizeLessThan(5));
  }
}
