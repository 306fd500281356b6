package dev.hookline.test.dom.internal.window;

import dev.hookline.Subscription;
import dev.hookline.html.EventType;
import dev.hookline.internal.server.ServerRender;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A document's URL, and the ways in which it changes while the document stays. */
public final class Address implements SessionHistory.Document {
  /** {@link ServerRender#DEFAULT_URL}, written out so that a click need not start the parser. */
  private static final WebUrl DEFAULT = new WebUrl("http", "", "localhost", -1, "/", null, null);

  private static final EventType<@Nullable Void> POP_STATE = EventType.named("popstate");
  private static final EventType<@Nullable Void> HASH_CHANGE = EventType.named("hashchange");

  private final Window window;
  private final Watchers watchers;
  private SessionHistory history = new SessionHistory(Integer.MAX_VALUE);
  private SessionHistory.Document document = this;
  private volatile WebUrl url = DEFAULT;

  Address(Window window) {
    this.window = window;
    watchers = new Watchers(window);
    history.add(url, this, false);
  }

  public WebUrl url() {
    return url;
  }

  public SessionHistory history() {
    return history;
  }

  /** Makes this the address of a document that shares a history with others, and is in it. */
  public void join(SessionHistory shared, SessionHistory.Document as, WebUrl at) {
    history = shared;
    document = as;
    url = at;
  }

  /** Gives the present entry another URL, of any origin. Watchers hear of it, but no listener. */
  public void setUrl(WebUrl next) {
    enter(next, true);
  }

  /** Sets the URL that the document was opened at. */
  public void startAt(String text) {
    WebUrl start = WebUrl.parse(text, url);
    if (start == null || start.hasOpaquePath()) {
      throw new IllegalArgumentException(
          "A page cannot start at \"" + text + "\". Give a path, or a URL with a host.");
    }
    setUrl(start);
  }

  /** What a link with this text leads to, by any {@code <base>}; null if it is malformed. */
  public @Nullable WebUrl resolve(String text) {
    return WebUrl.parse(text, base());
  }

  private WebUrl base() {
    List<TreeElement> bases =
        window.tree.documentElement().descendants(child -> child.is("base") && child.has("href"));
    WebUrl base = bases.isEmpty() ? null : WebUrl.parse(bases.get(0).attributeOrEmpty("href"), url);
    return base == null ? url : base;
  }

  /** Any thread may ask, so this reads nothing of the tree. */
  boolean isOwn(String text) {
    WebUrl next = WebUrl.parse(text, url);
    return next != null && canBecome(next);
  }

  /** HTML's "can have its URL rewritten". */
  private boolean canBecome(WebUrl next) {
    return next.scheme().equals(url.scheme())
        && next.userInfo().equals(url.userInfo())
        && next.hostAndPort().equals(url.hostAndPort())
        && (url.scheme().matches("https?") || next.path().equals(url.path()));
  }

  void navigate(String text, boolean replace) {
    WebUrl next = resolve(text);
    if (next == null) {
      throw new IllegalArgumentException("\"" + text + "\" is not a URL.");
    }
    if (!canBecome(next)) {
      throw new IllegalArgumentException(
          "A page at " + url + " cannot change its address to " + next + ", of another origin.");
    }
    enter(next, replace);
    window.listener().navigated(next, replace);
  }

  private void enter(WebUrl next, boolean replace) {
    history.add(next, document, replace);
    show(next);
  }

  private void show(WebUrl next) {
    if (!next.equals(url)) {
      url = next;
      watchers.wake();
    }
  }

  @Override
  public void traversedTo(WebUrl next) {
    WebUrl before = url;
    show(next);
    if (!Objects.equals(before.fragment(), next.fragment())) {
      window.fragments().revisit();
    }
    announce(before, next);
  }

  /** Goes to a URL that differs from the present one in its fragment at most. */
  public void goToFragment(WebUrl next) {
    WebUrl before = url;
    enter(next, next.equals(before));
    window.fragments().arrive();
    announce(before, next);
  }

  private void announce(WebUrl before, WebUrl after) {
    window.events.window().fire(POP_STATE);
    if (!before.equals(after) && before.withFragment(null).equals(after.withFragment(null))) {
      window.later(() -> window.events.window().fire(HASH_CHANGE));
    }
  }

  Subscription watch(Runnable changed) {
    window.listener().urlWatched();
    return watchers.add(changed, () -> {});
  }
}
