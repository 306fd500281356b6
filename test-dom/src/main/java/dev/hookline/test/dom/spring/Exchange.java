package dev.hookline.test.dom.spring;

import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.site.SiteLimits;
import jakarta.servlet.ServletException;
import java.time.Duration;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Takes one request through each dispatch that a container would make, and joins the responses. */
final class Exchange {
  private static final int MAX_DISPATCHES = 20;

  private final MockMvc mvc;
  private final SiteRequest request;
  private final Duration timeout;
  private SiteResponse response = SiteResponse.of(200);
  private int dispatches;

  Exchange(MockMvc mvc, SiteRequest request, Duration timeout) {
    this.mvc = mvc;
    this.request = request;
    this.timeout = timeout;
  }

  /** Returns the servlet request as the app left it. */
  MockHttpServletRequest run(RequestBuilder first) throws Exception {
    MvcResult result = dispatch(first);
    if (ErrorPages.wasSent(result.getResponse())) {
      showError(result);
    }
    return result.getRequest();
  }

  SiteResponse response() {
    return response;
  }

  private void showError(MvcResult failed) throws Exception {
    int status = failed.getResponse().getStatus();
    String message = failed.getResponse().getErrorMessage();
    String path = ErrorPages.path(mvc);
    if (path != null) {
      MvcResult page = dispatch(Dispatches.error(failed, path));
      if (!ErrorPages.wasSent(page.getResponse())) {
        return;
      }
    }
    response =
        response
            .withStatus(status)
            .withoutHeader("Content-Length")
            .withBody("text/html", ErrorPages.plain(status, message).text());
  }

  private MvcResult dispatch(RequestBuilder builder) throws Exception {
    MvcResult result = perform(builder);
    while (result.getRequest().isAsyncStarted()) {
      AsyncResults.await(result, request, timeout);
      result = perform(MockMvcRequestBuilders.asyncDispatch(result));
    }
    add(result.getResponse());
    String forward = result.getResponse().getForwardedUrl();
    return forward == null ? result : dispatch(Dispatches.forward(result.getRequest(), forward));
  }

  private MvcResult perform(RequestBuilder builder) throws Exception {
    if (++dispatches > MAX_DISPATCHES) {
      throw new IllegalStateException(
          "The app forwarded %s more than %s times. Does a view have the name of its own path, with no template?"
              .formatted(request, MAX_DISPATCHES));
    }
    try {
      return mvc.perform(builder).andReturn();
    } catch (ServletException wrapper) {
      if (wrapper.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapper.getCause() instanceof Exception cause ? cause : wrapper;
    }
  }

  /** MockMvc gives each dispatch a new response, where a container keeps the status and headers. */
  private void add(MockHttpServletResponse latest) throws Exception {
    byte[] body = latest.getContentAsByteArray();
    if (body.length > SiteLimits.MAX_BODY) {
      throw SiteLimits.tooLarge(request);
    }
    response = response.withBody(body);
    if (latest.getStatus() != 200) {
      response = response.withStatus(latest.getStatus());
    }
    for (String name : latest.getHeaderNames()) {
      if (!name.equalsIgnoreCase("Set-Cookie")) {
        response = response.withoutHeader(name);
      }
      for (String value : latest.getHeaders(name)) {
        response = response.withHeader(name, value);
      }
    }
  }
}
