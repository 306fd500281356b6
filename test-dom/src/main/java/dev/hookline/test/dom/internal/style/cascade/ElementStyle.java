package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.internal.css.CssParser;
import dev.hookline.test.dom.internal.style.cascade.Rules.Candidate;
import dev.hookline.test.dom.internal.style.selector.ElementStates;
import dev.hookline.test.dom.internal.style.selector.MatchContext;
import dev.hookline.test.dom.internal.style.selector.Selector;
import dev.hookline.test.dom.internal.style.selector.Selector.Reach;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Picks the winning declarations of one element, and keeps them. */
final class ElementStyle {
  /** One tree's rules, and the element that they must match: this one, its slot or its host. */
  private record Origin(
      Rules rules,
      MatchContext context,
      Reach reach,
      TreeElement subject,
      List<Declaration> inline) {}

  private final TreeElement element;
  private final ElementStates states;
  private final Sheets sheets;

  /** From the outermost tree to the innermost. */
  private List<Origin> origins = List.of();

  private final Map<String, String> fromAttributes;
  private final Cascade cascade;
  private @Nullable ElementStyle parent;
  private @Nullable Boolean emptyToTheTop;

  // These two are made when first needed, since nothing styles most elements of most tests.
  private @Nullable Map<String, @Nullable String> winners;
  private @Nullable Map<String, ElementStyle> sources;

  /** Kept by {@link Cascade#ownDisplay}, since each element below asks for it. */
  @Nullable String display;

  ElementStyle(TreeElement element, ElementStates states, Sheets sheets, Cascade cascade) {
    this.cascade = cascade;
    fromAttributes = AttributeStyles.of(element);
    this.element = element;
    this.states = states;
    this.sheets = sheets;
    TreeNode root = element.root();
    TreeElement host = root.host();
    if (host != null && element.has("part")) {
      add(host.root(), Reach.PART, host, List.of());
    }
    add(root, Reach.OWN_TREE, element, inline(element.attributeOrEmpty("style")));
    // A slot in a shadow tree passes on what it shows, and is not itself slotted.
    if (host == null || !element.tag().equals("slot")) {
      for (TreeElement slot = FlatTree.assignedSlot(element);
          slot != null;
          slot = FlatTree.assignedSlot(slot)) {
        add(slot.root(), Reach.SLOTTED, slot, List.of());
      }
    }
    TreeNode shadow = element.shadowRoot();
    if (shadow != null) {
      add(shadow, Reach.OWN_TREE, element, List.of());
    }
  }

  private static List<Declaration> inline(String style) {
    if (style.isEmpty()) {
      return List.of();
    }
    List<Declaration> declarations = new ArrayList<>();
    for (CssNode node : CssParser.parseBlock(style)) {
      if (node instanceof Declaration declaration) {
        declarations.addAll(CssProperties.withLonghands(declaration));
      }
    }
    return declarations;
  }

  private void add(TreeNode root, Reach reach, TreeElement subject, List<Declaration> inline) {
    Rules rules = sheets.rulesOf(root);
    if (!rules.isEmpty() || !inline.isEmpty()) {
      origins = new ArrayList<>(origins);
      origins.add(new Origin(rules, MatchContext.of(states, root), reach, subject, inline));
    }
  }

  boolean isFrom(Cascade current) {
    return cascade.equals(current);
  }

  boolean isEmpty() {
    return origins.isEmpty() && fromAttributes.isEmpty();
  }

  /** Whether no declaration can apply here or above, so that there is nothing to inherit. */
  boolean isEmptyToTheTop() {
    if (emptyToTheTop == null) {
      ElementStyle decider = this;
      while (decider != null && decider.emptyToTheTop == null && decider.isEmpty()) {
        decider = decider.parent();
      }
      boolean empty = decider == null || Boolean.TRUE.equals(decider.emptyToTheTop);
      for (ElementStyle below = this;
          below != null && !below.equals(decider);
          below = below.parent()) {
        below.emptyToTheTop = empty;
      }
      emptyToTheTop = empty;
    }
    return emptyToTheTop;
  }

