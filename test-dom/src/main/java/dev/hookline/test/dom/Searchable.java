package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.snapshot.AccessibilityTree;
import dev.hookline.test.dom.internal.snapshot.TreeFormat;
import dev.hookline.test.dom.internal.tree.FlatTree;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A place to look for elements: the whole screen, or the inside of one element. Every call first
 * runs the renders and effects that are due, and throws any error that they or a handler raised.
 */
public sealed interface Searchable permits Screen, PageElement {
  /**
   * The one element that matches. Pending renders and effects run first, but it waits for no timer
   * or other thread.
   *
   * <pre>{@code
   * PageElement dialog = screen.get(byRole(Role.DIALOG));
   * dialog.get(byText("Close")).click();
   * }</pre>
   *
   * @throws AssertionError if no element matches, or more than one does; the message says what is
   *     there instead
   * @see #query
   * @see #getAll
   * @see #find
   */
  default PageElement get(Finder finder) {
    ScreenSearch lookup = ScreenSearch.of(this, finder);
    return lookup
        .single()
        .orElseThrow(
            () -> new AssertionError(lookup.session().withNotes(lookup.explanation().none())));
  }

  /** Every match, in the page's order; empty if there is none. */
  default List<PageElement> getAll(Finder finder) {
    return ScreenSearch.of(this, finder).all();
  }

  /**
   * The one element that matches, or empty if none does.
   *
   * @throws AssertionError if more than one does
   */
  default Optional<PageElement> query(Finder finder) {
    return ScreenSearch.of(this, finder).single();
  }

  /**
   * As {@link #get}, but waits in real time for another thread to bring the element. Virtual time
   * stands still.
   *
   * @throws AssertionError if more than one element matches, or none has by the timeout
   * @see #advanceUntilFound
   */
  default PageElement find(Finder finder) {
    ScreenSearch lookup = ScreenSearch.of(this, finder);
    return lookup.session().await(lookup::single, () -> lookup.explanation().none());
  }

  /** As {@link Screen#advanceUntil}, until there is one match. Returns that match. */
  default PageElement advanceUntilFound(Finder finder) {
    ScreenSearch lookup = ScreenSearch.of(this, finder);
    return lookup
        .session()
        .driver()
        .waits()
        .advanceUntil(lookup::single, () -> lookup.explanation().none());
  }

  /** Waits as {@link #find} does, until there is no match. Returns at once if there is none. */
  default void awaitGone(Finder finder) {
    ScreenSearch lookup = ScreenSearch.of(this, finder);
    lookup.session().await(lookup::absence, () -> lookup.explanation().remaining());
  }

  /** All the text in here, hidden or not, with shadow trees and slots resolved. */
  default String text() {
    return FlatTree.text(ScreenSearch.top(this));
  }

  /** What a screen reader is told: a line for each role and text, indented by depth. */
  default String accessibilityTree() {
    return AccessibilityTree.of(ScreenSearch.top(this), TreeFormat.plain());
  }

  /**
   * As {@link #accessibilityTree}, with every state: also the sort order, the active descendant,
   * validity, descriptions, the targets of links and more. This is version 2 of the format.
   */
  default String fullAccessibilityTree() {
    return AccessibilityTree.of(ScreenSearch.top(this), TreeFormat.full());
  }

  /**
   * Checks the accessibility of this and all that is in it, through shadow roots. The rules on a
   * page's title, language and zoom apply only to a screen that shows a whole page. Nothing that
   * needs layout is checked, such as contrast.
   *
   * <pre>{@code
   * for (Violation violation : screen.audit()) {
   *   System.out.println(violation.rule() + ": " + violation.fix());
   * }
   * }</pre>
   *
   * @return what is wrong, in the page's order; empty if nothing is
   */
  default List<Violation> audit() {
    return audit(AuditOptions.all());
  }

  /** As {@link #audit()}, without the rules and parts that the options leave out. */
  default List<Violation> audit(AuditOptions options) {
    return Objects.requireNonNull(options, "The audit's options are null.").audit(this);
  }
}
