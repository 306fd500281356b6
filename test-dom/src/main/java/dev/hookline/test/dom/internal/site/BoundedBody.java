package dev.hookline.test.dom.internal.site;

import dev.hookline.test.dom.http.SiteRequest;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpResponse.BodySubscriber;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow.Subscription;

/** Collects a response's body, and hangs up as soon as it is over the limit. */
final class BoundedBody implements BodySubscriber<byte[]> {
  private final SiteRequest request;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final CompletableFuture<byte[]> body = new CompletableFuture<>();
  private Runnable hangUp = () -> {};

  BoundedBody(SiteRequest request) {
    this.request = request;
  }

  @Override
  public void onSubscribe(Subscription subscription) {
    hangUp = subscription::cancel;
    subscription.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    for (ByteBuffer buffer : buffers) {
      if (buffer.remaining() > SiteLimits.MAX_BODY - bytes.size()) {
        body.completeExceptionally(SiteLimits.tooLarge(request));
        hangUp.run();
        return;
      }
      byte[] chunk = new byte[buffer.remaining()];
      buffer.get(chunk);
      bytes.writeBytes(chunk);
    }
  }

  @Override
  public void onError(Throwable error) {
    body.completeExceptionally(error);
  }

  @Override
  public void onComplete() {
    body.complete(bytes.toByteArray());
  }

  @Override
  public CompletionStage<byte[]> getBody() {
    return body;
  }
}
