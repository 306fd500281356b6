package dev.hookline.test.dom.internal.explore;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.forms.Constraints;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.window.SessionHistory;
import dev.hookline.test.internal.explore.Sight;
import dev.hookline.test.internal.explore.Wordings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One look at a page: its controls, its texts, and the {@link Sight} that they make. */
public final class Survey {
  private static final List<String> STATE_ATTRIBUTES =
      List.of(
          "class",
          "style",
          "open",
          "tabindex",
          "data-state",
          "aria-activedescendant",
          "aria-busy",
          "aria-sort",
          "aria-valuenow",
          "aria-checked",
          "aria-current",
          "aria-disabled",
          "aria-expanded",
          "aria-invalid",
          "aria-pressed",
          "aria-selected");

  /** Enough of an element's text to tell it from its neighbours. */
  private static final int LONGEST_NAME = 60;

  /** A path with a number for one of its parts, such as /owners/7/edit, and what follows it. */
  private static final Pattern NUMBERED_PATH =
      Pattern.compile("([^?#;]*/[0-9]+(?:/[^?#;]*)?)(?:[?#;].*)?");

  private static final Pattern POSITION = Pattern.compile("\\p{L} [0-9]+ of [0-9]");

  private final Page page;
  private final Wordings wordings;
  private final Set<TreeElement> avoided;
  private final Set<String> typed;
  private final boolean seesHidden;
  private final List<Control> controls = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final Map<Long, Integer> counts = new HashMap<>();
  private final Sight sight = new Sight();
  private final int global;

  /**
   * Looks at everything that is shown, apart from what is in {@code avoided}.
   *
   * @param typed what this run has left in fields
   */
  public Survey(Page page, Wordings wordings, Set<TreeElement> avoided, Set<String> typed) {
    this(page, wordings, avoided, typed, false);
  }

  private Survey(
      Page page,
      Wordings wordings,
      Set<TreeElement> avoided,
      Set<String> typed,
      boolean seesHidden) {
    this.page = page;
    this.wordings = wordings;
    this.avoided = avoided;
    this.typed = typed;
    this.seesHidden = seesHidden;
    global = Interest.of(page.events().document()) | Interest.of(page.events().window());
    Walk walk = new Walk();
    FlatTree.walk(page.body(), walk);
    // A row's texts may come after its controls, so these have to wait for the walk's end.
    walk.found.forEach(this::add);
    SessionHistory history = page.window().address().history();
    sight.addTrait((history.canGo(-1) ? 1 : 0) + (history.canGo(1) ? 2 : 0));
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
    return Stream.concat(texts.stream(), states)
        .map(Wordings::withoutIds)
        .collect(Collectors.joining("\n"));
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
    return new Survey(page, wordings, avoided, typed, true)
        .controls.stream().filter(control -> control.sort() != Control.Sort.OTHER).toList();
  }

  /** The likes of {@code button "Remove …"}, which stands for all controls of its kind. */
  String describeKind(Control control) {
    return Descriptions.of(control.element(), wordings.withoutData(control.label()));
  }

  private void add(Found found) {
    TreeElement element = found.element;
    Control.Sort sort = found.sort;
    String name = nameOf(element, sort);
    String label =
        found.row == null ? name : found.row.withoutData(TextMatch.normalise(name), sort, typed);
    long kind = Sight.mix(Sight.hashOf(sort), wordings.of(tellingText(found, label)).words());
    Step.Place place = new Step.Place(kind, counts.merge(kind, 1, Integer::sum) - 1);
    Control control = new Control(element, sort, name, label, place, found.own, found.heard);
    controls.add(control);
    if (sort != Control.Sort.OTHER) {
      // Rows come and go on one screen, but a form may be laid out as a table.
      sight.addLandmark(found.row == null || sort == Control.Sort.TEXT ? kind : Sight.hashOf(sort));
    }
    sight.addTrait(Sight.mix(kind, stateOf(control) + (name.isBlank() ? 1 : 0)));
    sight.addDetail(wordings.of(name).exact());
  }

