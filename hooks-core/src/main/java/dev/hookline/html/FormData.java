package dev.hookline.html;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names and values that a form submits, in order. Immutable. */
public final class FormData {
  private static final FormData EMPTY = new FormData(null);

  private record Entry(String name, String value, @Nullable FormFile file) {}

  /** An entry and those before it. Copies share them, so adding one takes constant time. */
  private static final class Link {
    final Entry entry;
    final @Nullable Link previous;

    Link(Entry entry, @Nullable Link previous) {
      this.entry = entry;
      this.previous = previous;
    }
  }

  private final @Nullable Link last;

  /** Made when first needed. */
  private volatile @Nullable Map<String, List<Entry>> byName;

  private FormData(@Nullable Link last) {
    this.last = last;
  }

  /** Data without any entry. */
  public static FormData empty() {
    return EMPTY;
  }

  /** A copy with one more value. */
  public FormData with(String name, String value) {
    return with(new Entry(name, value, null));
  }

  /** A copy with one more file, whose name is also its value as text. */
  public FormData with(String name, FormFile file) {
    return with(new Entry(name, file.name(), file));
  }

  /** A copy with all of another's entries after its own. */
  public FormData withAll(FormData other) {
    FormData all = this;
    for (Entry entry : other.entries()) {
      all = all.with(entry);
    }
    return all;
  }

  private FormData with(Entry entry) {
    return new FormData(new Link(entry, last));
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (Link link = last; link != null; link = link.previous) {
      entries.add(link.entry);
    }
    Collections.reverse(entries);
    return entries;
  }

  /** Each name once, in order. */
  public List<String> names() {
    return entries().stream().map(Entry::name).distinct().toList();
  }

  /** The first value with this name, or null if there is none. */
  public @Nullable String get(String name) {
    return named(name).map(Entry::value).findFirst().orElse(null);
  }

  /** Every value with this name. */
  public List<String> getAll(String name) {
    return named(name).map(Entry::value).toList();
  }

  /** Every file with this name. As in a browser, an empty file input gives one without a name. */
  public List<FormFile> files(String name) {
    return named(name).flatMap(entry -> Stream.ofNullable(entry.file())).toList();
  }

  private Stream<Entry> named(String name) {
    Map<String, List<Entry>> index = byName;
    if (index == null) {
      index = new HashMap<>();
      for (Entry entry : entries()) {
        index.computeIfAbsent(entry.name(), key -> new ArrayList<>()).add(entry);
      }
      byName = index;
    }
    return index.getOrDefault(name, List.of()).stream();
  }

  /** The data as a query string, such as {@code name=Ada+L&tag=a&tag=b}. */
  public String urlEncoded() {
    return entries().stream()
        .map(entry -> encode(entry.name()) + "=" + encode(entry.value()))
        .collect(Collectors.joining("&"));
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FormData data && entries().equals(data.entries());
  }

  @Override
  public int hashCode() {
    return entries().hashCode();
  }

  @Override
  public String toString() {
    return urlEncoded();
  }
}
