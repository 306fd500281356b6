package dev.hookline.internal.dom;

import dev.hookline.Snapshot;
import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a form-associated element submits.
 *
 * @param parts texts and files, which take the element's name, and form data, which has its own
 */
public record FormValue(List<Object> parts) {
  /** Reads the value now, so that a later change to a collection has no effect. */
  public static FormValue of(@Nullable Object value) {
    return new FormValue(partsOf(value).toList());
  }

  private static Stream<Object> partsOf(@Nullable Object value) {
    if (value == null) {
      return Stream.empty();
    }
    if (value instanceof Snapshot<?> state) {
      return partsOf(state.get());
    }
    if (value instanceof Collection<?> several) {
      return several.stream().flatMap(FormValue::partsOf);
    }
    return Stream.of(
        value instanceof FormFile || value instanceof FormData ? value : value.toString());
  }

  /** What an element with this name submits. */
  public FormData entries(String name) {
    FormData data = FormData.empty();
    for (Object part : parts) {
      if (part instanceof FormData named) {
        data = data.withAll(named);
      } else if (!name.isEmpty()) {
        data =
            part instanceof FormFile file
                ? data.with(name, file)
                : data.with(name, part.toString());
      }
    }
    return data;
  }

  /** The first value, or the empty string. */
  public String text() {
    FormData data = entries("value");
    return data.names().stream().flatMap(name -> data.getAll(name).stream()).findFirst().orElse("");
  }
}
