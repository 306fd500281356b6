package dev.hookline.test.dom.internal.forms;

import java.net.IDN;
import java.util.Locale;
import java.util.regex.Pattern;

/** The addresses that an email field takes. */
final class EmailAddresses {
  private static final String LABEL = "\\p{Alnum}(?:[\\p{Alnum}-]{0,61}\\p{Alnum})?";
  private static final Pattern ADDRESS =
      Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]+@" + LABEL + "(?:\\." + LABEL + ")*+");

  private EmailAddresses() {}

  static boolean isValid(String address) {
    return ADDRESS.matcher(address).matches();
  }

  /**
   * The address with its domain in Punycode, if that makes it valid. Here, unlike in a URL,
   * Chromium follows the same older standard as {@link IDN}.
   */
  static String toAscii(String address) {
    int domain = address.indexOf('@') + 1;
    if (domain == 0 || address.chars().allMatch(c -> c < 0x80)) {
      return address;
    }
    try {
      String ascii =
          address.substring(0, domain)
              + IDN.toASCII(
                      address.substring(domain), IDN.ALLOW_UNASSIGNED | IDN.USE_STD3_ASCII_RULES)
                  .toLowerCase(Locale.ROOT);
      return isValid(ascii) ? ascii : address;
    } catch (IllegalArgumentException notADomain) {
      return address;
    }
  }
}
