package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.function.Function;

/**
 * Lets the assertions reach the element behind a {@code PageElement}. Its public {@code node()}
 * would also do, but would count as handing HtmlUnit's nodes to the test.
 */
public final class ElementAccess {
  private static Function<Object, TreeElement> reader =
      element -> {
        throw new IllegalArgumentException(element + " is not a PageElement.");
      };

  private ElementAccess() {}

  /** Called once, when the class {@code PageElement} is initialised. */
  public static void install(Function<Object, TreeElement> given) {
    reader = given;
  }

  /** Runs what is due, and gives the element behind a {@code PageElement}. */
  public static TreeElement of(Object pageElement) {
    return reader.apply(pageElement);
  }
}
