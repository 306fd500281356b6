package dev.hookline.bench;

import dev.hookline.html.FormData;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The site of {@code journey}, from the files that {@code journey.mjs} serves too. */
final class JourneySite implements Site {
  private final String layout = read("journey/layout.html");
  private final String home = read("journey/home.html");
  private final String login = read("journey/login.html");
  private final String orders = read("journey/orders.html");
  private final String newOrder = read("journey/new-order.html");
  private final SiteResponse bootstrap =
      SiteResponse.of(200)
          .withHeader("Cache-Control", "max-age=3600")
          .withBody("text/css", read("node_modules/bootstrap/dist/css/bootstrap.min.css"));

  /** Reads a file from the peers' folder, which is the working directory. */
  static String read(String path) {
    try {
      return Files.readString(Path.of(path));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public SiteResponse respond(SiteRequest request) {
    FormData form = request.formData();
    return switch (request.method() + " " + request.path()) {
      case "GET /bootstrap.min.css" -> bootstrap;
      case "GET /" ->
          page(home, "Welcome, " + Objects.requireNonNullElse(request.cookie("user"), "guest"));
      case "GET /login" -> page(login, "Please sign in");
      case "POST /login" -> seeOther("/orders", "user=" + form.get("user"));
      case "GET /orders" -> page(orders, "Signed in as " + request.cookie("user"));
      case "GET /orders/new" -> page(newOrder, "Choose a tea");
      case "POST /orders" ->
          seeOther("/orders/saved", "order=" + form.get("tea") + "-" + form.get("grams"));
      case "GET /orders/saved" -> page(orders, "Saved " + request.cookie("order"));
      default -> SiteResponse.of(404);
    };
  }

  private SiteResponse page(String content, String message) {
    return SiteResponse.html(
        layout.replace("{{message}}", message).replace("{{content}}", content));
  }

  private static SiteResponse seeOther(String location, String cookie) {
    return SiteResponse.redirect(location)
        .withStatus(303)
        .withHeader("Set-Cookie", cookie + "; Path=/");
  }
}
