package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.test.dom.internal.tree.QueryCache;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where selectors are matched: in the document, or in one shadow tree. It remembers what took a
 * walk to find, so that matching every element of a page takes time in proportion to their number.
 */
public final class MatchContext {
  /** Stands for one question that a selector asks of many elements. */
  @SuppressWarnings("UnusedTypeParameter") // It gives the answers their type.
  static final class Question<T> {}

  private static final QueryCache.Key<MatchContext> INSIDE = new QueryCache.Key<>();

  private final ElementStates states;

  /** That of the shadow tree. Only {@code :host} can see it. */
  private final @Nullable TreeElement host;

  /** The keys are weak, so that the answers go when a finder does. */
  private final Map<Question<?>, Map<TreeElement, ?>> answers = new WeakHashMap<>(0);

  private long version;

  private MatchContext(ElementStates states, @Nullable TreeElement host) {
    this.states = states;
    this.host = host;
  }

  /** The context of the tree with this root. It is good until the page or a state changes. */
  public static MatchContext of(ElementStates states, TreeNode root) {
    return of(states, root.tree(), root.host());
  }

  /** The context in which an element of any tree is an ordinary one, and not a host. */
  static MatchContext withoutHost(ElementStates states, Tree tree) {
    return of(states, tree, null);
  }

  private static MatchContext of(ElementStates states, Tree tree, @Nullable TreeElement host) {
    MatchContext context = tree.cache().get(INSIDE, host, () -> new MatchContext(states, host));
    long now = states.version();
    if (context.version != now) {
      context.version = now;
      context.answers.clear();
    }
    return context;
  }

  ElementStates states() {
    return states;
  }

  /** The answers found so far, to which the caller adds. */
  @SuppressWarnings("unchecked") // Only this method stores, and it matches answers to questions.
  <T> Map<TreeElement, T> answers(Question<T> question) {
    return (Map<TreeElement, T>) answers.computeIfAbsent(question, key -> new IdentityHashMap<>(4));
  }

  /** The earlier answer for this element, or else the one that {@code find} gives. */
  <T> T answer(Question<T> question, TreeElement element, Function<TreeElement, T> find) {
    Map<TreeElement, T> known = answers(question);
    T answer = known.get(element);
    if (answer == null) {
      answer = find.apply(element);
      known.put(element, answer);
    }
    return answer;
  }

  boolean isHost(TreeElement element) {
    return element.equals(host);
  }

  @Nullable TreeElement parent(TreeElement element) {
    if (isHost(element)) {
      return null;
    }
    return element.parentNode() instanceof TreeElement parent ? parent : host;
  }

  List<TreeElement> children(TreeElement element) {
    if (element.is("template")) {
      return List.of();
    }
    ShadowRoot shadow = isHost(element) ? element.shadowRoot() : null;
    return shadow == null ? element.childElements() : shadow.childElements();
  }

  @Nullable TreeElement previous(TreeElement element) {
    return isHost(element) ? null : element.previousElement();
  }

  @Nullable TreeElement next(TreeElement element) {
    return isHost(element) ? null : element.nextElement();
  }
}
