package dev.hookline.test.dom.internal.url;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The URL Standard's basic parser. It cuts the text into parts, then reads each part. */
final class UrlParser {
  private static final Pattern PARTS =
      Pattern.compile(
          "(?:([a-zA-Z][a-zA-Z0-9+.-]*+):)?([^?#]*+)(?:\\?([^#]*+))?(?:#(.*+))?", Pattern.DOTALL);
  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(\\[[^\\]]*+\\]|[^:]*+)(?::0*([0-9]{0,5}))?");
  private static final int HIGHEST_PORT = 65_535;

  private final String scheme;
  private String userInfo = "";
  private @Nullable String host;
  private int port = -1;
  private String path = "";

  private UrlParser(String scheme) {
    this.scheme = scheme;
  }

  static @Nullable WebUrl parse(String text, @Nullable WebUrl base) {
    Matcher parts = PARTS.matcher(text.trim().replaceAll("[\t\n\r]", ""));
    if (!parts.matches()) {
      return null;
    }
    String given = parts.group(1);
    String rest = parts.group(2);
    String query = parts.group(3);
    String fragment = parts.group(4);
    String scheme;
    if (given != null) {
      scheme = given.toLowerCase(Locale.ROOT);
    } else if (base == null) {
      return null;
    } else if (base.hasOpaquePath()) {
      boolean isFragment = rest.isEmpty() && query == null && fragment != null;
      return isFragment ? base.withFragment(fragment) : null;
    } else {
      scheme = base.scheme();
    }
    boolean special = WebUrl.isSpecial(scheme);
    WebUrl parent =
        base != null && (given == null || (special && scheme.equals(base.scheme()))) ? base : null;
    if (parent != null && rest.isEmpty()) {
      return (query == null ? parent : parent.withQuery(query)).withFragment(fragment);
    }
    UrlParser url = new UrlParser(scheme);
    if (!url.read(special ? rest.replace('\\', '/') : rest, parent)) {
      return null;
    }
    return new WebUrl(scheme, url.userInfo, url.host, url.port, url.path, null, null)
        .withQuery(query)
        .withFragment(fragment);
  }

  /** Reads what lies between the scheme and the query, and tells whether it is valid. */
  private boolean read(String text, @Nullable WebUrl parent) {
    boolean needsHost = WebUrl.defaultPort(scheme) >= 0;
    if (text.startsWith("//") || (needsHost && parent == null)) {
      String rest = needsHost ? text.replaceFirst("^/++", "") : text.substring(2);
      int slash = (rest + "/").indexOf('/');
      path = normalize(rest.substring(slash));
      return readAuthority(rest.substring(0, slash));
    }
    if (parent != null) {
      userInfo = parent.userInfo();
      host = parent.host();
      port = parent.port();
      String folder = parent.path().substring(0, Math.max(0, parent.path().lastIndexOf('/')));
      path = normalize(text.startsWith("/") ? text : folder + "/" + text);
    } else if (scheme.equals("file")) {
      host = "";
      path = normalize(text.startsWith("/") ? text : "/" + text);
    } else {
      path = text.startsWith("/") ? normalize(text) : PercentEncoding.CONTROLS.encode(text);
    }
    return true;
  }

  private boolean readAuthority(String authority) {
    if (scheme.equals("file")) {
      host = authority.isEmpty() ? "" : Hosts.parse(authority, true);
      return host != null;
    }
    int at = authority.lastIndexOf('@');
    if (at >= 0) {
      String[] pair = authority.substring(0, at).split(":", 2);
      String password = pair.length == 2 ? PercentEncoding.USER_INFO.encode(pair[1]) : "";
      userInfo =
          PercentEncoding.USER_INFO.encode(pair[0]) + (password.isEmpty() ? "" : ":" + password);
    }
    Matcher parts = HOST_AND_PORT.matcher(authority.substring(at + 1));
    if (!parts.matches()) {
      return false;
    }
    boolean special = WebUrl.isSpecial(scheme);
    if (parts.group(1).isEmpty() && (special || !authority.isEmpty())) {
      return false;
    }
    if (parts.group(2) != null && !authority.endsWith(":")) {
      int number = Integer.parseInt("0" + parts.group(2));
      port = number == WebUrl.defaultPort(scheme) ? -1 : number;
    }
    host = Hosts.parse(parts.group(1), special);
    return host != null && port <= HIGHEST_PORT;
  }

  /** Encodes a path that is empty or starts with a slash, and resolves its dot segments. */
  private String normalize(String absolute) {
    if (absolute.isEmpty()) {
      return WebUrl.isSpecial(scheme) ? "/" : "";
    }
    List<String> kept = new ArrayList<>();
    boolean endsInDots = false;
    for (String segment : absolute.substring(1).split("/", -1)) {
      String dots = segment.replace("%2e", ".").replace("%2E", ".");
      endsInDots = dots.equals(".") || dots.equals("..");
      if (!endsInDots) {
        kept.add(PercentEncoding.PATH.encode(segment));
      } else if (dots.equals("..") && !kept.isEmpty()) {
        kept.remove(kept.size() - 1);
      }
    }
    if (endsInDots) {
      kept.add("");
    }
    return "/" + String.join("/", kept);
  }
}
