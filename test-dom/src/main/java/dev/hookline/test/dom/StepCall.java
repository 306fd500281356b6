package dev.hookline.test.dom;

import dev.hookline.html.FormFile;
import dev.hookline.test.dom.internal.code.FinderCode;
import dev.hookline.test.dom.internal.explore.Step;
import dev.hookline.test.internal.code.Language;
import java.time.Duration;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A step as one call of the public API: the call itself, and its code. They stand side by side so
 * that a printed test does exactly what the explorer did.
 */
record StepCall(Runnable run, Function<Language, String> code) {
  private static final String FILE_TEXT = "sample";

  /** What follows the element in the line, for a step that acts on one. */
  static StepCall on(PageElement element, Step step) {
    String value = step.value();
    return switch (step.verb()) {
      case CLICK ->
          value.isEmpty()
              ? of(element::click, "click")
              : of(() -> element.click(value), "click", value);
      case DOUBLE_CLICK -> of(element::doubleClick, "doubleClick");
      case RIGHT_CLICK -> of(element::rightClick, "rightClick");
      case HOVER -> of(element::hover, "hover");
      case UNHOVER -> of(element::unhover, "unhover");
      case CLEAR -> of(element::clear, "clear");
      case TYPE -> of(() -> element.type(value), "type", value);
      case PASTE -> of(() -> element.paste(value), "paste", value);
      case PRESS -> of(() -> element.press(value), "press", value);
      case SELECT -> of(() -> element.select(value), "select", value);
      case DESELECT -> of(() -> element.deselect(value), "deselect", value);
      case PICK -> of(() -> element.pick(value), "pick", value);
      case SCROLL_IN -> of(() -> element.setInView(true), "setInView", true);
      case SCROLL_OUT -> of(() -> element.setInView(false), "setInView", false);
      case UPLOAD -> upload(element, value);
      default -> throw new IllegalArgumentException(step.verb() + " is not done to one element.");
    };
  }

  static StepCall drag(PageElement source, PageElement target) {
    return new StepCall(
        () -> source.dragTo(target), language -> ".dragTo(" + find(target, language) + ")");
  }

  static StepCall advance(Screen screen, Duration wait) {
    return new StepCall(
        () -> screen.advance(wait),
        language -> ".advance(" + language.duration(wait.toNanos()) + ")");
  }

  static StepCall of(Runnable run, String method, Object... arguments) {
    return new StepCall(
        run,
        language ->
            Stream.of(arguments)
                .map(language::literal)
                .collect(Collectors.joining(", ", "." + method + "(", ")")));
  }

  /** This call with the element's finder in front. */
  StepCall calledOn(PageElement receiver) {
    return new StepCall(run, language -> find(receiver, language) + code.apply(language));
  }

  /** This call with a variable in front. */
  StepCall calledOn(String variable) {
    return new StepCall(run, language -> variable + code.apply(language));
  }

  /** The class is named in full, so that the line needs no import of its own. */
  private static StepCall upload(PageElement input, String nameAndType) {
    String name = nameAndType.substring(0, nameAndType.lastIndexOf(' '));
    String type = nameAndType.substring(name.length() + 1);
    StepCall file = of(() -> {}, "of", name, type, FILE_TEXT).calledOn(FormFile.class.getName());
    return new StepCall(
        () -> input.upload(FormFile.of(name, type, FILE_TEXT)),
        language -> ".upload(" + file.code.apply(language) + ")");
  }

  private static String find(PageElement element, Language language) {
    return new FinderCode(element.session.page(), language).expression(element.element, false);
  }
}
