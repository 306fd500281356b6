package dev.hookline.test.dom.internal.forms;

import dev.hookline.html.FormFile;
import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.QueryCache;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one owner of a built-in control's state: its value, checkedness and selection. Until they are
 * set, the value and checkedness follow the markup.
 */
public final class FormControl {
  private static final QueryCache.Key<List<TreeElement>> OPTIONS = new QueryCache.Key<>();
  private static final QueryCache.Key<List<TreeElement>> SELECTED = new QueryCache.Key<>();

  /** HTML reads the digits at the start of a length, and ignores what follows them. */
  private static final Pattern LENGTH = Pattern.compile("\\s*+\\+?0*(\\d{1,9})(?!\\d)");

  private final TreeElement element;
  private @Nullable String text;
  private @Nullable Boolean checked;
  private @Nullable Set<TreeElement> chosen;

  /** The values that code has given a select, whose options may come later. */
  private @Nullable Set<String> wanted;

  private List<FormFile> files = List.of();
  private int anchor;
  private int caret;
  private @Nullable String valueBeforeEdits;
  private boolean lastSetByUser;
  private boolean interactedWith;
  private @Nullable Runnable watcher;

  private FormControl(TreeElement element) {
    this.element = element;
  }

  /** The state of an element that is an input, text area, select, option or button. */
  public static FormControl of(TreeElement element) {
    if (!element.isControl()) {
      throw new IllegalStateException(element + " is not a form control.");
    }
    return (FormControl) element.controlState(FormControl::new);
  }

  /** Whether it holds text with a caret. */
  public boolean isTextField() {
    return element.is("textarea") || (element.is("input") && element.inputType().isText());
  }

  /** The most characters that a user may type. */
  public int maxLength() {
    return lengthLimit("maxlength", Integer.MAX_VALUE);
  }

  int minLength() {
    return lengthLimit("minlength", 0);
  }

  private int lengthLimit(String attribute, int none) {
    Matcher digits = LENGTH.matcher(element.attributeOrEmpty(attribute));
    return !element.is(InputType.NUMBER) && digits.lookingAt()
        ? Integer.parseInt(digits.group(1))
        : none;
  }

  /** What a script would read. */
  public String value() {
    if (element.is("select")) {
      return options().stream()
          .filter(this::isSelected)
          .map(option -> FormControl.of(option).value())
          .findFirst()
          .orElse("");
    }
    return element.is("input") ? InputValues.sanitize(element, givenText()) : text();
  }

  /** The values of a select's chosen options, in order. */
  public List<String> selectedValues() {
    return selectedOptions().stream().map(option -> FormControl.of(option).value()).toList();
  }

  /** What a person sees in a text field, which for "1e" in a number field is not its value. */
  public String text() {
    if (lastSetByUser || !isTextField()) {
      return givenText();
    }
    return element.is("input") ? value() : InputValues.withLineFeeds(givenText());
  }

