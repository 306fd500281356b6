package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.query.Similarity;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The parts of messages that several rules share. */
final class Wording {
  private static final List<String> TELLING =
      List.of("id", "class", "role", "type", "name", "for", "href", "src");
  private static final int LONGEST_VALUE = 60;
  private static final double FURTHEST_GUESS = 0.45;

  private Wording() {}

  /** The start tag, with the attributes that help to find it. */
  static String tag(TreeElement element) {
    StringBuilder text = new StringBuilder("<").append(element.tag());
    for (String name : TELLING) {
      if (element.has(name)) {
        text.append(' ').append(attribute(element, name));
      }
    }
    return text.append('>').toString();
  }

  /** The likes of {@code <a href="/">"Home" (in <site-menu>)}. */
  static String locate(TreeElement element) {
    StringBuilder text = new StringBuilder(tag(element));
    String content = element.isDocumentElement() ? "" : FlatTree.text(element);
    if (!Perception.isBlank(content)) {
      text.append(' ').append(quote(Whitespace.collapse(content)));
    }
    TreeElement around =
        FlatTree.closest(
            element,
            above -> !above.equals(element) && (above.tag().contains("-") || above.has("id")));
    return around == null ? text.toString() : text + " (in " + around + ")";
  }

  static String attribute(TreeElement element, String name) {
    return name + "=" + quote(element.attributeOrEmpty(name));
  }

  static String quote(String text) {
    return '"' + Descriptions.shorten(text, LONGEST_VALUE) + '"';
  }

  /** The likes of {@code a, b or c}. */
  static String either(List<String> choices) {
    int last = choices.size() - 1;
    return last == 0
        ? choices.get(0)
        : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
  }

  /** A question that offers the closest known word, after a space; empty if none is close. */
  static String suggestion(String word, Collection<String> known) {
    return known.stream()
        .sorted()
        .min(Comparator.comparingDouble(other -> Similarity.distance(word, other)))
        .filter(closest -> Similarity.distance(word, closest) <= FURTHEST_GUESS)
        .map(closest -> " Did you mean " + quote(closest) + "?")
        .orElse("");
  }
}
