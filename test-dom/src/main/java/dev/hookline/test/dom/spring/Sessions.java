package dev.hookline.test.dom.spring;

import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpSession;

/** The sessions of one site. Each is found by a cookie, as in a servlet container. */
final class Sessions {
  static final String COOKIE = "JSESSIONID";

  private final Map<String, MockHttpSession> byId = new ConcurrentHashMap<>();
  private final String cookiePath;

  Sessions(String contextPath) {
    cookiePath = contextPath.isEmpty() ? "/" : contextPath;
  }

  @Nullable MockHttpSession find(SiteRequest request) {
    String id = request.cookie(COOKIE);
    // The app may have ended the session or changed its id, in this visitor's request or another's.
    return id == null
        ? null
        : byId.computeIfPresent(
            id,
            (key, session) -> session.isInvalid() || !id.equals(session.getId()) ? null : session);
  }

  /** Keeps the session that the app left on a request, and sets the cookie if its id is new. */
  SiteResponse keep(SiteRequest request, MockHttpServletRequest handled, SiteResponse response) {
    if (!(handled.getSession(false) instanceof MockHttpSession session)) {
      return response;
    }
    byId.put(session.getId(), session);
    if (session.getId().equals(request.cookie(COOKIE))) {
      return response;
    }
    String secure = handled.isSecure() ? "; Secure" : "";
    return response.withHeader(
        "Set-Cookie",
        "%s=%s; Path=%s%s; HttpOnly".formatted(COOKIE, session.getId(), cookiePath, secure));
  }
}
