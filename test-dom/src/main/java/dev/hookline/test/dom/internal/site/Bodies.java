package dev.hookline.test.dom.internal.site;

import dev.hookline.test.dom.http.SiteResponse;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/**
 * Reaches a response's body without the copies that its public methods make, which for a large
 * style sheet cost more than the rest of a page. Nobody may change an array that passes through.
 *
 * <p>This uses reflection because the response's package must not depend on this one.
 */
public final class Bodies {
  private static final Field BODY;
  private static final Method SHARING_BODY;

  static {
    try {
      BODY = SiteResponse.class.getDeclaredField("body");
      SHARING_BODY = SiteResponse.class.getDeclaredMethod("sharingBody", byte[].class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("SiteResponse has changed.", e);
    }
    BODY.setAccessible(true);
    SHARING_BODY.setAccessible(true);
  }

  private Bodies() {}

  public static byte[] of(SiteResponse response) {
    try {
      return (byte[]) BODY.get(response);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("SiteResponse has changed.", e);
    }
  }

  /** A copy of the response that shares this body. */
  public static SiteResponse with(SiteResponse response, byte[] body) {
    try {
      return (SiteResponse) SHARING_BODY.invoke(response, (Object) body);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("SiteResponse has changed.", e);
    }
  }
}
