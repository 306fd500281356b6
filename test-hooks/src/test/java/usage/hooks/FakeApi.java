package usage.hooks;

import dev.hookline.async.AbortSignal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Loads that a test completes by hand. */
public final class FakeApi {
  public final List<String> started = new ArrayList<>();
  public final List<String> aborted = new ArrayList<>();
  private final Map<String, CompletableFuture<String>> futures = new HashMap<>();

  public CompletableFuture<String> load(String key, AbortSignal abort) {
    started.add(key);
    abort.onAbort(() -> aborted.add(key));
    return future(key);
  }

  public CompletableFuture<String> future(String key) {
    return futures.computeIfAbsent(key, unused -> new CompletableFuture<>());
  }

  public void finish(String key) {
    future(key).complete("user " + key);
  }
}
