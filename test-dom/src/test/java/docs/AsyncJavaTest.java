package docs;

import static dev.hookline.Hooks.deps;
import static dev.hookline.async.ActionHooks.useActionState;
import static dev.hookline.async.ActionHooks.useOptimistic;
import static dev.hookline.async.ActionHooks.useReload;
import static dev.hookline.async.AsyncHooks.useFuture;
import static dev.hookline.async.AsyncHooks.useFutureValue;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.h1;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.suspense;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.async.ActionState;
import dev.hookline.async.Optimistic;
import dev.hookline.async.Promise;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class AsyncJavaTest {
  record User(String name) {
    static final User GUEST = new User("Guest");
  }

  static final class Api {
    final Map<Integer, CompletableFuture<User>> calls = new HashMap<>();

    CompletableFuture<User> load(int id) {
      var call = new CompletableFuture<User>();
      calls.put(id, call);
      return call;
    }

    final CompletableFuture<String> renamed = new CompletableFuture<>();

    CompletableFuture<String> rename(String name) {
      return renamed;
    }
  }

  static final Prop<Integer> ID = Prop.ofInt("id");
  static final Api api = new Api();

  static final Component PROFILE =
      Component.named("user-profile")
          .props(ID)
          .render(
              () -> {
                int id = useProp(ID).get();
                User user = useFutureValue(deps(id), abort -> api.load(id));
                return h1(user.name());
              });

  static final Node PAGE = div(suspense(p("Loading"), PROFILE.with(ID, 7)));

  static Promise<HttpResponse<String>> usePage(HttpClient client, URI uri) {
    Promise<HttpResponse<String>> page =
        useFuture(
            deps(uri),
            abort -> {
              var call =
                  client.sendAsync(HttpRequest.newBuilder(uri).build(), BodyHandlers.ofString());
              abort.onAbort(() -> call.cancel(true));
              return call;
            });
    return page;
  }

  static Node refreshable(int id) {
    Runnable reload = useReload();
    Promise<User> user = useFuture(deps(id, reload), abort -> api.load(id));
    return div(p(user.orElse(User.GUEST).name()), button("Refresh").onClick(event -> reload.run()));
  }

  static Node renaming() {
    ActionState<String, String> rename = useActionState(api::rename);
    Optimistic<String> shown = useOptimistic(Objects.requireNonNullElse(rename.result(), "Ada"));
    return form(
            h1(shown.get()),
            input().name("name"),
            button("Rename").disabled(rename.isPending()),
            rename.error() == null ? null : p(rename.error().getMessage()))
        .onSubmit(
            event -> {
              event.preventDefault();
              String name = event.formData().get("name");
              shown.showUntil(rename.run(name), before -> name);
            });
  }

  @Test
  void refreshLoadsAgain() {
    try (Screen screen = render(Component.hostless("User").render(() -> refreshable(3)))) {
      api.calls.get(3).complete(new User("Ada"));
      screen.get(byText("Refresh")).click();
      api.calls.get(3).complete(new User("Grace"));
      assertThat(screen.text()).startsWith("Grace");
    }
  }

  @Test
  void aNewNameShowsAtOnceAndIsTakenBackOnAFailure() {
    try (Screen screen = render(Component.hostless("Name").render(AsyncJavaTest::renaming))) {
      screen.get(byRole(Role.TEXTBOX)).type("Grace\n");
      assertThat(screen.get(byRole(Role.HEADING)).text()).isEqualTo("Grace");
      api.renamed.completeExceptionally(new IOException("offline"));
      assertThat(screen.text()).startsWith("Ada").endsWith("offline");
    }
  }

  @Test
  void theFallbackShowsUntilTheLoadCompletes() {
    try (Screen screen = render(PAGE)) {
      assertEquals("Loading", screen.text());
      api.calls.get(7).complete(new User("Ada"));
      assertEquals("Ada", screen.text());
    }
  }

  @Test
  void unmountingHangsUpOnTheServer() throws IOException {
    HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    try (var server = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      server.setSoTimeout(60_000);
      URI uri = URI.create("http://127.0.0.1:" + server.getLocalPort() + "/tea");
      try (var hook = renderHook(() -> usePage(client, uri));
          Socket connection = server.accept()) {
        connection.setSoTimeout(60_000);
        var request =
            new BufferedReader(new InputStreamReader(connection.getInputStream(), US_ASCII));
        assertEquals("GET /tea HTTP/1.1", request.readLine());
        hook.unmount();
        // The lines end only when the client closes the connection.
        assertThat(request.lines().toList()).endsWith("");
      }
    }
  }
}
