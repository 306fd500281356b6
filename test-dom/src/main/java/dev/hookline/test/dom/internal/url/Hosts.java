package dev.hookline.test.dom.internal.url;

import org.jspecify.annotations.Nullable;

/** Reads the host of a URL: a domain, an IP address, or plain text for an unknown scheme. */
final class Hosts {
  private static final String NEVER_IN_A_HOST = "\0\t\n\r #/:<>?@[\\]^|";

  private Hosts() {}

  /** The host as a URL prints it; null if it is not valid. */
  static @Nullable String parse(String text, boolean special) {
    if (text.startsWith("[")) {
      String address =
          text.endsWith("]") ? IpAddresses.version6(text.substring(1, text.length() - 1)) : null;
      return address == null ? null : "[" + address + "]";
    }
    if (!special) {
      return text.chars().anyMatch(c -> NEVER_IN_A_HOST.indexOf(c) >= 0)
          ? null
          : PercentEncoding.CONTROLS.encode(text);
    }
    String domain = Domains.toAscii(PercentEncoding.decode(text));
    if (domain == null || domain.isEmpty() || domain.chars().anyMatch(Hosts::isNeverInADomain)) {
      return null;
    }
    return IpAddresses.endsInNumber(domain)
        ? IpAddresses.version4(domain)
        : domain.replace(" ", "%20").replace("*", "%2A");
  }

  /** Unlike the standard, Chromium allows a space, and encodes it and an asterisk. */
  private static boolean isNeverInADomain(int c) {
    return c < ' ' || c > '~' || c == '%' || (c != ' ' && NEVER_IN_A_HOST.indexOf(c) >= 0);
  }
}