  /** What tells a control's kind. */
  private static String tellingText(Found found, String label) {
    // The text of a clickable box changes with all that is in it.
    if (found.sort == Control.Sort.OTHER && !found.element.childElements().isEmpty()) {
      return found.element.tag();
    }
    if (found.sort == Control.Sort.LINK && found.row != null) {
      Matcher path = NUMBERED_PATH.matcher(found.element.attributeOrEmpty("href"));
      return path.matches() ? path.group(1) : label;
    }
    return label;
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
    long state = 2 * looksOf(element) + (element.has("disabled") ? 1 : 0);
    if (!control.isField()) {
      return state;
    }
    String value =
        control.sort() == Control.Sort.CHECK
            ? String.valueOf(Forms.isChecked(element))
            : control.value();
    sight.addDetail(wordings.of(value).exact());
    return Sight.mix(
        state,
        switch (control.sort()) {
          case CHECK, SELECT -> wordings.of(value).exact();
          default -> value.isEmpty() ? 0 : Constraints.isInvalid(element) ? 1 : 2;
        });
  }

  /** The state that shows in an element's attributes, or 0 if none does. */
  private long looksOf(TreeElement element) {
    long looks = 0;
    for (int i = 0; element.hasAttributes() && i < STATE_ATTRIBUTES.size(); i++) {
      String value = element.attribute(STATE_ATTRIBUTES.get(i));
      if (value != null) {
        looks = Sight.mix(looks + i, wordings.of(value).withNumbers());
      }
    }
    return looks;
  }

  /** One open element of the walk. */
  private record Level(TreeElement element, int heard, boolean isInControl, @Nullable Row row) {}

  /** A control that has no kind yet. */
  private record Found(
      TreeElement element, Control.Sort sort, int own, int heard, @Nullable Row row) {}

  private final class Walk implements FlatTree.Visitor {
    private final Deque<Level> open = new ArrayDeque<>();
    private final List<Found> found = new ArrayList<>();
    private boolean hasBareText;

    Walk() {
      open.push(new Level(page.body(), Interest.of(page.body().handleIfAny()), false, null));
    }

    @Override
    public boolean enter(TreeElement element) {
      if (avoided.contains(element)
          || (seesHidden ? FlatTree.holdsCode(element) : page.styles().isUndisplayed(element))) {
        return false;
      }
      Level above = open.element();
      int own = Interest.of(element.handleIfAny());
      int heard = above.heard | own;
      Control.Sort sort = Control.Sort.of(element);
      Row row = Row.isOne(element) ? new Row() : above.row;
      if (sort != null || isWorthTrying(element, own, above)) {
        found.add(new Found(element, sort == null ? Control.Sort.OTHER : sort, own, heard, row));
      }
      long looks = looksOf(element);
      if (looks != 0) {
        sight.addTrait(looks);
        sight.addNuance(Sight.mix(looks, texts.size() + found.size()));
      }
      if (element.is("select") || element.is("textarea")) {
        return false;
      }
      open.push(new Level(element, heard, above.isInControl || sort != null, row));
      return true;
    }

    @Override
    public void text(String text) {
      if (text.isBlank()) {
        return;
      }
      Level parent = open.element();
      Wordings.Wording wording = wordings.of(text);
      texts.add(text);
      // What a row has been given is no news, and its controls count by their kinds.
      boolean isData = parent.row != null && (parent.isInControl || typed.contains(text.strip()));
      sight.addTrait(isData ? Wordings.DATA.hashCode() : wording.withNumbers());
      sight.addDetail(wording.exact());
      if (parent.row == null && (isHeading(parent.element) || isPosition(text))) {
        sight.addLandmark(wording.withNumbers());
      } else if (parent.row != null && !parent.isInControl) {
        parent.row.add(text);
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
      // A listener further up may look at the target, and a page may close things on a click
      // outside.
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

    /** The steps of a wizard may have nothing else to tell them apart. */
    private static boolean isPosition(String text) {
      return text.contains(" of ") && POSITION.matcher(text).find();
    }

    private static boolean isHeading(TreeElement element) {
      return switch (element.tag()) {
        case "h1", "h2", "h3", "h4", "legend" -> true;
        default -> element.attributeIs("role", "heading");
      };
    }
  }
}
