package dev.hookline.test.dom.internal.page;

import dev.hookline.html.FormFile;
import java.util.List;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlOption;
import org.htmlunit.html.HtmlSelect;
import org.htmlunit.html.HtmlTextArea;
import org.jspecify.annotations.Nullable;

/**
 * The live state of a form control: its value, checkedness and selection. Until they are set, the
 * value and checkedness follow the markup.
 */
public final class Control {
  private final LiveElement element;
  private @Nullable String text;
  private @Nullable Boolean checked;
  private @Nullable List<LiveElement> chosen;
  private List<FormFile> files = List.of();
  private int anchor;
  private int caret;
  private @Nullable String valueBeforeEdits;
  private boolean lastSetByUser;
  private @Nullable Runnable watcher;

  Control(LiveElement element) {
    this.element = element;
  }

  /** Whether it holds text with a caret. */
  public boolean isTextField() {
    return element.is("textarea") || (element.is("input") && element.inputType().isText());
  }

  /** The most characters that a user may type. */
  public int maxLength() {
    int limit = element.is(InputType.NUMBER) ? -1 : element.intAttribute("maxlength", -1);
    return limit < 0 ? Integer.MAX_VALUE : limit;
  }

  /** What a script would read. */
  public String value() {
    if (element.is("select")) {
      return selectedOptions().stream().map(LiveElement::value).findFirst().orElse("");
    }
    return element.is("input") ? InputValues.sanitize(element, text()) : text();
  }

  /** What a person sees in a text field, which for "1e" in a number field is not its value. */
  public String text() {
    if (text != null) {
      return text;
    }
    if (element.is("textarea")) {
      return element.text();
    }
    String attribute = element.attribute("value");
    if (attribute != null) {
      return attribute;
    }
    if (element.is("option")) {
      return Whitespace.collapse(element.text());
    }
    return element.is("input") && element.inputType().isCheckable() ? "on" : "";
  }

  /** Sets the value as code does, or returns to the markup's for null. Tells if it changed. */
  boolean setValue(@Nullable String value) {
    String before = value();
    if (before.equals(value) && !element.is("select")) {
      text = text();
      return false;
    }
    text = value;
    chosen = null;
    files = List.of();
    lastSetByUser = false;
    select(Integer.MAX_VALUE, Integer.MAX_VALUE);
    mirror();
    return !before.equals(value());
  }

  /** Sets the text as the user does. Dispatch the events next, then call {@link #edited}. */
  public void edit(String newText, int newCaret) {
    if (valueBeforeEdits == null) {
      valueBeforeEdits = value();
    }
    text = newText;
    lastSetByUser = true;
    select(newCaret, newCaret);
    mirror();
  }

  /** Whether the user gave it its value; only then do length limits make it invalid. */
  public boolean wasLastSetByUser() {
    return lastSetByUser;
  }

  /** Fires {@code change} if the user's edits have left the value different. */
  public void commit() {
    String before = valueBeforeEdits;
    valueBeforeEdits = null;
    if (before != null && !before.equals(value())) {
      element.fire(BrowserEvents.CHANGE);
    }
  }

  public int selectionStart() {
    return Math.min(anchor(), caret());
  }

  public int selectionEnd() {
    return Math.max(anchor(), caret());
  }

  /** The end of the selection that stays when Shift extends it. */
  public int anchor() {
    return Math.min(anchor, text().length());
  }

  /** The end of the selection that moves. */
  public int caret() {
    return Math.min(caret, text().length());
  }

  /** Selects a range of the text, cut to its length; an empty one is the caret. */
  public void select(int from, int to) {
    int length = text().length();
    anchor = Math.min(from, length);
    caret = Math.min(to, length);
  }

  public boolean isChecked() {
    if (checked != null) {
      return checked;
    }
    if (!element.has("checked")) {
      return false;
    }
    // Of several radio buttons that the markup checks, the last wins.
    List<LiveElement> group = Forms.radioGroup(element);
    return group.subList(group.indexOf(element) + 1, group.size()).stream()
        .noneMatch(later -> later.has("checked"));
  }

  /**
   * Sets checkedness, or returns to the markup's for null, and unchecks the rest of a radio group.
   * Tells if it changed.
   */
  public boolean setChecked(@Nullable Boolean value) {
    boolean before = isChecked();
    checked = value;
    boolean after = isChecked();
    if (after && !before) {
      for (LiveElement other : Forms.radioGroup(element)) {
        if (!other.equals(element)) {
          other.control().checked = false;
          other.control().mirror();
        }
      }
    }
    mirror();
    return before != after;
  }

  /** A select's options, in order. */
  public List<LiveElement> options() {
    return Trees.descendants(element.node(), candidate -> candidate.is("option"));
  }

  /** The options that a select has chosen. */
  public List<LiveElement> selectedOptions() {
    List<LiveElement> options = options();
    if (chosen != null) {
      List<LiveElement> kept = options.stream().filter(chosen::contains).toList();
      if (!kept.isEmpty() || isListBox()) {
        return kept;
      }
    } else if (text != null) {
      return options.stream().filter(option -> option.value().equals(text)).limit(1).toList();
    }
    List<LiveElement> marked = options.stream().filter(option -> option.has("selected")).toList();
    if (element.has("multiple")) {
      return marked;
    }
    if (!marked.isEmpty()) {
      return List.of(marked.get(marked.size() - 1));
    }
    return isListBox()
        ? List.of()
        : options.stream().filter(option -> !Forms.isDisabled(option)).limit(1).toList();
  }

  /** Sets a select's options as the user does. Dispatch the events, then call {@link #edited}. */
  public void choose(List<LiveElement> options) {
    chosen = List.copyOf(options);
    mirror();
  }

  List<FormFile> files() {
    return files;
  }

  /** Sets a file input's files as the user does. */
  public void setFiles(List<FormFile> given) {
    files = List.copyOf(given);
  }

  /** Whether a select shows as a list rather than as a drop-down. */
  public boolean isListBox() {
    return element.has("multiple") || element.intAttribute("size", 1) > 1;
  }

  /** Returns to the markup's state, as a form's reset does. Call {@link #edited} next. */
  public void reset() {
    if (element.is("button")) {
      return;
    }
    if (!element.is("input") || element.inputType().hasEditableValue()) {
      setValue(null);
    }
    valueBeforeEdits = null;
    checked = null;
    mirror();
  }

  void watch(@Nullable Runnable edited) {
    watcher = edited;
  }

  /** Tells the reconciler that a change which it did not make is complete, with its events. */
  public void edited() {
    if (watcher != null) {
      watcher.run();
    }
  }

  /** Copies the state to HtmlUnit's node, for its selectors and for tests that reach it. */
  void mirror() {
    DomElement node = element.node();
    if (node instanceof HtmlInput input) {
      input.setRawValue(value());
      if (element.inputType().isCheckable() && input.isChecked() != isChecked()) {
        input.setChecked(isChecked());
      }
    } else if (node instanceof HtmlTextArea area) {
      if (text == null) {
        area.reset();
      } else {
        area.setText(text);
      }
    } else if (node instanceof HtmlSelect select) {
      List<LiveElement> selected = selectedOptions();
      for (LiveElement option : options()) {
        if (option.node() instanceof HtmlOption item
            && item.isSelected() != selected.contains(option)) {
          select.setSelectedAttribute(item, selected.contains(option), false, false, true, false);
        }
      }
    }
  }
}
