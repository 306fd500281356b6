package dev.hookline.test.dom.internal.window;

import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeIndex;
import dev.hookline.test.dom.internal.url.PercentEncoding;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of the page that the URL's fragment points to, and what going there does. */
public final class Fragments {
  private static final EventType<@Nullable Void> BEFORE_MATCH =
      EventType.<@Nullable Void>named("beforematch").bubbles();

  private final Window window;
  private @Nullable TreeElement target;

  Fragments(Window window) {
    this.window = window;
  }

  /** Whether this is the element that {@code :target} matches. */
  public boolean isTarget(TreeElement element) {
    return element.equals(target) && element.isConnected();
  }

  /** Follows a link if it leads to a fragment of this very page, and tells whether it did. */
  public boolean follow(TreeElement link) {
    Address address = window.address();
    WebUrl next = address.resolve(link.attributeOrEmpty("href"));
    String frame = link.attributeOrEmpty("target").toLowerCase(Locale.ROOT);
    if (next == null
        || next.fragment() == null
        || !next.withFragment(null).equals(address.url().withFragment(null))
        || link.has("download")
        || !Set.of("", "_self", "_top", "_parent").contains(frame)) {
      return false;
    }
    address.goToFragment(next);
    return true;
  }

  /** What Back and Forward do: the target changes, but nothing scrolls and the focus stays. */
  void revisit() {
    mark();
    window.focus.startingPoint().set(target);
  }

  private void mark() {
    String fragment = window.address().url().fragment();
    target = fragment == null || fragment.isEmpty() ? null : find(fragment);
    window.tree.noteEdit();
  }

  /** Brings the target into view, and gives it the focus or has Tab carry on from it. */
  public void arrive() {
    mark();
    TreeElement found = target;
    String fragment = window.address().url().fragment();
    if (found != null) {
      reveal(found);
      window.layout().scrollIntoView(found);
      if (!window.focus.request(found)) {
        window.focus.moveTo(null);
        window.focus.startingPoint().set(found);
      }
    } else if (fragment != null
        && (fragment.isEmpty() || PercentEncoding.decode(fragment).equalsIgnoreCase("top"))) {
      window.layout().scrollTo(null, 0, 0);
    }
  }

  private @Nullable TreeElement find(String fragment) {
    TreeElement root = window.tree.documentElement();
    for (String name : List.of(fragment, PercentEncoding.decode(fragment))) {
      TreeElement byId = TreeIndex.of(root).byId(name);
      if (byId != null) {
        return byId;
      }
      List<TreeElement> anchors =
          root.descendants(anchor -> anchor.is("a") && name.equals(anchor.attribute("name")));
      if (!anchors.isEmpty()) {
        return anchors.get(0);
      }
    }
    return null;
  }

  /** Opens each {@code <details>} and each {@code hidden="until-found"} around an element. */
  private void reveal(TreeElement element) {
    for (TreeElement inner = element; inner != null; inner = FlatTree.parent(inner)) {
      if (inner.attributeIs("hidden", "until-found")) {
        EventTarget.of(inner).fire(BEFORE_MATCH);
        window.tree.setAttribute(inner, "hidden", null);
      }
      TreeElement parent = inner.parent();
      if (parent != null && parent.is("details") && !inner.isFirst("summary", "details")) {
        Details.setOpen(parent, true);
      }
    }
  }
}
