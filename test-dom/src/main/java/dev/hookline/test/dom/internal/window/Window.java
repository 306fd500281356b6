package dev.hookline.test.dom.internal.window;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.Mutation;
import dev.hookline.internal.dom.Browser;
import dev.hookline.test.dom.internal.events.EventDispatcher;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.focus.Focus;
import dev.hookline.test.dom.internal.style.ComputedStyles;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** The window around a page. Each part owns its state, and has plain setters for a host. */
public final class Window implements Browser {
  final Tree tree;
  final EventDispatcher events;
  final ComputedStyles styles;
  final Focus focus;
  private final Executor tasks;
  private final Address address = new Address(this);
  private final Media media = new Media(this);
  private final Layout layout = new Layout(this);
  private final Mutations mutations = new Mutations(this);
  private final ClipboardText clipboard = new ClipboardText(this);
  private final Popovers popovers = new Popovers(this);
  private final Fragments fragments = new Fragments(this);
  private WindowListener listener = WindowListener.NONE;

  /** Makes a window that calls back through {@code tasks}, which never runs one in a commit. */
  public Window(
      Tree tree, EventDispatcher events, ComputedStyles styles, Focus focus, Executor tasks) {
    this.tree = tree;
    this.events = events;
    this.styles = styles;
    this.focus = focus;
    this.tasks = tasks;
    focus.dialogs().whenOpening(popovers::dialogOpening);
  }

  /** Takes over what outlasts a page: the viewport, the preferences and the clipboard. */
  public void continueFrom(Window earlier) {
    styles.continueFrom(earlier.styles);
    clipboard.continueFrom(earlier.clipboard);
  }

  /** What {@code document.title} gives. */
  public String title() {
    List<TreeElement> titles =
        tree.documentElement().descendants(found -> found.is("title") && !found.isSvg());
    return titles.isEmpty() ? "" : titles.get(0).text().replaceAll("[ \t\n\f\r]+", " ").trim();
  }

  public Address address() {
    return address;
  }

  public Media media() {
    return media;
  }

  public Layout layout() {
    return layout;
  }

  public Mutations mutations() {
    return mutations;
  }

  public ClipboardText clipboard() {
    return clipboard;
  }

  public Popovers popovers() {
    return popovers;
  }

  public Fragments fragments() {
    return fragments;
  }

  public WindowListener listener() {
    return listener;
  }

  public void setListener(WindowListener listener) {
    this.listener = listener;
  }

  /** Queues a task, as a browser does for what must not happen in the middle of the page's code. */
  public void later(Runnable task) {
    tasks.execute(() -> events.runListener(task));
  }

  @Override
  public URI url() {
    return address.url().toUri();
  }

  @Override
  public void navigate(String url, boolean replace) {
    address.navigate(url, replace);
  }

  @Override
  public boolean isOwn(String url) {
    return address.isOwn(url);
  }

  @Override
  public void go(int steps) {
    if (!listener.go(steps)) {
      later(() -> address.history().go(steps));
    }
  }

  @Override
  public Subscription watchUrl(Runnable changed) {
    return address.watch(changed);
  }

  @Override
  public boolean matchesMedia(String query) {
    return media.matches(query);
  }

  @Override
  public Subscription watchMedia(String query, Runnable changed) {
    return media.watch(query, changed);
  }

  @Override
  public Subscription watchSize(Element element, Consumer<Element.Bounds> sized) {
    return layout.watchSize(elementOf(element), sized);
  }

  @Override
  public Subscription watchInView(Element element, Consumer<Boolean> inView) {
    return layout.watchInView(elementOf(element), inView);
  }

  @Override
  public Subscription watchMutations(Element element, Consumer<List<Mutation>> changed) {
    return mutations.watch(elementOf(element), changed);
  }

  @Override
  public CompletionStage<String> copy(String text) {
    return clipboard.copy(text);
  }

  /** The document and the window are watched as the {@code <html>} element. */
  private TreeElement elementOf(Element element) {
    return Objects.requireNonNullElseGet(EventTarget.elementOf(element), tree::documentElement);
  }
}
