package dev.hookline.test.dom.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.internal.site.SiteUrls;
import jakarta.servlet.http.Cookie;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.mock.web.MockMultipartHttpServletRequest;
import org.springframework.mock.web.MockPart;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.request.AbstractMockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Makes of a request what a servlet container would. */
final class ServletRequests {
  private ServletRequests() {}

  /** Uses Spring's own builder, since only that takes on a MockMvc's default request. */
  static RequestBuilder convert(
      SiteRequest request, String contextPath, @Nullable MockHttpSession session) {
    AbstractMockHttpServletRequestBuilder<?> builder = builder(request);
    builder.contextPath(contextPath);
    if (session != null) {
      builder.session(session);
    }
    request
        .headers()
        .forEach(
            (name, values) -> {
              if (name.equalsIgnoreCase("Cookie")) {
                values.forEach(header -> cookies(header).forEach(builder::cookie));
              } else if (!name.equalsIgnoreCase("Content-Type")) {
                builder.header(name, values.toArray());
              }
            });
    builder.with(
        target -> {
          setAddress(target, request);
          setBody(target, request);
          String sessionId = request.cookie(Sessions.COOKIE);
          target.setRequestedSessionId(sessionId);
          target.setRequestedSessionIdValid(session != null);
          target.setRequestedSessionIdFromCookie(sessionId != null);
          return target;
        });
    return builder;
  }

  /** The subclasses' methods differ between Spring 6.2 and 7, but those of this type do not. */
  private static AbstractMockHttpServletRequestBuilder<?> builder(SiteRequest request) {
    HttpMethod method = HttpMethod.valueOf(request.method());
    // Spring would decode the query itself, and leave a plus sign where a form means a space.
    URI url = request.url();
    URI withoutQuery =
        URI.create(url.getScheme() + "://" + url.getRawAuthority() + url.getRawPath());
    if (hasType(request, "multipart/form-data")) {
      return MockMvcRequestBuilders.multipart(method, withoutQuery);
    }
    return MockMvcRequestBuilders.request(method, withoutQuery);
  }

  private static List<Cookie> cookies(String header) {
    List<Cookie> cookies = new ArrayList<>();
    for (String cookie : header.split(";", -1)) {
      String[] sides = cookie.split("=", 2);
      try {
        cookies.add(new Cookie(sides[0].strip(), sides.length == 2 ? sides[1].strip() : ""));
      } catch (IllegalArgumentException invalidName) {
        // A container skips such a cookie too.
      }
    }
    return cookies;
  }

  private static void setAddress(MockHttpServletRequest target, SiteRequest request) {
    target.setServerPort(SiteUrls.port(request.url()));
    if (target.getHeader("Host") == null) {
      target.addHeader("Host", request.url().getRawAuthority());
    }
    target.setQueryString(request.url().getRawQuery());
    addParameters(target, request.query());
  }

  private static void setBody(MockHttpServletRequest target, SiteRequest request) {
    String type = request.header("Content-Type");
    if (type != null) {
      target.setContentType(type);
    }
    byte[] body = request.body();
    if (body.length > 0) {
      target.setContent(body);
      target.removeHeader("Content-Length");
      target.addHeader("Content-Length", body.length);
    }
    if (target instanceof MockMultipartHttpServletRequest multipart) {
      addParts(multipart, request.formData());
    } else if (request.method().equals("POST")
        && hasType(request, "application/x-www-form-urlencoded")) {
      addParameters(target, request.formData());
    }
  }

  private static void addParameters(MockHttpServletRequest target, FormData data) {
    for (String name : data.names()) {
      target.addParameter(name, data.getAll(name).toArray(String[]::new));
    }
  }

  private static void addParts(MockMultipartHttpServletRequest target, FormData data) {
    for (String name : data.names()) {
      List<String> texts = new ArrayList<>(data.getAll(name));
      for (FormFile file : data.files(name)) {
        texts.remove(file.name());
        MockPart part = new MockPart(name, file.name(), file.bytes());
        part.getHeaders().set("Content-Type", file.type());
        target.addPart(part);
        target.addFile(new MockMultipartFile(name, file.name(), file.type(), file.bytes()));
      }
      for (String text : texts) {
        target.addPart(new MockPart(name, text.getBytes(UTF_8)));
        target.addParameter(name, text);
      }
    }
  }

  private static boolean hasType(SiteRequest request, String type) {
    String header = request.header("Content-Type");
    return header != null && header.toLowerCase(Locale.ROOT).startsWith(type);
  }
}
