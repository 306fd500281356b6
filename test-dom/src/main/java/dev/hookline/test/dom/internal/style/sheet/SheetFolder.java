package dev.hookline.test.dom.internal.style.sheet;

import dev.hookline.test.dom.internal.url.PercentEncoding;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;

/** Serves one origin's sheets from the files under a folder, as a static server would. */
public final class SheetFolder implements SheetSource {
  private static final long MAX_BYTES = 16_000_000;

  private final Path folder;
  private final WebUrl site;

  /** Serves the origin of {@code site}. */
  public SheetFolder(Path folder, WebUrl site) {
    this.folder = folder.toAbsolutePath().normalize();
    this.site = site;
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(
          "Cannot load style sheets from " + this.folder + ", which is not a folder.");
    }
  }

  /** Where a page is served. One from outside the folder counts as lying at its top. */
  public WebUrl urlOf(Path page) {
    Path file = page.toAbsolutePath().normalize();
    StringBuilder path = new StringBuilder();
    for (Path name : file.startsWith(folder) ? folder.relativize(file) : file.getFileName()) {
      path.append('/')
          .append(PercentEncoding.USER_INFO.encode(name.toString().replace("%", "%25")));
    }
    return Objects.requireNonNull(WebUrl.parse(path.toString(), site));
  }

  @Override
  public Answer fetch(WebUrl url) {
    if (!url.scheme().equals(site.scheme()) || !url.hostAndPort().equals(site.hostAndPort())) {
      return new Refusal(
          "it is on another origin, so give the page a copy with setup().styledWith(sheet)");
    }
    try {
      Path file = folder.resolve("./" + PercentEncoding.decode(url.path())).normalize();
      if (!file.startsWith(folder)) {
        return new Refusal("it lies outside " + folder);
      } else if (!Files.isRegularFile(file)) {
        return new Refusal("there is no file " + file);
      } else if (!file.toRealPath().startsWith(folder.toRealPath())) {
        return new Refusal("a symbolic link leads outside " + folder);
      } else if (Files.size(file) > MAX_BYTES) {
        return new Refusal(file + " is over the limit of " + MAX_BYTES + " bytes");
      }
      return new Content(FileBytes.read(file), "text/css", url);
    } catch (IOException | InvalidPathException failure) {
      return new Refusal("its file cannot be read: " + failure);
    }
  }
}
