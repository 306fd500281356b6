package dev.hookline.test.dom.internal.explore;

import dev.hookline.test.dom.internal.explore.Step.Verb;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.user.SelectField;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;

/** Lists the single steps that could be taken on a page, for a search that tries them all. */
public final class Moves {
  /** A few draws show which verbs a choice has, and on which controls. */
  private static final int DRAWS = 3;

  private static final int MOST_NUMBERS = 2;

  private Moves() {}

  /** A text can be anything, so they are mostly those in {@code known}. */
  public static List<Step> on(Survey survey, Entries entries, List<Step> known) {
    Random random = new Random(0);
    return Options.on(survey, entries).stream()
        .flatMap(choice -> Stream.generate(() -> choice.plan().apply(random)).limit(DRAWS))
        .flatMap(List::stream)
        .flatMap(step -> alike(step, survey, known))
        .distinct()
        .filter(step -> applies(step, survey))
        .toList();
  }

  private static boolean applies(Step step, Survey survey) {
    Control control = survey.at(step.target());
    return control == null || control.accepts(step);
  }

  private static Stream<Step> alike(Step step, Survey survey, List<Step> known) {
    Step.Place place = step.target();
    return switch (step.verb()) {
      case TYPE, PASTE, CLEAR ->
          Stream.concat(
              Stream.of(new Step(Verb.CLEAR, place)),
              textsFor(place, survey, known).map(text -> Step.entering(place, text)));
      case PICK -> picksFor(place, survey, known).map(value -> new Step(Verb.PICK, place, value));
      case PRESS, PRESS_ANYWHERE ->
          keysFor(step, survey).map(key -> new Step(step.verb(), place, key));
      case SELECT ->
          Stream.ofNullable(survey.at(place))
              .flatMap(select -> FormControl.of(select.element()).options().stream())
              .map(option -> new Step(Verb.SELECT, place, SelectField.label(option)));
      case DRAG ->
          survey.controls().stream().map(target -> new Step(Verb.DRAG, place, "", target.place()));
      default -> Stream.of(step);
    };
  }

  /** The known texts and, if this field has had a number, the largest of those on the page. */
  private static Stream<String> textsFor(Step.Place place, Survey survey, List<Step> known) {
    List<Step> typed = known.stream().filter(Step::entersText).toList();
    boolean takesNumbers =
        typed.stream()
            .anyMatch(step -> step.target().equals(place) && Texts.isNumber(step.value()));
    Stream<String> numbers =
        takesNumbers
            ? Texts.numbersOn(survey).stream()
                .map(BigDecimal::new)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .limit(MOST_NUMBERS)
                .flatMap(number -> OddTexts.around(number).stream())
            : Stream.of();
    return Stream.concat(typed.stream().map(Step::value), numbers);
  }

  /** What has been picked here before, and what the inputs of the same type hold. */
  private static Stream<String> picksFor(Step.Place place, Survey survey, List<Step> known) {
    InputType type = Objects.requireNonNull(survey.at(place)).element().inputType();
    return Stream.concat(
        known.stream()
            .filter(step -> step.verb() == Verb.PICK && step.target().equals(place))
            .map(Step::value),
        survey.controls().stream().filter(other -> other.element().is(type)).map(Control::value));
  }

  private static Stream<String> keysFor(Step press, Survey survey) {
    Control control = survey.at(press.target());
    return control == null || Interest.KEY.isIn(control.heard())
        ? Options.KEYS.stream()
        : Stream.of(press.value());
  }
}
