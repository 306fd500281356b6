package dev.hookline.test.dom.internal.host;

import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.internal.dom.Mount;
import dev.hookline.internal.engine.Observer;
import dev.hookline.internal.engine.Root;
import dev.hookline.internal.engine.Scheduler;
import dev.hookline.test.dom.internal.load.HtmlLoader;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeReader;
import dev.hookline.test.internal.inspect.Inspector;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Joins a root, a page and the mount between them. */
final class MountedPage implements HostedPage {
  final Page page;
  private final Root root;
  private final TreeElement container;
  private final Mount mount;
  private final HostedWindow window;
  private final HostListener listener;
  private boolean settled;

  MountedPage(
      Scheduler scheduler, List<Component> components, HostListener listener, boolean isPart) {
    this.listener = listener;
    root = new Root(scheduler, new RootObserver());
    page = new Page(listener::listenerThrew, this::settle, scheduler::execute);
    container = isPart ? addPart() : page.body();
    mount = new Mount(root, page, container, components);
    window = new WindowAdapter(page);
    page.events().watchListeners(type -> listener.listenerAdded(type.name()));
    page.events().watchEmitted(listener::emitted);
  }

  private TreeElement addPart() {
    Object part = page.createElement("hookline-island", false);
    page.insert(page.body(), part, null);
    return Tree.element(part);
  }

  @Override
  public void render(Node node) {
    mount.render(node);
  }

  @Override
  public void load(String html) {
    HtmlLoader.loadInto(container, html, page);
  }

  @Override
  public void hydrate(Node node, long idSeed, Consumer<String> onMismatch) {
    root.setIdSeed(idSeed);
    mount.hydrate(node, new TreeReader(), onMismatch);
  }

  @Override
  public boolean isHydrating() {
    return mount.isHydrating();
  }

  @Override
  public void settle() {
    settled = false;
    while (!settled && root.duePhase() != null) {
      root.step();
    }
  }

  @Override
  public void destroy() {
    root.destroy();
  }

  @Override
  public boolean isDestroyed() {
    return root.isDestroyed();
  }

  @Override
  public void inspectWith(Inspector inspector) {
    inspector.attachTo(root);
  }

  @Override
  public HostedElement body() {
    return new ElementAdapter(page.body());
  }

  @Override
  public HostedElement container() {
    return new ElementAdapter(container);
  }

  @Override
  public HostedWindow window() {
    return window;
  }

  @Override
  public @Nullable HostedElement focused() {
    return ElementAdapter.wrap(page.focus().current());
  }

  @Override
  public void observe(ChangeObserver observer) {
    page.observe(new ObserverAdapter(observer));
  }

  @Override
  public EventReplay replay() {
    return new ReplayAdapter(page);
  }

  @Override
  public ElementSearch search() {
    return new SearchAdapter(page);
  }

  @Override
  public HostedAccessibility accessibility() {
    return new AccessibilityAdapter(page);
  }

  private final class RootObserver implements Observer {
    @Override
    public void settled() {
      settled = true;
    }

    @Override
    public void committed() {
      listener.committed();
    }

    @Override
    public void ended(@Nullable Throwable error) {
      listener.ended(error);
    }

    @Override
    public void drained() {
      listener.drained();
    }

    @Override
    public void failedLate(Throwable error) {
      listener.failedLate(error);
    }
  }
}
