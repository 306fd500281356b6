package dev.hookline.test.dom.internal.fetch;

import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.body.Bodies;
import dev.hookline.test.dom.internal.site.SiteLimits;
import dev.hookline.test.dom.internal.style.sheet.FileBytes;
import dev.hookline.test.dom.internal.url.PercentEncoding;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers with one file, or with the files in a folder and none outside it. */
public final class LocalFiles implements Route.Responder {
  private final WebUrl prefix;
  private final Path root;

  public LocalFiles(WebUrl prefix, Path fileOrFolder) {
    this.prefix = prefix;
    try {
      root = fileOrFolder.toRealPath();
    } catch (IOException missing) {
      throw new IllegalArgumentException(
          "Cannot map %s to %s: there is no such file or folder."
              .formatted(prefix, fileOrFolder.toAbsolutePath()),
          missing);
    }
  }

  @Override
  public SiteResponse respond(SiteRequest request) throws IOException {
    if (!request.method().equals("GET")) {
      return SiteResponse.of(405);
    }
    Path file = Files.isDirectory(root) ? inFolder(Route.below(prefix, request.url())) : root;
    if (file == null) {
      return SiteResponse.of(404);
    }
    if (Files.size(file) > SiteLimits.MAX_BODY) {
      throw SiteLimits.tooLarge(request);
    }
    String type = typeOf(String.valueOf(file.getFileName()));
    return Bodies.with(SiteResponse.of(200).withHeader("Content-Type", type), FileBytes.read(file));
  }

  /** The real path is what counts, so neither an encoded ".." nor a symbolic link leads out. */
  private @Nullable Path inFolder(String encoded) throws IOException {
    Path file;
    try {
      file = root.resolve(PercentEncoding.decode(encoded)).normalize();
    } catch (InvalidPathException notAPath) {
      return null;
    }
    if (!file.startsWith(root)) {
      return null;
    }
    file = Files.isDirectory(file) ? file.resolve("index.html") : file;
    return Files.isRegularFile(file) && file.toRealPath().startsWith(root) ? file : null;
  }

  private static String typeOf(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".css")
        ? "text/css"
        : Objects.requireNonNullElse(
            URLConnection.guessContentTypeFromName(name), "application/octet-stream");
  }
}
