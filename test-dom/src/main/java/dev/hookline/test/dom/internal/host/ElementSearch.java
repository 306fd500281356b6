package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds elements just as a test's finders would. Matches come in the order of the flat tree. */
public interface ElementSearch {
  /** The kinds of text that an element can be found by. */
  enum TextKind {
    TEXT,
    LABEL,
    PLACEHOLDER,
    TEST_ID
  }

  List<HostedElement> byText(TextKind kind, String text);

  /** The elements with this role and, unless it is null, this name. */
  List<HostedElement> byRole(Role role, @Nullable String name);

  /** Unlike the others, this finds hidden elements too, and those outside the body. */
  List<HostedElement> byCss(String selector);

  /** The first text of this kind that {@link #byText} knows the element by, if any. */
  @Nullable String textOf(TextKind kind, HostedElement element);

  /** The visible elements that have text of their own. */
  List<HostedElement> withText();

  /** The visible elements in the body. */
  List<HostedElement> visible();

  /** The body's text, as a screen gives it. */
  String pageText();
}
