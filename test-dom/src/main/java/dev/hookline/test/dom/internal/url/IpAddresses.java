package dev.hookline.test.dom.internal.url;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the many spellings of an IP address, and gives the usual one or null. */
final class IpAddresses {
  private static final int PIECES = 8;

  private IpAddresses() {}

  /** A domain whose last label is a number must be an IPv4 address. */
  static boolean endsInNumber(String domain) {
    String[] labels = labels(domain);
    return labels[labels.length - 1].matches("[0-9]+|0x[0-9a-f]*");
  }

  static @Nullable String version4(String domain) {
    long address = number4(domain);
    return address < 0
        ? null
        : (address >> 24)
            + "."
            + (address >> 16 & 255)
            + "."
            + (address >> 8 & 255)
            + "."
            + (address & 255);
  }

  /** The last of up to four numbers fills all the bytes that are left. Gives -1 for a fault. */
  private static long number4(String domain) {
    String[] parts = labels(domain);
    if (parts.length > 4) {
      return -1;
    }
    long address = 0;
    for (int i = 0; i < parts.length; i++) {
      int bits = i == parts.length - 1 ? 8 * (4 - i) : 8;
      long number = number(parts[i]);
      if (number < 0 || number >= 1L << bits) {
        return -1;
      }
      address = address << bits | number;
    }
    return address;
  }

  private static long number(String part) {
    if (!part.matches("0x[0-9a-f]*|[0-9]+")) {
      return -1;
    }
    try {
      return part.equals("0x") ? 0 : Long.decode(part);
    } catch (NumberFormatException tooLargeOrNotOctal) {
      return -1;
    }
  }

  private static String[] labels(String domain) {
    return (domain.endsWith(".") ? domain.substring(0, domain.length() - 1) : domain)
        .split("\\.", -1);
  }

  static @Nullable String version6(String text) {
    String[] halves = text.split("::", -1);
    List<Integer> pieces = pieces(halves[0], halves.length == 1);
    if (pieces == null || halves.length > 2) {
      return null;
    }
    if (halves.length == 2) {
      List<Integer> tail = pieces(halves[1], true);
      if (tail == null || pieces.size() + tail.size() >= PIECES) {
        return null;
      }
      pieces.addAll(Collections.nCopies(PIECES - pieces.size() - tail.size(), 0));
      pieces.addAll(tail);
    }
    return pieces.size() == PIECES ? compress(pieces) : null;
  }

  private static @Nullable List<Integer> pieces(String text, boolean endsAddress) {
    List<Integer> pieces = new ArrayList<>();
    String[] parts = text.isEmpty() ? new String[0] : text.split(":", -1);
    for (int i = 0; i < parts.length; i++) {
      if (parts[i].matches("\\p{XDigit}{1,4}")) {
        pieces.add(Integer.parseInt(parts[i], 16));
        continue;
      }
      boolean isVersion4 =
          endsAddress && i == parts.length - 1 && parts[i].matches("[0-9]+(?:\\.[0-9]+){3}");
      long address = isVersion4 ? number4(parts[i]) : -1;
      if (address < 0) {
        return null;
      }
      pieces.add((int) (address >> 16));
      pieces.add((int) (address & 0xFFFF));
    }
    return pieces;
  }

  /** Leaves out the first of the longest runs of two or more zeros. */
  private static String compress(List<Integer> pieces) {
    for (int run = PIECES; run >= 2; run--) {
      int start = Collections.indexOfSubList(pieces, Collections.nCopies(run, 0));
      if (start >= 0) {
        return join(pieces.subList(0, start)) + "::" + join(pieces.subList(start + run, PIECES));
      }
    }
    return join(pieces);
  }

  private static String join(List<Integer> pieces) {
    return pieces.stream().map(Integer::toHexString).collect(Collectors.joining(":"));
  }
}
