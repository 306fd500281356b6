package dev.hookline.test.dom.internal.window;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.style.cascade.Viewport;
import dev.hookline.test.dom.internal.style.selector.ElementStates.Size;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What stands in for layout: the boxes, scroll positions and places in view that a test has stated
 * or a browser has reported. Where an element may be null, that stands for the page.
 */
public final class Layout {
  private static final Element.Bounds NO_BOX = new Element.Bounds(0, 0, 0, 0);
  private static final Element.Scroll START = new Element.Scroll(0, 0);
  private static final EventType<@Nullable Void> SCROLL = EventType.named("scroll");
  private static final EventType<@Nullable Void> SCROLL_END = EventType.named("scrollend");

  private static final class Facts {
    Element.@Nullable Bounds box;
    @Nullable Boolean inView;
    boolean scrollEventIsDue;
    int sizeWatchers;
    int viewWatchers;
  }

  private final Window window;
  private final Watchers watchers;
  private final Map<TreeElement, Facts> facts = new WeakHashMap<>();
  private final Map<TreeElement, Element.Scroll> scrolled = new HashMap<>();

  Layout(Window window) {
    this.window = window;
    watchers = new Watchers(window);
  }

  private TreeElement orPage(@Nullable TreeElement element) {
    return element == null ? window.tree.documentElement() : element;
  }

  private Facts factsOf(@Nullable TreeElement element) {
    return facts.computeIfAbsent(orPage(element), unused -> new Facts());
  }

  /** The box that was set, or null. It reads no styles, so styles may ask for it. */
  public Element.@Nullable Bounds statedBox(TreeElement element) {
    Facts known = facts.get(element);
    return known == null ? null : known.box;
  }

  /**
   * The element's box: all zero if none was set or it is not displayed. The page's is the viewport.
   */
  public Element.Bounds box(@Nullable TreeElement element) {
    Element.Bounds box = element == null ? null : statedBox(element);
    if (element == null || (box == null && element.isDocumentElement())) {
      Viewport viewport = window.styles.viewport();
      return new Element.Bounds(0, 0, viewport.width(), viewport.height());
    }
    return box != null && isDisplayed(element) ? box : NO_BOX;
  }

  public void setBox(TreeElement element, Element.Bounds box) {
    Facts known = factsOf(element);
    if (!box.equals(known.box)) {
      known.box = box;
      window.tree.noteEdit(); // Container queries depend on it.
      watchers.wake();
    }
  }

  public boolean isInView(TreeElement element) {
    return Boolean.TRUE.equals(factsOf(element).inView) && isDisplayed(element);
  }

  /** Whether a component waits to hear that the element has come into view. */
  public boolean isWatchedForView(TreeElement element) {
    Facts known = facts.isEmpty() ? null : facts.get(element);
    return known != null && known.viewWatchers > 0;
  }

  public void setInView(TreeElement element, boolean inView) {
    factsOf(element).inView = inView;
    watchers.wake();
  }

  private boolean isDisplayed(TreeElement element) {
    return element.isConnected() && FlatTree.closest(element, window.styles::isUndisplayed) == null;
  }

  public Element.Scroll scroll(@Nullable TreeElement element) {
    return scrolled.getOrDefault(orPage(element), START);
  }

  /** Sets a scroll position, and sends no event. */
  public void setScroll(@Nullable TreeElement element, Element.Scroll position) {
    scrolled.put(orPage(element), position);
  }

  /** Scrolls, and sends the events later if that is a change. Content has a start but no end. */
  public void scrollTo(@Nullable TreeElement element, double left, double top) {
    TreeElement scroller = orPage(element);
    if (!isDisplayed(scroller)) {
      return;
    }
    Facts known = factsOf(scroller);
    Element.Scroll before = scroll(scroller);
    Element.Scroll after = new Element.Scroll(offset(left), offset(top));
    setScroll(scroller, after);
    boolean isPage = scroller.isDocumentElement();
    if (window.listener().scrollTo(isPage ? null : scroller, after)
        || after.equals(before)
        || known.scrollEventIsDue) {
      return;
    }
    known.scrollEventIsDue = true;
    window.later(
        () -> {
          known.scrollEventIsDue = false;
          EventTarget target = isPage ? window.events.document() : EventTarget.of(scroller);
          target.fire(isPage ? SCROLL.bubbles() : SCROLL);
          target.fire(isPage ? SCROLL_END.bubbles() : SCROLL_END);
        });
  }

  private static double offset(double wanted) {
    return Double.isFinite(wanted) ? Math.max(0, wanted) : 0;
  }

  public void scrollIntoView(TreeElement element) {
    if (!window.listener().scrollIntoView(element) && isDisplayed(element)) {
      setInView(element, true);
    }
  }

  /** An element that leaves the page loses its scroll position. */
  public void dropDetached() {
    scrolled.keySet().removeIf(element -> !element.isConnected());
  }

  /** Gives what brings back the scroll positions of this moment, with no events. */
  public Runnable save() {
    Map<TreeElement, Element.Scroll> saved = Map.copyOf(scrolled);
    return () -> {
      scrolled.clear();
      scrolled.putAll(saved);
    };
  }

  /** An element may have been hidden, shown or taken out, which watchers must hear of. */
  public void markupChanged() {
    watchers.wake();
  }

  Subscription watchSize(TreeElement element, Consumer<Element.Bounds> sized) {
    Facts known = factsOf(element);
    if (known.sizeWatchers++ == 0) {
      window.listener().sizeWatched(element, true);
    }
    return watch(
        () -> known.box == null && !element.isDocumentElement() ? null : sizeOf(box(element)),
        size -> sized.accept(box(element)),
        () -> {
          if (--known.sizeWatchers == 0) {
            window.listener().sizeWatched(element, false);
          }
        });
  }

  private static Size sizeOf(Element.Bounds box) {
    return new Size(box.width(), box.height());
  }

  Subscription watchInView(TreeElement element, Consumer<Boolean> inView) {
    Facts known = factsOf(element);
    if (known.viewWatchers++ == 0) {
      if (window.listener().inViewWatched(element, true)) {
        known.inView = null; // Nobody has kept an earlier report up to date.
      } else if (known.inView == null) {
        known.inView = false;
      }
    }
    return watch(
        () -> known.inView == null ? null : isInView(element),
        inView,
        () -> {
          if (--known.viewWatchers == 0) {
            window.listener().inViewWatched(element, false);
          }
        });
  }

  /** Tells of a fact once it is known, which is when it is not null, and then of each change. */
  private <T> Subscription watch(Supplier<@Nullable T> fact, Consumer<T> tell, Runnable onClose) {
    Runnable check =
        new Runnable() {
          private @Nullable T told;

          @Override
          public void run() {
            T now = fact.get();
            if (now != null && !now.equals(told)) {
              told = now;
              tell.accept(now);
            }
          }
        };
    Subscription subscription = watchers.add(check, onClose);
    watchers.wake();
    return subscription;
  }
}
