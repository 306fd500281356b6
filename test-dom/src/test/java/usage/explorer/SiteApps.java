package usage.explorer;

import static dev.hookline.test.dom.DomTests.visit;

import dev.hookline.test.dom.Explorer;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/** A small site with sessions and CSRF tokens, and with planted bugs. */
final class SiteApps {
  static final List<Planted> ALL =
      List.of(
          new Planted(
              "a deleted pet is still linked", 2, bug -> explore(bug ? Bug.STALE_LINK : Bug.NONE)),
          new Planted(
              "a long name fails on the server",
              3,
              bug -> explore(bug ? Bug.LONG_NAME : Bug.NONE)));

  enum Bug {
    NONE,
    STALE_LINK,
    LONG_NAME
  }

  private SiteApps() {}

  static Explorer explore(Bug bug) {
    return Explorer.explore(() -> visit(new Pets(bug), "/"));
  }

  private static final class Pets implements Site {
    private final Bug bug;
    private final String session = UUID.randomUUID().toString();
    private final String token = UUID.randomUUID().toString();
    private final Map<String, String> pets =
        new TreeMap<>(Map.of("/pets/1", "Rex", "/pets/2", "Tom"));
    private int lastId = 2;

    Pets(Bug bug) {
      this.bug = bug;
    }

    @Override
    public SiteResponse respond(SiteRequest request) {
      String path = request.path().split(";", 2)[0];
      if (request.method().equals("POST")) {
        return token.equals(request.formData().get("csrf"))
            ? change(path, request)
            : SiteResponse.of(403);
      }
      return switch (path) {
        case "/" -> page("Pets", list()).withHeader("Set-Cookie", "id=" + session);
        case "/new" ->
            page(
                "New pet",
                form(
                    "/new", "<label>Name <input name=name required></label><button>Save</button>"));
        case "/export" -> SiteResponse.of(200).withBody("text/csv", "name\n");
        case "/live" -> page("Live", "<meta http-equiv=refresh content=5>");
        case "/moved" -> page("Moved", "<meta http-equiv=refresh content='0; url=/'>");
        default ->
            pets.containsKey(path) ? page("Pet", "<p>" + nameAt(path)) : SiteResponse.of(404);
      };
    }

    private SiteResponse change(String path, SiteRequest request) {
      if (path.equals("/new")) {
        String name = request.formData().get("name");
        if (name.length() > 255) {
          return SiteResponse.of(bug == Bug.LONG_NAME ? 500 : 422);
        }
        pets.put("/pets/" + ++lastId, name);
      } else if (pets.remove(path) == null) {
        return SiteResponse.of(404);
      }
      return SiteResponse.redirect("/");
    }

    private String list() {
      String rows =
          pets.keySet().stream()
              .map(
                  path ->
                      "<tr><td><a href=%s;jsessionid=%s>%s</a><td>%s"
                          .formatted(
                              path, session, nameAt(path), form(path, "<button>Delete</button>")))
              .collect(Collectors.joining());
      boolean isFeatured = bug == Bug.STALE_LINK || pets.containsKey("/pets/2");
      return """
          <table>%s</table>%s
          <form action=/find><label>Number <input name=id></label><button>Find</button></form>
          <a href=/new>Add</a> <a href=/export>Export</a> <a href=/live>Live</a> <a href=/moved>Old</a>
          <a href=https://other.example/>Partner</a> <a href=mailto:ada@example.com>Write</a>
          """
          .formatted(rows, isFeatured ? "<a href=/pets/2>Pet of the week</a>" : "");
    }

    private String nameAt(String path) {
      return pets.get(path).replace("&", "&amp;").replace("<", "&lt;");
    }

    private String form(String action, String content) {
      return "<form method=post action=%s><input type=hidden name=csrf value=%s>%s</form>"
          .formatted(action, token, content);
    }

    private SiteResponse page(String title, String content) {
      return SiteResponse.html(
          "<a href=/>Home</a><h1>%s</h1>%s<footer>Session %s</footer>"
              .formatted(title, content, session));
    }
  }
}
