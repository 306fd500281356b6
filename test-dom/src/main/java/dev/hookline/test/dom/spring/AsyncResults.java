package dev.hookline.test.dom.spring;

import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.internal.site.SiteLimits;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.springframework.mock.web.MockAsyncContext;
import org.springframework.test.web.servlet.MvcResult;

/** Waits for a handler that answers later, such as one that returns a {@code DeferredResult}. */
final class AsyncResults {
  private AsyncResults() {}

  /** Returns once the request is ready to be dispatched again. */
  static void await(MvcResult result, SiteRequest request, Duration limit)
      throws IOException, InterruptedException {
    MockAsyncContext context =
        (MockAsyncContext) Objects.requireNonNull(result.getRequest().getAsyncContext());
    CountDownLatch ready = new CountDownLatch(1);
    context.addDispatchHandler(ready::countDown);

    long millisLeft = TimeUnit.MILLISECONDS.convert(limit);
    long appTimeout = context.getTimeout();
    if (appTimeout > 0 && appTimeout < millisLeft) {
      if (ready.await(appTimeout, TimeUnit.MILLISECONDS)) {
        return;
      }
      // The mock never times out by itself, and the app may have a page for when it does.
      for (AsyncListener listener : List.copyOf(context.getListeners())) {
        listener.onTimeout(new AsyncEvent(context));
      }
      millisLeft -= appTimeout;
    }
    if (!ready.await(millisLeft, TimeUnit.MILLISECONDS)) {
      throw SiteLimits.tooSlow(request, limit);
    }
  }
}
