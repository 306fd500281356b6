package dev.hookline.internal.server;

import dev.hookline.html.Node;
import dev.hookline.internal.dom.Mount;
import dev.hookline.internal.engine.Failures;
import dev.hookline.internal.engine.Observer;
import dev.hookline.internal.engine.Root;
import dev.hookline.internal.engine.Scheduler;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.SerialScheduler;
import dev.hookline.internal.engine.Slot;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** One render to HTML, on a root of its own, which has ended by the time there is a result. */
public final class ServerRender implements Observer {
  /** The address of a page that was given none. A test's screen starts there too. */
  public static final URI DEFAULT_URL = URI.create("http://localhost/");

  private final CompletableFuture<String> result = new CompletableFuture<>();
  private final ServerNode container = new ServerNode("");
  private final Root root;
  private final Mount mount;
  private final boolean waits;
  private @Nullable String html;
  private @Nullable Throwable failure;

  private ServerRender(Executor executor, boolean waits, URI url, List<? extends Node> components) {
    this.waits = waits;
    root = new Root(new SerialScheduler(executor), this);
    root.skipEffects();
    mount = new Mount(root, new ServerDom(DEFAULT_URL.resolve(url)), container, components);
  }

  /**
   * Renders on this thread, with fallbacks for what is suspended, and throws what a render does.
   */
  public static String now(Node node, URI url, List<? extends Node> components) {
    ServerRender render = new ServerRender(Runnable::run, false, url, components);
    render.mount.render(node);
    Throwable error = render.result.handle((html, thrown) -> thrown).join();
    if (error != null) {
      throw Failures.<RuntimeException>rethrow(error);
    }
    return render.result.join();
  }

  /**
   * Renders on threads of its own until nothing is suspended.
   *
   * @param idSeed as for {@link Root#setIdSeed}, which a root that hydrates the result must repeat
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Neither cancel nor destroy throws.
  public static CompletableFuture<String> whenLoaded(
      Node node, URI url, List<? extends Node> components, Duration timeout, long idSeed) {
    Deadline deadline = new Deadline(timeout);
    ServerRender render = new ServerRender(deadline::execute, true, url, components);
    render.root.setIdSeed(idSeed);
    render.mount.render(node);
    Scheduler.Timer timer =
        deadline.start(
            render.result, () -> render.root.scheduler.execute(() -> render.timeOut(deadline)));
    render.result.whenComplete(
        (html, error) -> {
          timer.cancel();
          render.root.destroy();
        });
    return render.result;
  }

  @Override
  public void settled() {
    if (waits && root.isSuspended()) {
      return;
    }
    try {
      mount.finish();
      html = HtmlWriter.contentOf(container);
    } catch (RuntimeException | Error unwritable) {
      failure = unwritable;
    }
    root.destroy();
  }

  @Override
  public void ended(@Nullable Throwable error) {
    Throwable first = failure == null ? error : failure;
    if (first != null) {
      result.completeExceptionally(first);
    } else if (html != null) {
      result.complete(html);
    }
  }

  private void timeOut(Deadline deadline) {
    if (root.isDestroyed()) {
      return;
    }
    StringBuilder loads = new StringBuilder();
    for (Scope scope : mount.suspended()) {
      scope.slots().stream()
          .map(Slot::waitingFor)
          .filter(Objects::nonNull)
          .forEach(load -> loads.append('\n').append(load).append('.'));
    }
    failure = deadline.exceeded(loads.toString());
    root.destroy();
  }
}
