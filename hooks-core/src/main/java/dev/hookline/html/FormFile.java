package dev.hookline.html;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that the user has given to an {@code <input type="file">}. Immutable. */
public final class FormFile {
  private final String name;
  private final String type;
  private final byte[] bytes;

  private FormFile(String name, String type, byte[] bytes) {
    this.name = Objects.requireNonNull(name, "The file's name is null.");
    this.type = Objects.requireNonNull(type, "The file's media type is null.");
    this.bytes = bytes;
  }

  /** A file with a name, a media type such as {@code image/png}, and content. */
  public static FormFile of(String name, String type, byte[] bytes) {
    return new FormFile(name, type, bytes.clone());
  }

  /** A file that holds this text, in UTF-8. */
  public static FormFile of(String name, String type, String text) {
    return new FormFile(name, type, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The name, without any folder. */
  public String name() {
    return name;
  }

  /** The media type. */
  public String type() {
    return type;
  }

  /** A copy of the content. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** The content, read as UTF-8. */
  public String text() {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FormFile file
        && name.equals(file.name)
        && type.equals(file.type)
        && Arrays.equals(bytes, file.bytes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, type, Arrays.hashCode(bytes));
  }

  @Override
  public String toString() {
    return name;
  }
}
