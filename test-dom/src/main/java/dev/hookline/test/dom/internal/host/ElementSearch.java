package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.Finder;
import dev.hookline.test.dom.Role;
import dev.hookline.test.internal.code.Language;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds elements just as a test's finders would. Matches come in the order of the flat tree. */
public interface ElementSearch {
  /**
   * A finder, both as code and as the object that this code makes.
   *
   * @param text the text, name or selector that it looks for; empty for a role alone
   * @param matches what it matches on this page, whenever that is asked
   */
  record Spelled(
      String source, String text, Finder finder, Supplier<List<HostedElement>> matches) {}

  /** The code by which a test gets this element, as the page is now. */
  String expression(HostedElement element, Language language);

  /** The finders by role and text that are worth trying for this element, the best first. */
  List<Spelled> findersOf(HostedElement element, Language language);

  Spelled byText(String text, Language language);

  /** The finder for a role and, unless it is empty, a name. Null if the role says nothing. */
  @Nullable Spelled byRole(Role role, String name, Language language);

  Spelled byCss(String selector, Language language);

  /** The visible elements in the body. */
  List<HostedElement> visible();

  /** The text by which {@link #byText} finds the element; empty if it has none of its own. */
  String ownText(HostedElement element);

  /** All the text in the element, as a test reads it. */
  String text(HostedElement element);

  /** The element that a {@link HostListener#emitted} event starts at; null if it is no element. */
  @Nullable HostedElement elementAt(Object origin);
}
