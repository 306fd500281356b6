package dev.hookline.test.dom.internal.user;

import dev.hookline.html.FormFile;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.forms.Bounds;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.forms.Scale;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Actions in which the user picks from what the browser offers: options, files and values. */
public final class Choices {
  private final Pointer pointer;
  private final Widgets widgets;

  Choices(Pointer pointer, Widgets widgets) {
    this.pointer = pointer;
    this.widgets = widgets;
  }

  /** Clicks a checkbox, radio button or switch, unless it is already as wanted. */
  public void check(TreeElement element, boolean wanted) {
    String action = wanted ? "check" : "uncheck";
    ActionChecks.requirePointable(action, element);
    ActionChecks.requireEnabled(action, element);
    boolean isNative = element.is("input") && element.inputType().isCheckable();
    ActionChecks.require(
        isNative || element.has("aria-checked"),
        action,
        element,
        "it is not a checkbox, radio button or switch");
    if (wanted
        != (isNative ? Forms.isChecked(element) : element.attributeIs("aria-checked", "true"))) {
      ActionChecks.require(
          wanted || !element.is(InputType.RADIO),
          action,
          element,
          "only checking another radio button does that");
      pointer.click(element);
    }
  }

  /** Adds the options with these labels or values to the selection, or takes them out of it. */
  public void select(TreeElement select, List<String> names, boolean wanted) {
    String action = wanted ? "select in" : "deselect in";
    ActionChecks.requireUsable(action, select);
    ActionChecks.require(
        select.is("select"), action, select, "it is not a <select>. Click its options");
    boolean multiple = select.has("multiple");
    ActionChecks.require(
        multiple || (wanted && names.size() == 1),
        action,
        select,
        "it holds exactly one option, since it is not multiple");
    Map<String, TreeElement> options = optionsByName(select);
    for (TreeElement option :
        names.stream().map(name -> option(select, options, name, action)).toList()) {
      if (Widgets.isDropDown(select)) {
        if (widgets.menu() == null) {
          pointer.click(select);
        }
        ActionChecks.require(
            select.equals(widgets.menu()), action, select, "a click does not open it");
        widgets.pickInMenu(option);
      } else if (!multiple || FormControl.of(select).isSelected(option) != wanted) {
        pointer.clickOption(option, multiple);
      }
    }
  }

  /** A name means the first option with that label, or else the first with that value. */
  private static Map<String, TreeElement> optionsByName(TreeElement select) {
    List<TreeElement> options = FormControl.of(select).options();
    Map<String, TreeElement> byName = new HashMap<>();
    options.forEach(option -> byName.putIfAbsent(SelectField.label(option), option));
    options.forEach(option -> byName.putIfAbsent(option.handle().value(), option));
    return byName;
  }

  private static TreeElement option(
      TreeElement select, Map<String, TreeElement> options, String name, String action) {
    TreeElement option = options.get(name);
    if (option == null) {
      List<String> labels =
          FormControl.of(select).options().stream().map(SelectField::label).toList();
      throw ActionChecks.refusal(
          action, select, "it has no option \"" + name + "\", only " + labels);
    }
    ActionChecks.require(
        SelectField.isOffered(option),
        action,
        select,
        "the option \"" + name + "\" is " + (option.has("hidden") ? "hidden" : "disabled"));
    return option;
  }

  /**
   * Clicks a file input, or its label if it is hidden, and chooses files in the browser's dialog.
   */
  public void upload(TreeElement element, List<FormFile> files) {
    String action = "upload to";
    TreeElement input =
        element.is("label")
            ? Objects.requireNonNullElse(Forms.labeledBy(element), element)
            : element;
    ActionChecks.require(
        input.is(InputType.FILE), action, element, "it is not a file input or the label of one");
    TreeElement clicked =
        Stream.concat(Stream.of(element), Forms.labels(input).stream())
            .filter(Page.of(element).styles()::isVisible)
            .findFirst()
            .orElse(element);
    ActionChecks.requirePointable(action, clicked);
    ActionChecks.requireEnabled(action, input);
    ActionChecks.require(
        files.size() <= 1 || input.has("multiple"),
        action,
        input,
        "it takes one file, since it is not multiple");
    String accept = input.attributeOrEmpty("accept");
    for (FormFile file : files) {
      ActionChecks.require(
          accepts(accept, file),
          action,
          input,
          "it accepts " + accept + ", not " + file + " (" + file.type() + ")");
    }
    ActionChecks.require(
        pointer.click(clicked),
        action,
        input,
        "a listener prevented the click that opens the file dialog");
    if (files.equals(input.handle().files())) {
      EventTarget.of(input).fire(BrowserEvents.CANCEL.bubbles());
    } else {
      FormControl.of(input).setFiles(files);
      EventTarget.of(input).fire(BrowserEvents.INPUT);
      FormControl.of(input).noteInteraction();
      EventTarget.of(input).fire(BrowserEvents.CHANGE);
    }
  }

  private static boolean accepts(String accept, FormFile file) {
    String name = file.name().toLowerCase(Locale.ROOT);
    String type = file.type().toLowerCase(Locale.ROOT);
    return accept.isBlank()
        || Stream.of(accept.toLowerCase(Locale.ROOT).split(",", -1))
            .map(String::strip)
            .anyMatch(
                one ->
                    one.startsWith(".")
                        ? name.endsWith(one)
                        : one.equals(type)
                            || one.equals("*/*")
                            || one.equals(type.replaceFirst("/.*", "/*")));
  }

  /** Gives a date, time, range or color input a value, as its picker or slider does. */
  public void pick(TreeElement input, String value) {
    String action = "pick a value in";
    ActionChecks.requireUsable(action, input);
    if (input.is(InputType.RANGE)) {
      BigDecimal number = Scale.number(value);
      ActionChecks.require(
          number != null && Bounds.of(input).nearest(number).compareTo(number) == 0,
          action,
          input,
          "its thumb cannot stop at \"" + value + "\"");
    } else if (input.is(InputType.COLOR)) {
      ActionChecks.require(
          value.matches("#\\p{XDigit}{6}"),
          action,
          input,
          "\"" + value + "\" is not a color like #ff8800");
    } else {
      ActionChecks.require(
          DateField.is(input), action, input, "it is not a date, time, range or color input");
      ActionChecks.require(!input.has("readonly"), action, input, "it is read-only");
      ActionChecks.require(
          value.isEmpty() || Scale.parse(input.inputType(), value) != null,
          action,
          input,
          "\"" + value + "\" is not a value in HTML's form, like " + example(input));
    }
    input.handle().focus();
    TextEditing.setAndCommit(input, value);
  }

  private static String example(TreeElement input) {
    return switch (input.inputType()) {
      case MONTH -> "2024-12";
      case WEEK -> "2024-W52";
      case TIME -> "18:30";
      case DATETIME_LOCAL -> "2024-12-31T18:30";
      default -> "2024-12-31";
    };
  }
}
