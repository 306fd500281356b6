package dev.hookline.test.dom.internal.explore;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.stream.Collectors;
import dev.hookline.test.dom.internal.forms.Constraints;
import java.util.Deque;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.forms.Forms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import dev.hookline.test.dom.internal.page.Page;
import java.util.Set;
import dev.hookline.test.internal.explore.Sight;
import java.util.stream.Stream;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.internal.explore.Wordings;

/** One look at a page: its controls, its texts, and the {@link Sight} that they make. */
public final class Survey {
  private static final List<String> STATE_ATTRIBUTES =
      List.of(
          "aria-checked",
          "aria-current",
          "aria-disabled",
          "aria-expanded",
          "aria-invalid",
          "aria-pressed",
          "aria-selected");

  /** Enough of an element's text to tell it from its neighbours. */
  private static final int LONGEST_NAME = 60;

  private final Page page;
  private final Wordings wordings;
  private final Set<TreeElement> avoided;
  private final List<Control> controls = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final Map<Long, Integer> counts = new HashMap<>();
  private final Sight sight = new Sight();
  private final int global;

  /** Looks at everything that is shown, apart from what is in {@code avoided}. */
  public Survey(Page page, Wordings wordings, Set<TreeElement> avoided) {
    this.page = page;
    this.wordings = wordings;
    this.avoided = avoided;
    global = Interest.of(page.events().document()) | Interest.of(page.events().window());
    FlatTree.walk(page.body(), new Walk());
  }

  public Sight sight() {
    return sight;
  }

  /** The control in this place, if there is one of its kind. */
  public @Nullable Control at(Step.Place place) {
    Control found = null;
    for (Control control : controls) {
      if (control.place().kind() == place.kind() && control.place().index() <= place.index()) {
        found = control;
      }
    }
    return found;
  }

  /** The texts and the controls, one a line. */
  public String describe() {
    Stream<String> states =
        controls.stream()
            .map(it -> it.describe() + (it.isField() ? " holding \"" + it.value() + '"' : ""));
    return Stream.concat(texts.stream(), states).collect(Collectors.joining("\n"));
  }

  Page page() {
    return page;
  }

  List<Control> controls() {
    return controls;
  }

  List<String> texts() {
    return texts;
  }

  /** The {@link Interest}s of the listeners on the document and the window. */
  int global() {
    return global;
  }

  /** The controls that are in the markup, whether or not they are shown. */
  List<Control> controlsInMarkup() {
    return FlatTree.descendants(page.body(), element -> Control.Sort.of(element) != null).stream()
        .filter(element -> FlatTree.closest(element, avoided::contains) == null)
        .map(
            element -> {
              Control.Sort sort = Objects.requireNonNull(Control.Sort.of(element));
              String name = nameOf(element, sort);
              return new Control(element, sort, name, new Step.Place(kindOf(sort, name), 0), 0, 0);
            })
        .toList();
  }

  private void add(TreeElement element, Control.Sort sort, int own, int heard) {
    String name = nameOf(element, sort);
    // The text of a clickable box changes with all that is in it, so it says nothing of its kind.
    boolean isBox = sort == Control.Sort.OTHER && !element.childElements().isEmpty();
    long kind = kindOf(sort, isBox ? element.tag() : name);
    Step.Place place = new Step.Place(kind, counts.merge(kind, 1, Integer::sum) - 1);
    Control control = new Control(element, sort, name, place, own, heard);
    controls.add(control);
    if (sort != Control.Sort.OTHER) {
      sight.addLandmark(kind);
    }
    sight.addTrait(Sight.mix(kind, stateOf(control)));
    sight.addDetail(name.hashCode());
  }

  private long kindOf(Control.Sort sort, String name) {
    return Sight.mix(sort.ordinal(), wordings.of(name).words());
  }

