package dev.hookline.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tells the Unicode encodings apart, and removes byte-order marks. */
public final class Unicode {
  private static final String MARK = "\uFEFF";
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  /** UTF-32 comes first, because its little-endian mark starts with UTF-16's. */
  private static final List<Charset> ENCODINGS =
      List.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE, UTF_8);

  private Unicode() {}

  /** The encoding whose byte-order mark these bytes start with. */
  public static Optional<Charset> markedEncoding(byte[] bytes) {
    return ENCODINGS.stream()
        .filter(encoding -> startsWith(bytes, MARK.getBytes(encoding)))
        .findFirst();
  }

  /**
   * The marked encoding, or else the UTF-16 or UTF-32 that the zero bytes of the first character
   * show. That works for text which starts in ASCII, as markup and JSON do.
   */
  public static Optional<Charset> evidentEncoding(byte[] bytes) {
    return markedEncoding(bytes).or(() -> encodingByZeros(bytes));
  }

  public static String withoutMark(String text) {
    return text.startsWith(MARK) ? text.substring(1) : text;
  }

  /** The text without a byte-order mark, and with LF for each kind of line break. */
  public static String plain(String text) {
    return withoutMark(text).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Optional<Charset> encodingByZeros(byte[] bytes) {
    if (bytes.length < 2) {
      return Optional.empty();
    }
    if (bytes[0] == 0) {
      return Optional.of(bytes[1] == 0 ? UTF_32BE : UTF_16BE);
    }
    if (bytes[1] == 0) {
      boolean fourBytesWide = bytes.length > 3 && bytes[2] == 0 && bytes[3] == 0;
      return Optional.of(fourBytesWide ? UTF_32LE : UTF_16LE);
    }
    return Optional.empty();
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
