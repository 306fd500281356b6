package dev.hookline.test.dom.internal.assertion;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Searchable;
import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.page.ElementAccess;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.query.Escapes;
import dev.hookline.test.dom.internal.query.FailureNotes;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.function.Supplier;

/**
 * A check that has been made. Its wording is built only when asked for.
 *
 * @param claim what follows "to", such as {@code be visible}
 * @param found what follows "but", such as {@code it is hidden}
 */
public record Verdict(
    Searchable subject, boolean holds, Supplier<String> claim, Supplier<String> found) {
  private static final int LONGEST_TEXT = 300;

  public String message() {
    return explain(" to ");
  }

  public String negatedMessage() {
    return explain(" not to ");
  }

  /** Runs what is due, and gives the tree's element. */
  static TreeElement elementOf(PageElement element) {
    return ElementAccess.of(element);
  }

  static String quote(String text) {
    return '"' + Escapes.show(Descriptions.shorten(text, LONGEST_TEXT)) + '"';
  }

  static String describe(TreeElement element) {
    return Descriptions.of(element, AccessibleNames.of(element));
  }

  private String explain(String verb) {
    TreeElement element =
        elementOf(subject instanceof PageElement it ? it : ((Screen) subject).focused());
    String who = subject instanceof Screen ? "the screen" : describe(element);
    String finding = found.get();
    String end = finding.contains("\n") ? "" : ".";
    return FailureNotes.addTo(
        "Expected " + who + verb + claim.get() + ", but " + finding + end, Page.of(element));
  }
}
