package dev.hookline.internal.tokens;

import dev.hookline.internal.text.Unicode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A text with a name for messages, and a way to the files that it refers to. */
public final class Source {
  private static final int MAX_BYTES = 8_000_000;
  private static final String CLASS_PATH = "classpath:";

  public final String name;

  /** With no BOM, and LF for each line break. */
  public final String text;

  private final Function<String, Source> neighbours;

  private Source(String name, String text, Function<String, Source> neighbours) {
    this.name = name;
    this.text = Unicode.plain(text);
    this.neighbours = neighbours;
  }

  /** A text from the program, whose neighbours are in the working directory. */
  public static Source of(String name, String text) {
    return new Source(name, text, other -> file(Path.of(other)));
  }

  public static Source file(Path file) {
    return read(
        file.toString(),
        () -> Files.newInputStream(file),
        other -> file(file.resolveSibling(other).normalize()));
  }

  public static Source resource(Class<?> owner, String name) {
    String path =
        name.startsWith("/") ? name : owner.getPackageName().replace('.', '/') + "/" + name;
    return resource(path, absolute -> owner.getResourceAsStream("/" + absolute));
  }

  private static Source resource(String path, Function<String, @Nullable InputStream> finder) {
    // A jar finds nothing under a name that has dots for folders.
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    String absolute = String.join("/", parts);
    return read(
        CLASS_PATH + absolute,
        () ->
            Optional.ofNullable(finder.apply(absolute))
                .orElseThrow(() -> new NoSuchFileException(absolute)),
        other -> resource(other.startsWith("/") ? other : absolute + "/../" + other, finder));
  }

  /** What a path in this text refers to. */
  Source neighbour(String path) {
    if (!path.startsWith(CLASS_PATH)) {
      return neighbours.apply(path);
    }
    ClassLoader loader =
        Objects.requireNonNullElseGet(
            Thread.currentThread().getContextClassLoader(), ClassLoader::getSystemClassLoader);
    return resource(path.substring(CLASS_PATH.length()), loader::getResourceAsStream);
  }

  Place at(int line) {
    return new Place(name, line);
  }

  private static Source read(String name, Opener opener, Function<String, Source> neighbours) {
    byte[] bytes;
    try (InputStream in = opener.open()) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (NoSuchFileException missing) {
      throw new UncheckedIOException(name + " does not exist. Check the path.", missing);
    } catch (IOException failure) {
      throw new UncheckedIOException(name + " cannot be read: " + failure, failure);
    }
    if (bytes.length > MAX_BYTES) {
      throw new Place(name, 0)
          .error("The file is over the limit of " + MAX_BYTES + " bytes.", "Split it.");
    }
    Charset charset = Unicode.evidentEncoding(bytes).orElse(StandardCharsets.UTF_8);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    Source source = new Source(name, text.flip().toString(), neighbours);
    if (broken) {
      throw source
          .at(source.lineAt(source.text.length()))
          .error("This line is not valid " + charset + ".", "Save the file as UTF-8.");
    }
    return source;
  }

  int lineAt(int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }

  private interface Opener {
    InputStream open() throws IOException;
  }
}
