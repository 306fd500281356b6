package dev.hookline.test.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The style sheets that a test has asked for.
 *
 * @param given the texts of those that come before the page's own
 * @param folder where linked and imported ones are loaded from, if anywhere
 */
public record SheetOptions(List<String> given, @Nullable Path folder) {
  static final SheetOptions NONE = new SheetOptions(List.of(), null);

  public SheetOptions adding(List<String> sheets) {
    return new SheetOptions(Stream.concat(given.stream(), sheets.stream()).toList(), folder);
  }

  public SheetOptions withFolder(Path folder) {
    return new SheetOptions(given, folder);
  }
}
