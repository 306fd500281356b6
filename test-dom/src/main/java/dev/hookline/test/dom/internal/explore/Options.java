package dev.hookline.test.dom.internal.explore;

import dev.hookline.test.dom.internal.explore.Step.Verb;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.internal.explore.Choice;
import dev.hookline.test.internal.explore.Sight;
import dev.hookline.test.internal.explore.Weights;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What a person could do on a page, with how likely each is beside a click on a button. */
public final class Options {
  static final List<String> KEYS =
      List.of(
          "Enter Escape ArrowDown ArrowUp ArrowLeft ArrowRight Home End Space Delete Backspace Tab Shift+Tab PageDown PageUp"
              .split(" "));

  private static final List<String> SHORTCUTS = List.of("Control+z", "Control+y", "/", "a", "1");

  private final Survey survey;
  private final Entries entries;
  private final List<Control> usable;
  private final List<Choice<Step>> choices = new ArrayList<>();

  private Options(Survey survey, Entries entries) {
    this.survey = survey;
    this.entries = entries;
    usable = survey.controls().stream().filter(Control::isUsable).toList();
  }

  public static List<Choice<Step>> on(Survey survey, Entries entries) {
    Options options = new Options(survey, entries);
    options.usable.forEach(options::addFor);
    options.addForms();
    options.addForWindow();
    return options.choices;
  }

  private void addFor(Control control) {
    if (control.isField()) {
      double weight = control.sort() == Control.Sort.TEXT ? 2 : 1;
      add(control, Verb.TYPE, weight, random -> entries.any(control, survey, random));
    } else if (control.sort() != Control.Sort.OTHER || isClickHeard(control)) {
      add(control, Verb.CLICK, control.sort() == Control.Sort.OTHER ? 0.5 : 1);
    }
    if (Interest.CLICK.isIn(control.heard()) && isOneOfMany(control)) {
      add(
          control,
          Verb.SELECT,
          0.15,
          random ->
              List.of(
                  new Step(
                      Verb.CLICK, control.place(), random.nextBoolean() ? "Shift" : "Control")));
    }
    if (control.sort() == Control.Sort.TEXT && Interest.CLICK.isIn(control.own())) {
      add(control, Verb.CLICK, 0.3);
    }
    addMouse(control);
    addDrags(control);
    boolean mayWantKeys = control.sort() == Control.Sort.TEXT || Interest.KEY.isIn(control.heard());
    if (mayWantKeys && survey.page().focus().canTake(control.element())) {
      addKeys(control);
    }
  }

  /** Whether it may be an item of a selection, which Shift and Control extend. */
  private static boolean isOneOfMany(Control control) {
    return control.sort() == Control.Sort.CHECK
        || control.sort() == Control.Sort.OTHER
        || Row.isOne(control.element());
  }

  private boolean isClickHeard(Control control) {
    int heard = control.heard() | survey.global();
    return control.element().is("label")
        || Interest.CLICK.isIn(heard)
        || Interest.PRESS_DOWN.isIn(heard)
        || Interest.RELEASE.isIn(heard);
  }

  private void addMouse(Control control) {
    TreeElement element = control.element();
    if (Interest.DOUBLE_CLICK.isIn(control.heard())) {
      add(control, Verb.DOUBLE_CLICK, 0.7);
    }
    if (Interest.RIGHT_CLICK.isIn(control.heard())) {
      add(control, Verb.RIGHT_CLICK, 0.7);
    }
    if (Interest.HOVER.isIn(control.own())) {
      add(control, Verb.HOVER, 0.5);
    }
    if (Interest.UNHOVER.isIn(control.own())) {
      add(control, Verb.UNHOVER, 0.3);
    }
    if (survey.page().window().layout().isWatchedForView(element)) {
      boolean inView = survey.page().window().layout().isInView(element);
      add(control, inView ? Verb.SCROLL_OUT : Verb.SCROLL_IN, 1);
    }
  }

  private void addDrags(Control source) {
    Interest landing;
    if (source.element().attributeIs("draggable", "true")) {
      landing = Interest.DROP;
    } else if (Interest.PRESS_DOWN.isIn(source.own())) {
      landing = Interest.RELEASE;
    } else {
      return;
    }
    add(
        source,
        Verb.DRAG,
        landing == Interest.DROP ? 2 : 0.7,
        random -> {
          // Letting go where nothing takes the drop has to work too.
          Control target =
              Weights.pick(
                  usable,
                  it -> landing.isIn(it.own()) ? 20 : landing.isIn(it.heard()) ? 4 : 1,
                  random);
          return List.of(new Step(Verb.DRAG, source.place(), "", target.place()));
        });
  }

