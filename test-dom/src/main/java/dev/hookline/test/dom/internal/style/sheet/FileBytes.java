package dev.hookline.test.dom.internal.style.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;

/** Reads the files that many pages ask for, again only if they may have changed. */
public final class FileBytes {
  /** The coarsest clock of a file system. Within it, a second write can leave the times alone. */
  private static final Duration CLOCK_STEP = Duration.ofSeconds(2);

  private record Version(Path file, Map<String, Object> attributes) {}

  private static final SizedCache<Version, byte[]> CONTENTS = new SizedCache<>(8_000_000);

  private FileBytes() {}

  /** The file's bytes, which are shared and must not be changed. */
  public static byte[] read(Path file) throws IOException {
    // A program can set a file's time of modification back, but not its "ctime".
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    String time = unix ? "ctime" : "lastModifiedTime";
    Map<String, Object> attributes =
        Files.readAttributes(file, (unix ? "unix:" : "") + "size,fileKey," + time);
    Instant changed = ((FileTime) Objects.requireNonNull(attributes.get(time))).toInstant();
    if (changed.plus(CLOCK_STEP).isAfter(Instant.now())) {
      return Files.readAllBytes(file);
    }
    try {
      return CONTENTS.get(new Version(file, attributes), Files.size(file), () -> readAll(file));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  private static byte[] readAll(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
