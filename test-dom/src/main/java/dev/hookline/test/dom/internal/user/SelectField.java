package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.BrowserEvents;
import dev.hookline.test.dom.internal.page.Control;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Modifiers;
import dev.hookline.test.dom.internal.page.Whitespace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What keys and the mouse do to the options of one {@code <select>}. */
final class SelectField {
  private static final int MENU_PAGE = 3;

  private final LiveElement select;
  private String typed = "";

  /** In a list box, the option that arrows move from, and the one that Shift extends from. */
  private @Nullable LiveElement active;

  private @Nullable LiveElement anchor;

  /** Until arrows have moved in a list box, Chromium sends no {@code input} for a search. */
  private boolean moved;

  SelectField(LiveElement select) {
    this.select = select;
  }

  /** Chooses exactly these options, with {@code input} and {@code change} if that is a change. */
  static void choose(LiveElement select, List<LiveElement> options) {
    choose(select, options, true);
  }

  private static void choose(LiveElement select, List<LiveElement> options, boolean withInput) {
    Control control = select.control();
    if (Set.copyOf(options).equals(Set.copyOf(control.selectedOptions()))) {
      return;
    }
    control.choose(options);
    select
        .page()
        .events()
        .atOnce(
            () -> {
              if (withInput) {
                select.fire(BrowserEvents.INPUT);
              }
              select.fire(BrowserEvents.CHANGE);
              control.edited();
            });
  }

  /** Whether a person can choose the option. */
  static boolean isOffered(LiveElement option) {
    return !Forms.isDisabled(option) && !option.has("hidden");
  }

  /** Forgets what was typed, when the focus comes. */
  void enter() {
    typed = "";
    moved = false;
  }

  void keyDown(String key, Modifiers held) {
    boolean isList = select.control().isListBox();
    if (isList
        ? key.equals("ArrowLeft") || key.equals("ArrowRight")
        : !held.equals(Modifiers.NONE)) {
      return;
    }
    LiveElement next = next(current(), key);
    if (next == null) {
      return;
    }
    boolean multiple = select.has("multiple");
    LiveElement from = multiple && held.shift() ? (anchor != null ? anchor : current()) : null;
    active = next;
    moved = true;
    if (multiple && held.ctrl() && !held.shift()) {
      return;
    }
    anchor = from == null ? next : from;
    List<LiveElement> options = select.control().options();
    int one = options.indexOf(next);
    int other = options.contains(anchor) ? options.indexOf(anchor) : one;
    choose(
        select,
        options.subList(Math.min(one, other), Math.max(one, other) + 1).stream()
            .filter(SelectField::isOffered)
            .toList());
  }

  @Nullable LiveElement current() {
    if (select.has("multiple") && active != null) {
      return active;
    }
    List<LiveElement> chosen = select.control().selectedOptions();
    return chosen.isEmpty() ? null : chosen.get(chosen.size() - 1);
  }

  /** The option that a key leads to from another, if it leads anywhere. */
  @Nullable LiveElement next(@Nullable LiveElement from, String key) {
    boolean isList = select.control().isListBox();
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
    List<LiveElement> rows =
        FlatTree.descendants(select, row -> row.is("option") || row.is("optgroup"));
    if (distance < 0) {
      Collections.reverse(rows);
    }
    List<LiveElement> ahead = rows.subList(rows.indexOf(from) + 1, rows.size());
    LiveElement found = null;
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
    LiveElement match = search(current(), character);
    if (match != null) {
      active = match;
      anchor = match;
      choose(select, List.of(match), moved || !select.control().isListBox());
    }
  }

  /** Whether a space would continue a search, rather than open the menu. */
  boolean isSearching() {
    return !typed.isEmpty();
  }

  /** Adds a character to the search. One that is repeated cycles through its matches. */
  @Nullable LiveElement search(@Nullable LiveElement from, String character) {
    String letter = character.toLowerCase(Locale.ROOT);
    typed += letter;
    boolean cycles = typed.replace(letter, "").isEmpty();
    String prefix = cycles ? letter : typed;
    List<LiveElement> options = new ArrayList<>(select.control().options());
    Collections.rotate(options, -(Math.max(0, options.indexOf(from)) + (cycles ? 1 : 0)));
    return options.stream()
        .filter(
            option ->
                isOffered(option) && label(option).toLowerCase(Locale.ROOT).startsWith(prefix))
        .findFirst()
        .orElse(null);
  }

  static String label(LiveElement option) {
    return Whitespace.collapse(
        option.has("label") ? option.attributeOrEmpty("label") : option.text());
  }
}
