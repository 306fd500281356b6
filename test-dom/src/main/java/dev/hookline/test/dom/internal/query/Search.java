package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.LiveElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A query run below one element. The explanations are built only when asked for. */
public record Search(Query query, LiveElement scope) {
  private static final int LISTED = 3;

  /** The matches, in the order of the flat tree. */
  public List<LiveElement> matches() {
    // Hidden-ness comes last, since it means a walk to the top of the page.
    return FlatTree.descendants(scope, element -> fits(element) && query.hiddenBy(element) == null);
  }

  private boolean fits(LiveElement element) {
    String sought = query.sought();
    return query.considers(element) && (sought == null || query.textsOf(element).contains(sought));
  }

  /** Says what was sought, which matches are hidden, and what comes closest. */
  public String explainNone() {
    StringJoiner lines = new StringJoiner("\n");
    lines.add("No " + query.subject() + where() + " " + query.condition() + ".");
    List<LiveElement> hidden = FlatTree.descendants(scope, this::fits);
    if (!hidden.isEmpty()) {
      lines.add("Hidden: " + list(hidden, this::describeHidden) + ".");
    }
    List<LiveElement> closest = closest();
    if (!closest.isEmpty()) {
      lines.add("Closest: " + list(closest, this::describe) + ".");
    } else if (hidden.isEmpty() && query instanceof RoleQuery) {
      lines.add("Roles here: " + rolesPresent() + ".");
    }
    return lines.toString();
  }

  /** Says that there were several matches where one was wanted. */
  public String explainMany(List<LiveElement> matches) {
    return "More than one %s%s %s.\nFound %d: %s.\nUse getAll, or search inside one element."
        .formatted(
            query.subject(),
            where(),
            query.condition(),
            matches.size(),
            list(matches, this::describe));
  }

  private String where() {
    return scope.is("body") ? "" : " in " + scope;
  }

  private List<LiveElement> closest() {
    String sought = query.sought();
    if (sought == null) {
      return List.of();
    }
    Map<LiveElement, Double> distances = new LinkedHashMap<>();
    for (LiveElement element : FlatTree.descendants(scope, query::considers)) {
      if (!fits(element) && query.hiddenBy(element) == null) {
        for (String text : query.textsOf(element)) {
          // A button without a name is worth showing; an element without text is not.
          if (!text.isEmpty() || query instanceof RoleQuery) {
            distances.merge(element, Likeness.distance(sought, text), Math::min);
          }
        }
      }
    }
    return distances.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(LISTED)
        .map(Map.Entry::getKey)
        .toList();
  }

  private String rolesPresent() {
    List<String> roles =
        FlatTree.descendants(scope, element -> query.hiddenBy(element) == null).stream()
            .map(Roles::of)
            .filter(Descriptions::isTelling)
            .distinct()
            .sorted()
            .toList();
    return roles.isEmpty() ? "none" : String.join(", ", roles);
  }

  private String describe(LiveElement element) {
    return Descriptions.of(element, query.textsOf(element).stream().findFirst().orElse(""));
  }

  private String describeHidden(LiveElement element) {
    LiveElement hider = query.hiddenBy(element);
    return describe(element) + (hider == null || hider.equals(element) ? "" : " by " + hider);
  }

  private static String list(List<LiveElement> elements, Function<LiveElement, String> describe) {
    String first = elements.stream().limit(LISTED).map(describe).collect(Collectors.joining(", "));
    return elements.size() > LISTED
        ? first + " and " + (elements.size() - LISTED) + " more"
        : first;
  }
}
