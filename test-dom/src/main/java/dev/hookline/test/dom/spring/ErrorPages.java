package dev.hookline.test.dom.spring;

import dev.hookline.test.dom.http.SiteResponse;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.util.HtmlUtils;

/** What a visitor sees after the app has called {@code sendError}. */
final class ErrorPages {
  /** Where Spring Boot 4 and Spring Boot 3 have their error page. */
  private static final String PATH_SETTING =
      "${spring.web.error.path:${server.error.path:${error.path:/error}}}";

  private ErrorPages() {}

  /** The mock keeps no record of the call, but nothing else commits an error with no content. */
  static boolean wasSent(MockHttpServletResponse response) {
    return response.getErrorMessage() != null
        || (response.getStatus() >= 400
            && response.isCommitted()
            && response.getContentType() == null
            && response.getContentAsByteArray().length == 0);
  }

  /** The path of the app's error page, or null if no controller has it. */
  static @Nullable String path(MockMvc mvc) {
    DispatcherServlet servlet = mvc.getDispatcherServlet();
    WebApplicationContext context = Objects.requireNonNull(servlet.getWebApplicationContext());
    String path = context.getEnvironment().resolvePlaceholders(PATH_SETTING);
    List<HandlerMapping> mappings = servlet.getHandlerMappings();
    return mappings != null && mappings.stream().anyMatch(mapping -> maps(mapping, path))
        ? path
        : null;
  }

  private static boolean maps(HandlerMapping mapping, String path) {
    return mapping instanceof RequestMappingInfoHandlerMapping controllers
        && controllers.getHandlerMethods().keySet().stream()
            .anyMatch(info -> info.getDirectPaths().contains(path));
  }

  /** Stands in for the container's own page. */
  static SiteResponse plain(int status, @Nullable String message) {
    HttpStatus known = HttpStatus.resolve(status);
    String title =
        known == null ? Integer.toString(status) : status + " " + known.getReasonPhrase();
    String detail = message == null ? "" : "<p>" + HtmlUtils.htmlEscape(message, "UTF-8") + "</p>";
    return SiteResponse.html(
            "<!doctype html><title>%s</title><h1>%s</h1>%s".formatted(title, title, detail))
        .withStatus(status);
  }
}
