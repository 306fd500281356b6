package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What keys and the mouse do to the options of one {@code <select>}. */
public final class SelectField {
  private static final int MENU_PAGE = 3;

  private final TreeElement select;
  private String typed = "";

  /** In a list box, the option that arrows move from, and the one that Shift extends from. */
  private @Nullable TreeElement active;

  private @Nullable TreeElement anchor;

  /** Until arrows have moved in a list box, Chromium sends no {@code input} for a search. */
  private boolean moved;

  SelectField(TreeElement select) {
    this.select = select;
  }

  /** Chooses exactly these options, with {@code input} and {@code change} if that is a change. */
  static void choose(TreeElement select, List<TreeElement> options) {
    choose(select, options, true);
  }

  private static void choose(TreeElement select, List<TreeElement> options, boolean withInput) {
    FormControl control = FormControl.of(select);
    if (Set.copyOf(options).equals(Set.copyOf(control.selectedOptions()))) {
      return;
    }
    Edit edit = new Edit(select);
    control.choose(options);
    announce(select, edit, withInput);
  }

  /** Adds an option to a multiple select's choice or takes it out, with the same events. */
  static void toggle(TreeElement select, TreeElement option) {
    Edit edit = new Edit(select, option);
    FormControl.of(select).toggle(option);
    announce(select, edit, true);
  }

  private static void announce(TreeElement select, Edit edit, boolean withInput) {
    edit.announce(
        () -> {
          if (withInput) {
            EventTarget.of(select).fire(BrowserEvents.INPUT);
          }
          FormControl.of(select).noteInteraction();
          EventTarget.of(select).fire(BrowserEvents.CHANGE);
          FormControl.of(select).edited();
        });
  }

  /** Whether a person can choose the option. */
  public static boolean isOffered(TreeElement option) {
    return !Forms.isDisabled(option) && !option.has("hidden");
  }

  /** Forgets what was typed, when the focus comes. */
  void enter() {
    typed = "";
    moved = false;
  }

  void keyDown(String key, Modifiers held) {
    boolean isList = FormControl.of(select).isListBox();
    if (isList
        ? key.equals("ArrowLeft") || key.equals("ArrowRight")
        : !held.equals(Modifiers.NONE)) {
      return;
    }
    TreeElement next = next(current(), key);
    if (next == null) {
      return;
    }
    boolean multiple = select.has("multiple");
    TreeElement from = multiple && held.shift() ? (anchor != null ? anchor : current()) : null;
    active = next;
    moved = true;
    if (multiple && held.ctrl() && !held.shift()) {
      return;
    }
    anchor = from == null ? next : from;
    List<TreeElement> options = FormControl.of(select).options();
    int one = options.indexOf(next);
    int other = options.contains(anchor) ? options.indexOf(anchor) : one;
    choose(
        select,
        options.subList(Math.min(one, other), Math.max(one, other) + 1).stream()
            .filter(SelectField::isOffered)
            .toList());
  }

  @Nullable TreeElement current() {
    if (select.has("multiple") && active != null) {
      return active;
    }
    List<TreeElement> chosen = FormControl.of(select).selectedOptions();
    return chosen.isEmpty() ? null : chosen.get(chosen.size() - 1);
  }

  /** The option that a key leads to from another, if it leads anywhere. */
  @Nullable TreeElement next(@Nullable TreeElement from, String key) {
    boolean isList = FormControl.of(select).isListBox();
    int page = isList ? select.intAttribute("size", 4) - 1 : MENU_PAGE;
    int distance =
        switch (key) {
          case "ArrowDown", "ArrowRight" -> 1;
          case "ArrowUp", "ArrowLeft" -> -1;
          case "PageDown" -> page;
          case "PageUp" -> -page;
          case "End" -> Integer.MAX_VALUE;
          case "Home" -> -Integer.MAX_VALUE;
          default -> 0;
        };
    // A group's heading takes a row too.
    List<TreeElement> rows =
        FlatTree.descendants(select, row -> row.is("option") || row.is("optgroup"));
    if (distance < 0) {
      Collections.reverse(rows);
    }
    List<TreeElement> ahead = rows.subList(rows.indexOf(from) + 1, rows.size());
    TreeElement found = null;
    for (int i = 0; i < ahead.size() && distance != 0; i++) {
      if (ahead.get(i).is("option") && isOffered(ahead.get(i))) {
        found = ahead.get(i);
        if (i + 1 >= Math.abs(distance)) {
          break;
        }
      }
    }
    return found;
  }

  /** Goes to the option that starts with what has been typed. */
  void type(String character) {
    TreeElement match = search(current(), character);
    if (match != null) {
      active = match;
      anchor = match;
      choose(select, List.of(match), moved || !FormControl.of(select).isListBox());
    }
  }

  /** Whether a space would continue a search, rather than open the menu. */
  boolean isSearching() {
    return !typed.isEmpty();
  }

  /** Adds a character to the search. One that is repeated cycles through its matches. */
  @Nullable TreeElement search(@Nullable TreeElement from, String character) {
    String letter = character.toLowerCase(Locale.ROOT);
    typed += letter;
    boolean cycles = typed.replace(letter, "").isEmpty();
    String prefix = cycles ? letter : typed;
    List<TreeElement> options = new ArrayList<>(FormControl.of(select).options());
    Collections.rotate(options, -(Math.max(0, options.indexOf(from)) + (cycles ? 1 : 0)));
    return options.stream()
        .filter(
            option ->
                isOffered(option) && label(option).toLowerCase(Locale.ROOT).startsWith(prefix))
        .findFirst()
        .orElse(null);
  }

  public static String label(TreeElement option) {
    return Whitespace.collapse(
        option.has("label") ? option.attributeOrEmpty("label") : option.text());
  }
}