  private static String nameOf(TreeElement element, Control.Sort sort) {
    if (sort == Control.Sort.OTHER) {
      return Descriptions.shorten(FlatTree.text(element), LONGEST_NAME);
    }
    String name = AccessibleNames.of(element);
    return name.isBlank() ? element.attributeOrEmpty("name") : name;
  }

  private long stateOf(Control control) {
    TreeElement element = control.element();
    long state = element.has("disabled") ? 1 : 0;
    if (element.hasAttributes()) {
      for (String attribute : STATE_ATTRIBUTES) {
        state = 31 * state + element.attributeOrEmpty(attribute).hashCode();
      }
    }
    if (!control.isField()) {
      return state;
    }
    String value =
        control.sort() == Control.Sort.CHECK
            ? String.valueOf(Forms.isChecked(element))
            : control.value();
    sight.addDetail(value.hashCode());
    return Sight.mix(
        state,
        switch (control.sort()) {
          case CHECK, SELECT -> value.hashCode();
          default -> value.isEmpty() ? 0 : Constraints.isInvalid(element) ? 1 : 2;
        });
  }

  /** One open element of the walk. */
  private record Level(TreeElement element, int heard, boolean isInControl) {}

  private final class Walk implements FlatTree.Visitor {
    private final Deque<Level> open = new ArrayDeque<>();
    private boolean hasBareText;

    Walk() {
      open.push(new Level(page.body(), Interest.of(page.body().handleIfAny()), false));
    }

    @Override
    public boolean enter(TreeElement element) {
      if (avoided.contains(element) || page.styles().isUndisplayed(element)) {
        return false;
      }
      Level above = open.element();
      int own = Interest.of(element.handleIfAny());
      int heard = above.heard | own;
      Control.Sort sort = Control.Sort.of(element);
      if (sort == null && isWorthTrying(element, own, above)) {
        add(element, Control.Sort.OTHER, own, heard);
      } else if (sort != null) {
        add(element, sort, own, heard);
      }
      if (element.is("select") || element.is("textarea")) {
        return false;
      }
      open.push(new Level(element, heard, above.isInControl || sort != null));
      return true;
    }

    @Override
    public void text(String text) {
      if (text.isBlank()) {
        return;
      }
      TreeElement parent = open.element().element;
      long wording = wordings.of(text).withNumbers();
      texts.add(text);
      sight.addTrait(wording);
      sight.addDetail(text.hashCode());
      if (isHeading(parent)) {
        sight.addLandmark(wording);
      }
    }

    @Override
    public void leave(TreeElement element) {
      open.pop();
    }

    private boolean isWorthTrying(TreeElement element, int own, Level above) {
      if (isForTheMouse(own)
          || Interest.DROP.isIn(own)
          || element.has("tabindex")
          || element.attributeIs("draggable", "true")
          || page.window().layout().isWatchedForView(element)) {
        return true;
      }
      if (element.is("label")) {
        TreeElement control = Forms.labeledBy(element);
        return control != null && !page.styles().isVisible(control);
      }
      // A listener further up may look at the target, and a page may close things on a click outside.
      boolean isFirstOutside = !hasBareText && isForTheMouse(global) && !isForTheMouse(above.heard);
      if (above.isInControl
          || !(isFirstOutside || isForTheMouse(above.heard))
          || !element.childElements().isEmpty()) {
        return false;
      }
      hasBareText |= isFirstOutside;
      return true;
    }

    private static boolean isForTheMouse(int interests) {
      return Interest.CLICK.isIn(interests)
          || Interest.PRESS_DOWN.isIn(interests)
          || Interest.RELEASE.isIn(interests)
          || Interest.DOUBLE_CLICK.isIn(interests)
          || Interest.RIGHT_CLICK.isIn(interests)
          || Interest.HOVER.isIn(interests);
    }

    private static boolean isHeading(TreeElement element) {
      return switch (element.tag()) {
        case "h1", "h2", "h3", "legend" -> true;
        default -> false;
      };
    }
  }
}