  private String givenText() {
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
  public boolean setValue(@Nullable String value) {
    if (element.is("select")) {
      return setValues(value == null ? null : List.of(value));
    }
    String before = value();
    if (before.equals(value)) {
      text = text();
      noteEdit();
      return false;
    }
    willChange(value);
    text = value;
    files = List.of();
    lastSetByUser = false;
    noteEdit();
    select(Integer.MAX_VALUE, Integer.MAX_VALUE);

    return !before.equals(value());
  }

  /** As {@link #setValue}, for a select: chooses the options that have these values. */
  public boolean setValues(@Nullable List<String> values) {
    List<TreeElement> before = selectedOptions();
    willChange(null);
    wanted = values == null ? null : new HashSet<>(values);
    chosen = null;
    noteEdit();
    return !before.equals(selectedOptions());
  }

  /** Sets the text as the user does. Dispatch the events next, then call {@link #edited}. */
  public void edit(String newText, int newCaret) {
    if (valueBeforeEdits == null) {
      valueBeforeEdits = value();
    }
    willChange(newText);
    text = newText;
    lastSetByUser = true;
    noteEdit();
    select(newCaret, newCaret);
  }

  /** Whether its value has been set, and so no longer follows the markup. */
  public boolean hasOwnValue() {
    return text != null || wanted != null;
  }

  /** Whether the user gave it its value; only then do length limits make it invalid. */
  public boolean wasLastSetByUser() {
    return lastSetByUser;
  }

  /** Whether the user has finished a change to it or tried to submit it, since the last reset. */
  public boolean wasInteractedWith() {
    return interactedWith;
  }

  /** Lets {@code :user-valid} or {@code :user-invalid} match from now on. */
  public void noteInteraction() {
    interactedWith = true;
    noteEdit();
  }

  /** Fires {@code change} if the user's edits have left the value different. */
  public void commit() {
    if (endEdits()) {
      EventTarget.of(element).fire(BrowserEvents.CHANGE);
    }
  }

  /** As {@link #commit}, but only tells whether {@code change} is due. */
  public boolean endEdits() {
    String before = valueBeforeEdits;
    if (before != null) {
      noteInteraction();
    }
    valueBeforeEdits = null;
    return before != null && !before.equals(value());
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
    return element.has("checked") && RadioGroup.of(element).isCheckedByMarkup(element);
  }

  /**
   * Sets checkedness, or returns to the markup's for null, and unchecks the rest of a radio group.
   * Tells if it changed.
   */
  public boolean setChecked(@Nullable Boolean value) {
    boolean before = isChecked();
    willChange(null);
    checked = value;
    boolean after = isChecked();
    if (after && !before) {
      for (TreeElement other : RadioGroup.of(element).members()) {
        if (!other.equals(element)) {
          FormControl.of(other).willChange(null);
          FormControl.of(other).checked = false;
        }
      }
    }

    noteEdit();
    return before != after;
  }

  /** A select's options, in order. */
  public List<TreeElement> options() {
    return element
        .tree()
        .cache()
        .get(
            OPTIONS,
            element,
            () -> List.copyOf(element.descendants(candidate -> candidate.is("option"))));
  }

  /** The options that a select has chosen. */
  public List<TreeElement> selectedOptions() {
    return element.tree().cache().getUntilEdit(SELECTED, element, this::findSelectedOptions);
  }

  /** Whether a select has chosen this one of its options. */
  public boolean isSelected(TreeElement option) {
    if (chosen != null && isListBox()) {
      return chosen.contains(option);
    }
    if (!element.has("multiple")) {
      return selectedOptions().contains(option);
    }
    return wanted == null
        ? option.has("selected")
        : wanted.contains(FormControl.of(option).value());
  }

  private List<TreeElement> findSelectedOptions() {
    List<TreeElement> options = options();
    if (chosen != null) {
      List<TreeElement> kept = options.stream().filter(chosen::contains).toList();
      if (!kept.isEmpty() || isListBox()) {
        return kept;
      }
    } else if (wanted != null) {
      Set<String> values = wanted;
      return options.stream()
          .filter(option -> values.contains(FormControl.of(option).value()))
          .limit(element.has("multiple") ? options.size() : 1)
          .toList();
    }
    List<TreeElement> marked = options.stream().filter(option -> option.has("selected")).toList();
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
  public void choose(List<TreeElement> options) {
    chosen = new HashSet<>(options);
    noteEdit();
  }

  /** As {@link #choose}, to add one option to a multiple select's choice or to take it out. */
  public void toggle(TreeElement option) {
    if (chosen == null) {
      chosen = new HashSet<>(selectedOptions());
    }
    if (!chosen.remove(option)) {
      chosen.add(option);
    }
    noteEdit();
  }

  public List<FormFile> files() {
    return files;
  }

  /** Sets a file input's files as the user does. */
  public void setFiles(List<FormFile> given) {
    files = List.copyOf(given);
    noteEdit();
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
    willChange(null);
    valueBeforeEdits = null;
    checked = null;
    interactedWith = false;
    noteEdit();
  }

  /** Gives what brings back the value, checkedness and choice that it has now. */
  public Runnable save() {
    String savedText = text;
    Boolean savedChecked = checked;
    Set<TreeElement> savedChosen = chosen;
    Set<String> savedWanted = wanted;
    boolean savedInteraction = interactedWith;
    return () -> {
      text = savedText;
      checked = savedChecked;
      chosen = savedChosen;
      wanted = savedWanted;
      interactedWith = savedInteraction;
      noteEdit();
    };
  }

  private void willChange(@Nullable String nextText) {
    element.tree().listener().controlWillChange(element, nextText);
  }

  private void noteEdit() {
    element.tree().noteEdit();
  }

  /** Has {@link #edited} run this, or nothing for null. */
  public void watch(@Nullable Runnable edited) {
    watcher = edited;
  }

  /** Whether a render has bound its value or checkedness. */
  public boolean isControlled() {
    return watcher != null;
  }

  /** Tells the reconciler that a change which it did not make is complete, with its events. */
  public void edited() {
    if (watcher != null) {
      watcher.run();
    }
  }
}
