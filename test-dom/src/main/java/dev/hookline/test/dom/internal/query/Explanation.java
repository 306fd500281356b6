package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Words the failure of a search. None is made for a search that succeeds. */
public record Explanation(PageSearch search) {
  private static final int LISTED = 3;

  /** Says what was sought, why matches were excluded, and what comes closest. */
  public String none() {
    List<String> lines = new ArrayList<>();
    lines.add("No " + claim());
    List<TreeElement> fitting = search.candidates(search::hasText);
    Map<Boolean, List<TreeElement>> byState =
        fitting.stream().collect(Collectors.groupingBy(each -> search.failedFilter(each) == null));
    addList(lines, "Hidden", byState.getOrDefault(true, List.of()), this::describeHidden);
    addList(lines, "Excluded", byState.getOrDefault(false, List.of()), this::describeState);
    addList(lines, "Closest", closest(), this::describe);
    if (fitting.isEmpty() && search.query() instanceof TextQuery query) {
      addList(lines, "Split among the children of", wholeTextHolders(query), this::describeWhole);
    }
    if (lines.size() == 1 && search.query() instanceof RoleQuery) {
      lines.add("Roles here: " + rolesPresent() + ".");
    }
    nearMiss().ifPresent(lines::add);
    labelWithoutControl().map(LabelFaults::describe).ifPresent(lines::add);
    TreeElement within = search.within();
    if (within != null && !within.isConnected()) {
      lines.add(within + " is no longer in the page.");
    }
    return String.join("\n", lines);
  }

  /** Says that there were several matches where one was wanted. */
  public String many(List<TreeElement> matches) {
    return "More than one " + found(matches) + "\nUse getAll, or search inside one element.";
  }

  /** Says that matches remain where none was wanted. */
  public String remaining() {
    return "At least one " + found(search.matches());
  }

  private String found(List<TreeElement> matches) {
    return claim() + "\nFound " + matches.size() + ": " + list(matches, this::describe) + ".";
  }

  private String claim() {
    String where = search.within() == null ? "" : " in " + search.within();
    return search.query().subject() + where + " " + search.query().condition() + ".";
  }

  private List<TreeElement> closest() {
    ElementQuery query = search.query();
    TextMatch sought = query.sought();
    if (sought == null) {
      return List.of();
    }
    Map<TreeElement, Double> distances = new LinkedHashMap<>();
    for (TreeElement element : search.candidates(each -> !search.hasText(each))) {
      if (search.hiddenBy(element) == null) {
        for (String text : query.textsOf(element)) {
          double distance = Similarity.distance(sought.sample(), TextMatch.normalise(text));
          distances.merge(element, distance, Math::min);
        }
      }
    }
    return distances.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(LISTED)
        .map(Map.Entry::getKey)
        .toList();
  }

  private Optional<String> nearMiss() {
    TextMatch sought = search.query().sought();
    if (sought == null) {
      return Optional.empty();
    }
    return search
        .candidates(each -> !search.hasText(each) && search.hiddenBy(each) == null)
        .stream()
        .flatMap(
            element ->
                search.query().textsOf(element).stream()
                    .map(text -> NearMiss.describe(sought, text, element)))
        .filter(hint -> !hint.isEmpty())
        .findFirst();
  }

  /** A label that has the text sought, and so was probably meant to name a control. */
  private Optional<TreeElement> labelWithoutControl() {
    TextMatch sought = search.query().sought();
    boolean usesLabels =
        search.query() instanceof RoleQuery
            || (search.query() instanceof TextQuery query && query.source() == TextSource.LABEL);
    if (sought == null || !usesLabels) {
      return Optional.empty();
    }
    return search
        .elements(element -> element.is("label") && Forms.labeledBy(element) == null)
        .stream()
        .filter(
            label ->
                sought.test(FlatTree.text(label))
                    || sought.test(AccessibleNames.ofReferences(List.of(label), label)))
        .findFirst();
  }

  /** The innermost element whose text would match if that of its children counted. */
  private List<TreeElement> wholeTextHolders(TextQuery query) {
    if (query.source() != TextSource.TEXT) {
      return List.of();
    }
    List<TreeElement> holders =
        search.elements(
            element -> {
              String text = FlatTree.holdsCode(element) ? "" : FlatTree.text(element);
              return !text.isBlank() && query.sought().test(text);
            });
    return holders.subList(Math.max(0, holders.size() - 1), holders.size());
  }

  private String rolesPresent() {
    List<String> roles =
        search.elements(element -> search.hiddenBy(element) == null).stream()
            .map(Roles::of)
            .filter(Descriptions::isTelling)
            .distinct()
            .sorted()
            .toList();
    return roles.isEmpty() ? "none" : String.join(", ", roles);
  }

  private String describe(TreeElement element) {
    return Descriptions.of(element, String.join(", ", search.query().textsOf(element)));
  }

  private String describeWhole(TreeElement element) {
    return Descriptions.of(element, FlatTree.text(element));
  }

  private String describeHidden(TreeElement element) {
    TreeElement hider = search.hiddenBy(element);
    return describe(element) + (hider == null || hider.equals(element) ? "" : " by " + hider);
  }

  private String describeState(TreeElement element) {
    Filter failed = Objects.requireNonNull(search.failedFilter(element));
    return describe(element) + " has " + failed.found(element);
  }

  private static void addList(
      List<String> lines,
      String heading,
      List<TreeElement> elements,
      Function<TreeElement, String> describe) {
    if (!elements.isEmpty()) {
      lines.add(heading + ": " + list(elements, describe) + ".");
    }
  }

  private static String list(List<TreeElement> elements, Function<TreeElement, String> describe) {
    String first = elements.stream().limit(LISTED).map(describe).collect(Collectors.joining(", "));
    return elements.size() > LISTED
        ? first + " and " + (elements.size() - LISTED) + " more"
        : first;
  }
}
