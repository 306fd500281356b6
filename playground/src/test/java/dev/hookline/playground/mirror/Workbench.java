package dev.hookline.playground.mirror;

import static dev.hookline.Hooks.*;
import static dev.hookline.element.BrowserHooks.*;
import static dev.hookline.element.ElementHooks.*;
import static dev.hookline.html.Html.*;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Location;
import dev.hookline.element.Target;
import dev.hookline.html.Element;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.html.FormFile;
import dev.hookline.html.Node;
import java.util.function.Consumer;

/**
 * Uses all that passes between a page and a browser. It runs as an island, and its source as a
 * snippet.
 */
public final class Workbench {
  static final Component POINTER =
      Component.hostless("Pointer")
          .render(
              () -> {
                State<String> heard = useState("");
                State<Boolean> held = useState(false);
                Ref<Element> pad = useRef();
                useListener(
                    Target.DOCUMENT,
                    EventType.named("click"),
                    event -> {
                      if (event.target().tag().equals("body")) heard.set("outside");
                    });
                useListener(
                    Target.WINDOW, EventType.named("resize"), event -> heard.set("resized"));
                useListener(
                    Target.DOCUMENT, EventType.named("pointerup"), event -> held.set(false));
                var surface =
                    div("Pad")
                        .id("pad")
                        .ref(pad)
                        .attr("style", "width: 120px; height: 30px")
                        .onPointerDown(event -> held.set(true))
                        .onWheel(event -> heard.set("wheel " + event.mouse().wheelY()))
                        .onContextMenu(event -> heard.set(describe(event)));
                return div(
                    held.get()
                        ? surface.onPointerMove(event -> heard.set(describe(event)))
                        : surface,
                    output(heard.get()).id("pointer"),
                    output("held " + held.get()).id("held"),
                    output("keys " + usePressedKeys()).id("keys"));
              });

  static final Component EDITING =
      Component.hostless("Editing")
          .render(
              () -> {
                State<String> heard = useState("");
                Ref<Element> field = useRef();
                var copy = useCopyToClipboard();
                return div(
                    input()
                        .id("field")
                        .ref(field)
                        .attr("role", "combobox")
                        .onKeyDown(
                            event ->
                                heard.set(
                                    event.keyboard().code() + " " + event.keyboard().isRepeat()))
                        .onInput(
                            event ->
                                heard.set(
                                    event.keyboard().inputType()
                                        + " "
                                        + event.data()
                                        + " "
                                        + event.target().selection().start()))
                        .onPaste(
                            event -> {
                              event.preventDefault();
                              heard.set("pasted " + event.transfer().get("text/plain"));
                            }),
                    button("Select")
                        .onClick(
                            event -> {
                              heard.set("caret " + field.get().selection().start());
                              field.get().focus();
                              field.get().setSelection(1, 3);
                            }),
                    button("Copy").onClick(event -> copy.run("pike")),
                    output("copied " + copy.result() + " " + copy.error()).id("copied"),
                    output(heard.get()).id("editing"));
              });

  static final Component DRAGGING =
      Component.hostless("Dragging")
          .render(
              () -> {
                State<String> heard = useState("");
                Consumer<String> log = text -> heard.update(all -> all + text + ";");
                return div(
                    span("Fish ")
                        .id("fish")
                        .attr("draggable", "true")
                        .onDragStart(event -> event.transfer().set("text/x-fish", "pike"))
                        .onDragEnd(event -> log.accept("end")),
                    span("Rock ").id("rock").onDrop(event -> log.accept("rock")),
                    span("Net ")
                        .id("net")
                        .onDragOver(Event::preventDefault)
                        .onDrop(
                            event ->
                                log.accept(
                                    event.transfer().get("text/x-fish")
                                        + event.transfer().files().stream()
                                            .map(FormFile::text)
                                            .toList())),
                    output(heard.get()).id("dragging"));
              });

  static final Component LAYERS =
      Component.hostless("Layers")
          .render(
              () -> {
                State<String> heard = useState("");
                State<Boolean> locked = useState(true);
                Ref<Element> menu = useRef();
                Ref<Element> modal = useRef();
                return div(
                    button("Menu").attr("popovertarget", "menu"),
                    button("Show").onClick(event -> menu.get().showPopover()),
                    div(button("Hide").onClick(event -> menu.get().hidePopover()))
                        .id("menu")
                        .ref(menu)
                        .attr("popover", "auto")
                        .onToggle(
                            event ->
                                heard.set(
                                    "open " + (event.target().closest(":popover-open") != null))),
                    button("Modal").onClick(event -> modal.get().showModal()),
                    portal(
                        dialog(button("Stay"))
                            .id("modal")
                            .ref(modal)
                            .on(
                                EventType.named("cancel"),
                                event -> {
                                  if (locked.get()) event.preventDefault();
                                  locked.set(false);
                                  heard.set("cancel");
                                })
                            .onClose(event -> heard.set("closed"))),
                    output(heard.get()).id("layers"));
              });

  static final Component LAYOUT =
      Component.hostless("Layout")
          .render(
              () -> {
                State<Double> top = useState(0.0);
                State<Boolean> wide = useState(false);
                Ref<Element> list = useRef();
                Ref<Element> end = useRef();
                String facts =
                    "width "
                        + useSize(list).width()
                        + " end "
                        + useInView(end)
                        + " scrolled "
                        + (top.get() > 0)
                        + " dark "
                        + useMediaQuery("(prefers-color-scheme: dark)");
                return div(
                    div(div("Rows").attr("style", "height: 400px"), div("End").ref(end))
                        .ref(list)
                        .attr(
                            "style",
                            "overflow: auto; height: 40px; width: "
                                + (wide.get() ? 150 : 100)
                                + "px")
                        .onScroll(event -> top.set(event.target().scrollPosition().top())),
                    button("Last").onClick(event -> end.get().scrollIntoView()),
                    button("First")
                        .onClick(
                            event -> {
                              list.get().scrollTo(0, 0);
                              wide.set(true);
                            }),
                    output(facts).id("layout"));
              });

  public static final Component ROUTES =
      Component.hostless("Routes")
          .render(
              () -> {
                Location here = useLocation();
                return div(
                    a("Away").attr("href", "/away?to=sea").onClick(here::follow),
                    button("Swap").onClick(event -> here.replace("/swapped")),
                    button("Return").onClick(event -> here.back()),
                    a("Jump").attr("href", "#pad"),
                    output(here.path() + " " + here.query("to") + " #" + here.fragment())
                        .attr("class", "route"));
              });

  private Workbench() {}

  public static Node preview() {
    return div(ROUTES, POINTER, EDITING, DRAGGING, LAYERS, LAYOUT);
  }

  private static String describe(Event<?> event) {
    Event.Mouse mouse = event.mouse();
    Element.Bounds box = event.target().boundingBox();
    return "%s %s at %d of %.0f"
        .formatted(
            mouse.button(),
            mouse.isHeld(Event.Button.LEFT),
            Math.round(mouse.x() - box.x()),
            box.width());
  }
}
