package dev.hookline.test.dom.internal.host;

import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.url.WebUrl;
import dev.hookline.test.dom.internal.window.Window;
import dev.hookline.test.dom.internal.window.WindowListener;
import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows a page's window as a {@link HostedWindow}. */
final class WindowAdapter implements HostedWindow {
  private final Page page;
  private final Window window;

  WindowAdapter(Page page) {
    this.page = page;
    window = page.window();
  }

  static @Nullable URI parse(String url) {
    WebUrl parsed = WebUrl.parse(url, null);
    return parsed == null ? null : parsed.toUri();
  }

  @Override
  public void observe(WindowObserver observer) {
    window.setListener(new Relay(observer));
  }

  @Override
  public String url() {
    return window.address().url().toString();
  }

  @Override
  public void startAt(String url) {
    window.address().startAt(url);
  }

  @Override
  public void arriveAt(String url) {
    WebUrl next = WebUrl.parse(url, null);
    if (next != null && window.isOwn(url) && !next.equals(window.address().url())) {
      page.events().asUser(() -> window.address().traversedTo(next));
    }
  }

  @Override
  public Set<String> listenedTypes() {
    Set<String> types = new HashSet<>(page.events().window().listenedTypes());
    types.addAll(page.events().document().listenedTypes());
    return types;
  }

  @Override
  public void fireOnWindow(EventType<@Nullable Void> type) {
    page.events().asUser(() -> page.events().window().fire(type));
  }

  @Override
  public void fireOnDocument(EventType<@Nullable Void> type) {
    page.events().asUser(() -> page.events().document().fire(type));
  }

  @Override
  public void setViewport(int width, int height) {
    window.media().setViewport(width, height);
  }

  @Override
  public void setMediaAnswer(String query, boolean matches) {
    window.media().setAnswer(query, matches);
  }

  @Override
  public void setBox(HostedElement element, Element.Bounds box) {
    window.layout().setBox(ElementAdapter.unwrap(element), box);
  }

  @Override
  public void setScroll(@Nullable HostedElement element, Element.Scroll position) {
    window.layout().setScroll(ElementAdapter.unwrapOrNull(element), position);
  }

  @Override
  public void setInView(HostedElement element, boolean inView) {
    window.layout().setInView(ElementAdapter.unwrap(element), inView);
  }

  @Override
  public void setSelection(HostedElement field, Element.Selection selection) {
    ReplayAdapter.select(field, selection);
  }

  @Override
  public void finishCopy(@Nullable String refusal) {
    window.clipboard().finishCopy(refusal);
  }

  private static final class Relay implements WindowListener {
    private final WindowObserver observer;

    Relay(WindowObserver observer) {
      this.observer = observer;
    }

    @Override
    public void urlWatched() {
      observer.urlWatched();
    }

    @Override
    public void navigated(WebUrl url, boolean replace) {
      observer.navigated(url.toString(), replace);
    }

    @Override
    public boolean go(int steps) {
      observer.go(steps);
      return true;
    }

    @Override
    public boolean scrollTo(@Nullable TreeElement element, Element.Scroll position) {
      observer.scrollTo(ElementAdapter.wrap(element), position);
      return true;
    }

    @Override
    public boolean scrollIntoView(TreeElement element) {
      observer.scrollIntoView(new ElementAdapter(element));
      return true;
    }

    @Override
    public void selected(TreeElement field, Element.Selection selection) {
      observer.selected(new ElementAdapter(field), selection);
    }

    @Override
    public void popoverToggled(TreeElement popover, boolean open) {
      observer.toggled(new ElementAdapter(popover));
    }

    @Override
    public void dialogToggled(TreeElement dialog, boolean open) {
      observer.toggled(new ElementAdapter(dialog));
    }

    @Override
    public boolean copy(String text) {
      observer.copy(text);
      return true;
    }

    @Override
    public void mediaWatched(String query, boolean watched) {
      observer.mediaWatched(query, watched);
    }

    @Override
    public void sizeWatched(TreeElement element, boolean watched) {
      observer.sizeWatched(new ElementAdapter(element), watched);
    }

    @Override
    public boolean inViewWatched(TreeElement element, boolean watched) {
      observer.inViewWatched(new ElementAdapter(element), watched);
      return true;
    }
  }
}
