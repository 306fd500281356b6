package usage;

import static dev.hookline.Hooks.deps;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.element.ServerRendering.renderToStringAsync;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.text;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.element.Component;
import dev.hookline.html.Node;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A render that blocks holds up nothing but itself. */
@Timeout(60)
class BlockedRenderTest {
  private final CountDownLatch release = new CountDownLatch(1);

  @AfterEach
  void unblock() {
    release.countDown();
  }

  private String block(CountDownLatch entered) {
    entered.countDown();
    try {
      release.await();
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
    return "late";
  }

  private static Throwable failureOf(CompletableFuture<String> html) throws Exception {
    return html.handle((text, error) -> error).get(30, TimeUnit.SECONDS);
  }

  private static void assertOthersRender() throws Exception {
    assertThat(renderToStringAsync(p("a"), ofSeconds(30)).get(30, TimeUnit.SECONDS))
        .isEqualTo("<p>a</p>");
  }

  @Test
  void loadersThatFillTheCommonPoolStopNoRenderAndNoTimeOut() throws Exception {
    int threads = ForkJoinPool.getCommonPoolParallelism();
    CountDownLatch entered = new CountDownLatch(threads);
    Component slow =
        Component.hostless("Slow")
            .render(
                () ->
                    p(
                        text(
                            useFutureValue(
                                deps(),
                                abort -> {
                                  CompletableFuture<String> load = new CompletableFuture<>();
                                  ForkJoinPool.commonPool()
                                      .execute(() -> load.complete(block(entered)));
                                  return load;
                                }))));
    List<CompletableFuture<String>> pages =
        Stream.generate(() -> renderToStringAsync(slow, ofMillis(200))).limit(threads).toList();
    entered.await();
    assertOthersRender();
    for (CompletableFuture<String> page : pages) {
      assertThat(failureOf(page)).isInstanceOf(TimeoutException.class);
    }
  }

  @Test
  void aBlockedRenderTimesOutAndItsLoadsAreAbortedOnceItReturns() throws Exception {
    CompletableFuture<Boolean> aborted = new CompletableFuture<>();
    Component loading =
        Component.hostless("Loading")
            .render(
                () ->
                    useFutureValue(
                        deps(),
                        abort -> {
                          abort.onAbort(() -> aborted.complete(true));
                          return new CompletableFuture<Node>();
                        }));
    CountDownLatch entered = new CountDownLatch(1);
    Component stuck = Component.hostless("Stuck").render(() -> p(block(entered)));
    CompletableFuture<String> html = renderToStringAsync(div(loading, stuck), ofMillis(200));
    entered.await();
    assertOthersRender();
    assertThat(failureOf(html))
        .isInstanceOf(TimeoutException.class)
        .hasMessageContainingAll("after 200 ms", "has not returned");
    release.countDown();
    assertThat(aborted.join()).isTrue();
  }

  @Test
  void aRenderThatSpinsTimesOutAndShowsWhere() throws Exception {
    Component spinning = Component.hostless("Spinning").render(this::spin);
    assertThat(failureOf(renderToStringAsync(spinning, ofMillis(200))))
        .isInstanceOf(TimeoutException.class)
        .hasStackTraceContaining("BlockedRenderTest.spin");
  }

  private Node spin() {
    while (release.getCount() > 0) {
      Thread.onSpinWait();
    }
    return p("late");
  }

  @Test
  void callbacksThatBlockDelayNoOtherTimeOut() throws Exception {
    Component stuck = Component.hostless("Stuck").render(() -> p(block(new CountDownLatch(1))));
    CountDownLatch called = new CountDownLatch(8);
    List<CompletableFuture<String>> pages =
        Stream.generate(
                () ->
                    renderToStringAsync(stuck, ofMillis(500)).exceptionally(error -> block(called)))
            .limit(8)
            .toList();
    called.await();
    assertOthersRender();
    assertThat(pages).noneMatch(CompletableFuture::isDone);
  }
}
