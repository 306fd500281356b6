package dev.hookline.internal.dom;

import dev.hookline.html.Element;
import dev.hookline.html.Validity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What components need of an element on a page, beyond what users see. */
public interface Handle extends Element {
  /** Makes this the element of a component, which then hears of attributes set from outside. */
  void upgrade(@Nullable ComponentFiber component);

  /** The component whose element this is, if any. */
  @Nullable ComponentFiber component();

  /** Whether it is in its page. */
  boolean isConnected();

  /** The matches below it, in its shadow root if {@code inShadow}, and in no deeper one. */
  List<Element> select(String selector, boolean inShadow);

  /** The nearest match at or above it, going from a shadow root to its element. */
  @Nullable Element closest(String selector, boolean selfToo);

  /** Its child elements. */
  List<Element> childElements();

  /** For a slot, the elements that it shows, through any slots among them. Otherwise none. */
  List<Element> slottedElements();

  /** Makes it form-associated, if it is not yet. */
  Association associate();

  /** What would block a submit; valid for anything that is not validated. */
  Validity validity();

  Element document();

  Element window();
}
