package dev.hookline.test.dom.internal.host;

import dev.hookline.test.internal.code.Language;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Finds elements just as a test's finders would. Matches come in the order of the flat tree. */
public interface ElementSearch {
  /** A finder as code, and how many elements it matches whenever that is asked. */
  record Finder(String source, IntSupplier count) {}

  /** The code by which a test gets this element, as the page is now. */
  String expression(HostedElement element, Language language);

  /** The finder for the element's own text; null if it has none. */
  @Nullable Finder byText(HostedElement element, Language language);

  /** The finder for the element's role and name; null if it lacks either. */
  @Nullable Finder byName(HostedElement element, Language language);

  /** The visible elements that have text of their own. */
  List<HostedElement> withText();

  /** The visible elements in the body. */
  List<HostedElement> visible();

  /** The body's text, as a screen gives it. */
  String pageText();
}
