package dev.hookline.test.dom.internal.page;

import dev.hookline.internal.dom.Browser;
import dev.hookline.internal.dom.Dom;
import dev.hookline.internal.dom.Handle;
import dev.hookline.test.dom.internal.events.EventDispatcher;
import dev.hookline.test.dom.internal.focus.Focus;
import dev.hookline.test.dom.internal.forms.CustomControls;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.style.ComputedStyles;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import dev.hookline.test.dom.internal.window.Window;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A document that one thread at a time reads and changes. It joins a {@link Tree} to its events,
 * forms, styles, focus and window, and is the {@link Dom} that the reconciler writes to.
 */
public final class Page implements Dom {
  private final ChangeRouter changes = new ChangeRouter(this);
  private final Tree tree = new Tree(changes, element -> new ElementHandle(this, element));
  private final ComputedStyles styles = new ComputedStyles(tree, new PageStates(this));
  private final Focus focus;
  private final ScriptChanges script = new ScriptChanges(tree);
  private final SharedNodes sharedNodes = new SharedNodes(this);
  private final Passwords passwords = new Passwords();
  private final EventDispatcher events;
  private final CustomControls customControls;
  private final Executor tasks;
  private @Nullable Window window;
  private @Nullable FormRequests formRequests;
  private Supplier<String> pending = () -> "";
  private Supplier<String> situation = () -> "";
  private Exits exits = Exits.NONE;
  private BiConsumer<Obstacle, TreeElement> obstacles = (obstacle, element) -> {};
  private boolean isWhole;

  /**
   * Makes an empty page.
   *
   * @param onError is given whatever a listener throws
   * @param settle runs after each event that the user causes; see {@link EventDispatcher#asUser}
   * @param tasks runs what a browser would queue, after the code that is running now
   */
  public Page(Consumer<Throwable> onError, Runnable settle, Executor tasks) {
    this.tasks = tasks;
    focus = new Focus(styles, changes::focusChanged, tasks);
    events =
        new EventDispatcher(
            onError, settle, (dispatcher, name) -> new GlobalTarget(dispatcher, this, name));
    customControls = new CustomControls(events, focus::request, changes::internalsChanged);
  }

  /** The page that made this node. */
  public static Page of(TreeNode node) {
    return ((ChangeRouter) node.tree().listener()).page();
  }

  public Tree tree() {
    return tree;
  }

  /** Whether this is a document of its own, and not a component or fragment in a blank page. */
  public boolean isWhole() {
    return isWhole;
  }

  public void setWhole(boolean whole) {
    isWhole = whole;
  }

  public TreeElement body() {
    return tree.body();
  }

  public EventDispatcher events() {
    return events;
  }

  public ComputedStyles styles() {
    return styles;
  }

  public Focus focus() {
    return focus;
  }

  /** The window, which is made when first needed. */
  public Window window() {
    if (window == null) {
      window = new Window(tree, events, styles, focus, tasks);
    }
    return window;
  }

  @Nullable Window windowIfMade() {
    return window;
  }

  FormRequests formRequests() {
    if (formRequests == null) {
      formRequests = new FormRequests();
    }
    return formRequests;
  }

  public ScriptChanges script() {
    return script;
  }

  public SharedNodes sharedNodes() {
    return sharedNodes;
  }

  public Passwords passwords() {
    return passwords;
  }

  /** From now on, notes how to bring the page back to this moment. */
  public Rewind startRewind() {
    return changes.startRewind();
  }

  CustomControls customControls() {
    return customControls;
  }

  /** Sets the page's one observer, or removes it for null. */
  public void observe(@Nullable PageObserver observer) {
    changes.observe(observer);
  }

  /** Sets what describes the timers and futures that the page's components are waiting for. */
  public void describePendingWith(Supplier<String> description) {
    pending = description;
  }

  /** What the page's components are waiting for; empty if nothing. */
  public String describePending() {
    return pending.get();
  }

  /** Sets what tells a failure where the page came from, and what came of the last action. */
  public void describeSituationWith(Supplier<String> description) {
    situation = description;
  }

  public String describeSituation() {
    return situation.get();
  }

  /** Sets who hears of what stands in the user's way. */
  public void watchObstacles(BiConsumer<Obstacle, TreeElement> watcher) {
    obstacles = watcher;
  }

  /** Says that an action has met an obstacle at this element. */
  public static void met(Obstacle obstacle, TreeElement element) {
    of(element).obstacles.accept(obstacle, element);
  }

  public Exits exits() {
    return exits;
  }

  public void setExits(Exits exits) {
    this.exits = exits;
  }

  @Override
  public Object createElement(String tag, boolean svg) {
    return tree.createElement(tag, svg);
  }

  @Override
  public Object createText(String text) {
    return tree.createText(text);
  }

  @Override
  public void setText(Object node, String text) {
    tree.setText(node, text);
  }

  @Override
  public void setAttribute(Object element, String name, @Nullable String value) {
    tree.setAttribute(element, name, value);
  }

  @Override
  public void setProperty(Object element, String name, @Nullable Object value) {
    TreeElement target = Tree.element(element);
    if (target.isControl() && name.equals("value")) {
      FormControl control = FormControl.of(target);
      boolean changed =
          (target.is("select") && value instanceof List<?> values)
              ? control.setValues(values.stream().map(String::valueOf).toList())
              : control.setValue(value == null ? null : value.toString());
      if (changed) {
        changes.propertyChanged(target, name, FormControl.of(target).value());
      }
    } else if (target.isControl() && name.equals("checked")) {
      if (FormControl.of(target).setChecked(value == null ? null : value.equals(true))) {
        changes.propertyChanged(target, name, FormControl.of(target).isChecked());
      }
    } else {
      tree.setProperty(target, name, value);
    }
  }

  @Override
  public void insert(Object parent, Object child, @Nullable Object previous) {
    tree.insert(parent, child, previous);
  }

  @Override
  public void remove(Object node) {
    tree.remove(node);
  }

  @Override
  public ShadowRoot attachShadow(Object host, boolean delegatesFocus) {
    return tree.attachShadow(host, delegatesFocus);
  }

  @Override
  public void watchEdits(Object element, @Nullable Runnable edited) {
    TreeElement target = Tree.element(element);
    if (target.isControl()) {
      FormControl.of(target).watch(edited);
    }
  }

  @Override
  public Browser browser() {
    return window();
  }

  @Override
  public Object portalParent() {
    return body();
  }

  @Override
  public @Nullable Object lastChild(Object parent) {
    return Tree.node(parent).lastChild();
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public boolean isChildOf(Object node, Object parent) {
    return Tree.isChildOf(node, parent);
  }

  @Override
  public @Nullable Object previousSibling(Object node) {
    return Tree.previousSibling(node);
  }

  @Override
  public void watchOutside(Runnable changed) {
    script.watch(changed);
  }

  @Override
  public Handle handle(Object element) {
    return Tree.element(element).handle();
  }
}
