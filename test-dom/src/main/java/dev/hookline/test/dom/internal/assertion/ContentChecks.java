package dev.hookline.test.dom.internal.assertion;

import static dev.hookline.test.dom.internal.assertion.Verdict.describe;
import static dev.hookline.test.dom.internal.assertion.Verdict.elementOf;
import static dev.hookline.test.dom.internal.assertion.Verdict.quote;

import dev.hookline.html.FormData;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Searchable;
import dev.hookline.test.dom.internal.a11y.Exposure;
import dev.hookline.test.dom.internal.query.NearMiss;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.query.TextSource;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeIndex;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks of what an element has. */
public final class ContentChecks {
  private ContentChecks() {}

  public static <T extends Searchable> Check<T> text(TextMatch match) {
    return matching("text", match, Searchable::text);
  }

  public static Check<PageElement> accessibleName(TextMatch match) {
    return matching("accessible name", match, PageElement::accessibleName);
  }

  public static Check<PageElement> accessibleDescription(TextMatch match) {
    return matching("accessible description", match, PageElement::accessibleDescription);
  }

  public static Check<PageElement> errorMessage(TextMatch match) {
    return element ->
        StateChecks.isMarkedInvalid(elementOf(element))
            ? matching("error message", match, ContentChecks::errorText).on(element)
            : new Verdict(
                element,
                false,
                () -> "have as its error message " + match,
                () -> "it has none, since aria-invalid is not set");
  }

  public static Check<PageElement> role(Role role) {
    return matching("role", TextMatch.of(role.toString()), PageElement::role);
  }

  /** With a null {@code value}, any will do. */
  public static Check<PageElement> attribute(String name, @Nullable String value) {
    return element -> {
      String actual = element.attribute(name);
      return new Verdict(
          element,
          value == null ? actual != null : value.equals(actual),
          () -> "have the attribute " + name + (value == null ? "" : "=" + quote(value)),
          () -> actual == null ? "it has no such attribute" : "it is " + quote(actual));
    };
  }

  public static Check<PageElement> classes(String names) {
    List<String> wanted = Whitespace.tokens(names);
    require(!wanted.isEmpty(), "Name at least one class.");
    return element -> {
      List<String> actual = Whitespace.tokens(element.attribute("class"));
      return new Verdict(
          element,
          actual.containsAll(wanted),
          () -> "have the class " + quote(names),
          () -> actual.isEmpty() ? "it has none" : "it has " + quote(String.join(" ", actual)));
    };
  }

  public static Check<PageElement> style(String property, String value) {
    return matching(property, TextMatch.of(value), element -> element.style(property));
  }

  public static Check<PageElement> value(String value) {
    return element -> {
      require(
          elementOf(element).isAnyControl(), "%s has no value: it is not a form control.", element);
      String actual = element.value();
      return new Verdict(
          element,
          value.equals(actual),
          () -> "have the value " + quote(value),
          () ->
              withHint(
                  "it is " + quote(actual), NearMiss.describe(value, actual, elementOf(element))));
    };
  }

  public static Check<PageElement> displayValue(List<String> values) {
    return element -> {
      TreeElement target = elementOf(element);
      List<String> actual = TextSource.DISPLAY_VALUE.textsOf(target);
      require(target.is("select") || !actual.isEmpty(), "%s shows no value.", element);
      return new Verdict(
          element,
          actual.equals(values),
          () -> "show " + show(values),
          () -> "it shows " + show(actual));
    };
  }

  /** Values are compared as text. A collection is for a name that has several values or none. */
  public static Check<PageElement> formValues(Map<String, ?> values) {
    require(!values.isEmpty(), "Name at least one field.");
    Map<String, List<String>> wanted = new TreeMap<>();
    values.forEach((name, value) -> wanted.put(name, texts(value)));
    return element -> {
      require(elementOf(element).is("form"), "%s has no form values: it is not a <form>.", element);
      FormData data = element.formData();
      List<String> wrong =
          wanted.keySet().stream()
              .filter(name -> !data.getAll(name).equals(wanted.get(name)))
              .toList();
      return new Verdict(
          element,
          wrong.isEmpty(),
          () -> "submit " + show(wanted.keySet(), name -> wanted.getOrDefault(name, List.of())),
          () -> wrong.isEmpty() ? "it does" : "it submits " + show(wrong, data::getAll));
    };
  }

  public static Check<PageElement> contains(PageElement inner) {
    return element -> {
      TreeElement outer = elementOf(element);
      boolean holds =
          outer.contains(elementOf(inner))
              || FlatTree.closest(elementOf(inner), outer::equals) != null;
      return new Verdict(
          element,
          holds,
          () -> "contain " + describe(elementOf(inner)),
          () -> holds ? "it does" : "it does not");
    };
  }

  private static <T extends Searchable> Check<T> matching(
      String what, TextMatch match, Function<T, String> read) {
    return subject -> {
      String actual = read.apply(subject);
      return new Verdict(
          subject,
          match.test(actual),
          () -> "have as its " + what + " " + match,
          () -> {
            TreeElement element = subject instanceof PageElement it ? elementOf(it) : null;
            return withHint(
                "it is " + quote(TextMatch.normalise(actual)),
                NearMiss.describe(match, actual, element));
          });
    };
  }

  private static String withHint(String finding, String hint) {
    return hint.isEmpty() ? finding : finding + ".\n" + hint;
  }

  private static String errorText(PageElement element) {
    TreeIndex index = TreeIndex.of(elementOf(element));
    StringJoiner text = new StringJoiner(" ");
    for (String id : Whitespace.tokens(element.attribute("aria-errormessage"))) {
      TreeElement message = index.byId(id);
      if (message != null && Exposure.hiddenBy(message) == null) {
        text.add(FlatTree.text(message));
      }
    }
    return text.toString();
  }

  private static List<String> texts(@Nullable Object value) {
    return value instanceof Collection<?> several
        ? several.stream().map(String::valueOf).toList()
        : Stream.ofNullable(value).map(String::valueOf).toList();
  }

  private static String show(Collection<String> names, Function<String, List<String>> values) {
    return names.stream()
        .map(name -> name + "=" + show(values.apply(name)))
        .collect(Collectors.joining(", "));
  }

  private static String show(List<String> texts) {
    return texts.size() == 1
        ? quote(texts.get(0))
        : texts.stream().map(Verdict::quote).toList().toString();
  }

  private static void require(boolean condition, String pattern, PageElement element) {
    if (!condition) {
      throw new IllegalArgumentException(String.format(pattern, element));
    }
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