  private void addKeys(Control control) {
    boolean isText = control.sort() == Control.Sort.TEXT;
    if (Interest.KEY.isIn(control.heard())) {
      double weight = isText || Interest.KEY.isIn(control.own()) ? 2 : 0.7;
      add(
          control,
          Verb.PRESS,
          weight,
          random -> List.of(new Step(Verb.PRESS, control.place(), key(random))));
    } else if (isText && Forms.owner(control.element()) != null) {
      add(control, Verb.PRESS, 0.3, once(new Step(Verb.PRESS, control.place(), "Enter")));
    }
    if (isText && Interest.LEAVE_FIELD.isIn(control.heard())) {
      add(control, Verb.UNHOVER, 0.3, once(new Step(Verb.PRESS, control.place(), "Tab")));
    }
  }

  /** The first few keys matter to the most widgets. */
  private static String key(RandomGenerator random) {
    return random.nextInt(8) == 0
        ? Weights.any(SHORTCUTS, random)
        : KEYS.get(random.nextInt(random.nextBoolean() ? 4 : KEYS.size()));
  }

  /** Filling in a whole form and sending it is what gets a person to the next screen. */
  private void addForms() {
    Map<Optional<TreeElement>, List<Control>> forms = new LinkedHashMap<>();
    for (Control control : usable) {
      if (control.isField()) {
        forms
            .computeIfAbsent(
                Optional.ofNullable(Forms.owner(control.element())), form -> new ArrayList<>())
            .add(control);
      }
    }
    forms
        .values()
        .forEach(fields -> add(fields.get(0), Verb.PASTE, 2.5, random -> submit(fields, random)));
  }

  private List<Step> submit(List<Control> fields, RandomGenerator random) {
    List<Step> steps = new ArrayList<>(entries.fill(fields, survey, random));
    // A button that is disabled now may well be enabled by then.
    List<Control> buttons =
        survey.controls().stream().filter(it -> it.sort() == Control.Sort.BUTTON).toList();
    if (buttons.isEmpty()) {
      steps.add(new Step(Verb.PRESS, fields.get(0).place(), "Enter"));
    } else {
      TreeElement form = Forms.owner(fields.get(0).element());
      Control button =
          Weights.pick(
              buttons,
              it -> (sends(it, form) ? 8.0 : 1.0) / Math.pow(1 + it.place().index(), 2),
              random);
      steps.add(new Step(Verb.CLICK, button.place()));
    }
    return steps;
  }

  private static boolean sends(Control button, @Nullable TreeElement form) {
    TreeElement element = button.element();
    return Forms.isDisabled(element)
        || (form != null
            && form.equals(Forms.owner(element))
            && !element.attributeIs("type", "button"));
  }

  private void addForWindow() {
    Page page = survey.page();
    if (Interest.KEY.isIn(survey.global())) {
      add(Verb.PRESS_ANYWHERE, 1.5, random -> anywhere(key(random)));
    } else if (page.focus().dialogs().top() != null || page.window().popovers().isAnyOpen()) {
      add(Verb.PRESS_ANYWHERE, 0.5, random -> anywhere("Escape"));
    }
    if (page.window().address().history().canGo(-1)) {
      add(Verb.BACK, 0.7, once(new Step(Verb.BACK, Step.Place.NONE)));
    }
    if (page.window().address().history().canGo(1)) {
      add(Verb.FORWARD, 0.4, once(new Step(Verb.FORWARD, Step.Place.NONE)));
    }
  }

  private static List<Step> anywhere(String key) {
    return List.of(new Step(Verb.PRESS_ANYWHERE, Step.Place.NONE, key));
  }

  private static Function<RandomGenerator, List<Step>> once(Step step) {
    return random -> List.of(step);
  }

  private void add(Control control, Verb verb, double weight) {
    add(control, verb, weight, once(new Step(verb, control.place())));
  }

  /** {@code label} only tells this choice from the control's others. */
  private void add(
      Control control, Verb label, double weight, Function<RandomGenerator, List<Step>> plan) {
    choices.add(new Choice<>(Sight.mix(control.place().kind(), Sight.hashOf(label)), weight, plan));
  }

  private void add(Verb verb, double weight, Function<RandomGenerator, List<Step>> plan) {
    choices.add(new Choice<>(Sight.hashOf(verb), weight, plan));
  }
}
