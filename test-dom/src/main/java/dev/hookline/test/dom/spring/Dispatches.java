package dev.hookline.test.dom.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookline.html.FormData;
import dev.hookline.test.dom.http.SiteRequest;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import java.net.URI;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/** Points a request at another path of the app. It keeps its session, attributes and parameters. */
final class Dispatches {
  private Dispatches() {}

  /** MockMvc only notes where the app wanted to forward a request. */
  static RequestBuilder forward(MockHttpServletRequest request, String target) {
    String[] pathAndQuery = target.split("\\?", 2);
    String path = pathAndQuery[0];
    if (path.endsWith(".jsp") || path.endsWith(".jspx")) {
      throw new UnsupportedOperationException(
          "The app forwarded to %s, but MockMvc cannot render a JSP. Start the server and use Site.at."
              .formatted(path));
    }
    if (request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) == null) {
      request.setAttribute(RequestDispatcher.FORWARD_REQUEST_URI, request.getRequestURI());
      request.setAttribute(RequestDispatcher.FORWARD_CONTEXT_PATH, request.getContextPath());
      request.setAttribute(RequestDispatcher.FORWARD_SERVLET_PATH, request.getServletPath());
      request.setAttribute(RequestDispatcher.FORWARD_PATH_INFO, request.getPathInfo());
      request.setAttribute(RequestDispatcher.FORWARD_QUERY_STRING, request.getQueryString());
    }
    if (pathAndQuery.length == 2) {
      putQueryFirst(request, pathAndQuery[1]);
    }
    if (!path.startsWith("/")) {
      String uri = Objects.requireNonNull(request.getRequestURI());
      String from = uri.substring(request.getContextPath().length());
      path = StringUtils.applyRelativePath(from.isEmpty() ? "/" : from, path);
    }
    return to(request, DispatcherType.FORWARD, StringUtils.cleanPath(path));
  }

  private static void putQueryFirst(MockHttpServletRequest request, String query) {
    FormData added =
        SiteRequest.of("POST", URI.create("http://localhost/"))
            .withHeader("Content-Type", "application/x-www-form-urlencoded")
            .withBody(query.getBytes(UTF_8))
            .formData();
    for (String name : added.names()) {
      String[] old = Objects.requireNonNullElse(request.getParameterValues(name), new String[0]);
      request.setParameter(
          name, Stream.concat(added.getAll(name).stream(), Stream.of(old)).toArray(String[]::new));
    }
    request.setQueryString(query);
  }

  /** After {@code sendError}, a container asks the app for its error page. */
  static RequestBuilder error(MvcResult failed, String path) {
    MockHttpServletRequest request = failed.getRequest();
    String message = Objects.requireNonNullElse(failed.getResponse().getErrorMessage(), "");
    request.setAttribute(RequestDispatcher.ERROR_STATUS_CODE, failed.getResponse().getStatus());
    request.setAttribute(RequestDispatcher.ERROR_MESSAGE, message);
    request.setAttribute(RequestDispatcher.ERROR_REQUEST_URI, request.getRequestURI());
    request.setMethod("GET");
    return to(request, DispatcherType.ERROR, path);
  }

  private static RequestBuilder to(
      MockHttpServletRequest request, DispatcherType type, String path) {
    request.setDispatcherType(type);
    request.setRequestURI(request.getContextPath() + path);
    if (!path.startsWith(request.getServletPath() + "/")) {
      request.setServletPath("");
    }
    request.setPathInfo(UriUtils.decode(path.substring(request.getServletPath().length()), UTF_8));
    // Otherwise MockMvc would write on in the response of an earlier, asynchronous dispatch.
    request.setAsyncContext(null);
    return servletContext -> request;
  }
}