  /** The nearest style, from this one up, that declares the property, or else the topmost. */
  ElementStyle sourceOf(String property) {
    List<ElementStyle> passed = new ArrayList<>();
    ElementStyle source = this;
    while (source.declared("", property) == null) {
      ElementStyle above = source.sources().getOrDefault(property, source.parent());
      if (above == null) {
        break;
      }
      passed.add(source);
      source = above;
    }
    for (ElementStyle below : passed) {
      below.sources().put(property, source);
    }
    return source;
  }

  private Map<String, ElementStyle> sources() {
    if (sources == null) {
      sources = new HashMap<>();
    }
    return sources;
  }

  TreeElement element() {
    return element;
  }

  /** The style from which this one inherits. */
  @Nullable ElementStyle parent() {
    if (parent == null) {
      TreeElement above = FlatTree.parent(element);
      parent = above == null ? null : cascade.styleOf(above);
    }
    return parent;
  }

  /** The winning value as typed, or null if the author gave none. */
  @Nullable String declared(String pseudoElement, String property) {
    if (isEmpty()) {
      return null;
    }
    String key = pseudoElement.isEmpty() ? property : pseudoElement + " " + property;
    if (winners == null) {
      winners = new HashMap<>();
    } else if (winners.containsKey(key)) {
      return winners.get(key);
    }

    // Of important declarations the innermost tree's wins, and of others the outermost's.
    String important = null;
    String normal = null;
    for (Origin origin : origins) {
      List<Candidate> matches = matches(origin, pseudoElement, property);
      List<Declaration> inline = pseudoElement.isEmpty() ? origin.inline : List.of();
      String found = strongest(inline, matches, property, true);
      important = found != null ? found : important;
      normal = normal != null ? normal : strongest(inline, matches, property, false);
    }
    String value = important != null ? important : normal;
    if (value == null && pseudoElement.isEmpty()) {
      value = fromAttributes.get(property);
    }
    winners.put(key, value);
    return value;
  }

  /** The declarations that apply, the strongest of each importance first. */
  private List<Candidate> matches(Origin origin, String pseudoElement, String property) {
    if (!origin.rules.declares(property)) {
      return List.of();
    }
    List<Candidate> found =
        origin.rules.candidates(property, pseudoElement, cascade.keysOf(origin.subject));
    if (!found.isEmpty()) {
      found.removeIf(candidate -> !applies(candidate, origin, pseudoElement));
      found.sort(Candidate.STRONGEST_FIRST);
    }
    return found;
  }

  private boolean applies(Candidate candidate, Origin origin, String pseudoElement) {
    Selector selector = candidate.selector();
    return selector.reach() == origin.reach
        && selector.reaches(element, states)
        && selector.matches(origin.subject, origin.context)
        && isInContainers(candidate, pseudoElement);
  }

  private static @Nullable String strongest(
      List<Declaration> inline, List<Candidate> matches, String property, boolean important) {
    String own = last(inline, property, important);
    if (own != null && !revertsLayer(own)) {
      return own;
    }
    Layer reverted = null;
    for (Candidate match : matches) {
      Declaration declaration = match.declaration();
      if (declaration.important() == important && !match.layer().equals(reverted)) {
        if (!revertsLayer(declaration.value())) {
          return declaration.value();
        }
        reverted = match.layer();
      }
    }
    return null;
  }

  private boolean isInContainers(Candidate candidate, String pseudoElement) {
    for (List<ContainerQuery> rule : candidate.containers()) {
      // An element can be the container of its own pseudo-elements, but not of itself.
      ElementStyle start = pseudoElement.isEmpty() ? parent() : this;
      if (rule.stream().noneMatch(query -> cascade.containers().holds(query, start))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable String last(
      List<Declaration> inline, String property, boolean important) {
    String value = null;
    for (Declaration declaration : inline) {
      if (declaration.important() == important) {
        String name = CssProperties.canonical(declaration.name());
        boolean sets =
            name.equals(property) || (name.equals("all") && !CssProperties.isCustom(property));
        value = sets && CssProperties.isValid(declaration) ? declaration.value() : value;
      }
    }
    return value;
  }

  private static boolean revertsLayer(String value) {
    return value.equalsIgnoreCase("revert-layer");
  }
}
