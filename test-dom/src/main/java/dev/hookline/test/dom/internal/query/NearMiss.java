package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.a11y.Labels;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Explains a text that fails a match although a reader would say that it passes. */
public final class NearMiss {
  private static final int LISTED = 3;

  private NearMiss() {}

  /** Whole sentences on how an element's text differs, or nothing if that is plain to see. */
  public static String describe(TextMatch sought, String text, @Nullable TreeElement element) {
    return !sought.test(text) && sought.passesAfter(NearMiss::plainInLowerCase, text)
        ? describe(
            sought.sample(),
            TextMatch.normalise(text),
            element,
            sought.passesAfter(Lookalikes::plain, text))
        : "";
  }

  /** The same, for a text that had to be exactly {@code expected}. */
  public static String describe(String expected, String text, TreeElement element) {
    return !expected.equals(text) && plainInLowerCase(expected).equals(plainInLowerCase(text))
        ? describe(
            expected, text, element, Lookalikes.plain(expected).equals(Lookalikes.plain(text)))
        : "";
  }

  private static String describe(
      String wanted, String text, @Nullable TreeElement element, boolean hasCase) {
    StringJoiner sentences = new StringJoiner(" ");
    addOdd(sentences, "The page's text has ", text, wanted);
    addOdd(sentences, "The test's text has ", wanted, text);
    if (text.codePoints().anyMatch(it -> Character.getType(it) == Character.PRIVATE_USE)) {
      sentences.add("Give the icon aria-hidden=\"true\", or match with containing(...).");
    }
    if (!hasCase) {
      sentences.add(otherCase(text, element));
    }
    return sentences.toString();
  }

  private static void addOdd(StringJoiner sentences, String start, String text, String other) {
    List<String> odd =
        Lookalikes.oddIn(text, other).limit(LISTED).mapToObj(Lookalikes::describe).toList();
    if (!odd.isEmpty()) {
      sentences.add(start + String.join(" and ", odd) + ".");
    }
  }

  private static String otherCase(String text, @Nullable TreeElement element) {
    String start = Descriptions.quote(text) + " differs in case";
    if (element == null) {
      return start + ".";
    }
    List<TreeElement> sources = new ArrayList<>(List.of(element));
    sources.addAll(Forms.labels(element));
    sources.addAll(Labels.references(element, "aria-labelledby"));
    return sources.stream()
        .flatMap(
            source ->
                Stream.concat(
                    Stream.of(source), FlatTree.descendants(source, any -> true).stream()))
        .map(part -> Page.of(part).styles().computed(part, "text-transform"))
        .filter(transform -> !transform.isEmpty() && !transform.equals("none"))
        .findFirst()
        .map(
            transform ->
                start
                    + ", and has text-transform: "
                    + transform
                    + ". That changes names and labels, but not the text that byText reads.")
        .orElse(start + ".");
  }

  /** By way of upper case, so that the "SS" that a style makes of "ß" counts too. */
  private static String plainInLowerCase(String text) {
    return Lookalikes.plain(text).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
