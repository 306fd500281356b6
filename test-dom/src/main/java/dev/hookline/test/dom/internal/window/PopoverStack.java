package dev.hookline.test.dom.internal.window;

import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open popovers, in the order of their opening, and which of them are nested in which. */
final class PopoverStack {
  /**
   * One open popover.
   *
   * @param kind that in which it opened: an auto popover inside a hint is a hint
   * @param parent the open auto or hint popover that it is nested in
   * @param restoresTo what gets the focus back when it closes
   * @param modal the modal dialog that was in front when it opened
   */
  record Entry(
      TreeElement popover,
      PopoverKind kind,
      @Nullable TreeElement invoker,
      @Nullable TreeElement parent,
      @Nullable TreeElement restoresTo,
      @Nullable TreeElement modal) {}

  private final List<Entry> entries = new ArrayList<>();

  List<Entry> all() {
    return List.copyOf(entries);
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  void add(Entry entry) {
    entries.add(entry);
  }

  void remove(TreeElement popover) {
    entries.removeIf(entry -> entry.popover.equals(popover));
  }

  @Nullable Entry find(@Nullable TreeElement popover) {
    for (Entry entry : entries) {
      if (entry.popover.equals(popover)) {
        return entry;
      }
    }
    return null;
  }

  /** Those that close by themselves, the topmost first: the hints, and then the auto popovers. */
  List<Entry> dismissible() {
    List<Entry> found = new ArrayList<>();
    for (PopoverKind kind : List.of(PopoverKind.AUTO, PopoverKind.HINT)) {
      entries.stream().filter(entry -> entry.kind == kind).forEach(found::add);
    }
    Collections.reverse(found);
    return found;
  }

  /** The nearest open auto or hint popover at or above an element. */
  @Nullable TreeElement around(@Nullable TreeElement element) {
    return element == null ? null : FlatTree.closest(element, this::isDismissible);
  }

  boolean isDismissible(@Nullable TreeElement popover) {
    Entry entry = find(popover);
    return entry != null && entry.kind != PopoverKind.MANUAL;
  }

  /** Whichever of the two lies above the other. */
  @Nullable TreeElement higher(@Nullable TreeElement one, @Nullable TreeElement other) {
    return dismissible().stream()
        .map(Entry::popover)
        .filter(popover -> popover.equals(one) || popover.equals(other))
        .findFirst()
        .orElse(null);
  }

  /** Whether {@code inner} is the popover {@code outer}, or is nested in it at any depth. */
  boolean isWithin(@Nullable TreeElement inner, TreeElement outer) {
    // A parent opened before its child, so one pass from the top finds the whole chain.
    TreeElement wanted = inner;
    for (int i = entries.size() - 1; i >= 0 && !outer.equals(wanted); i--) {
      if (entries.get(i).popover.equals(wanted)) {
        wanted = entries.get(i).parent;
      }
    }
    return outer.equals(wanted);
  }
}
