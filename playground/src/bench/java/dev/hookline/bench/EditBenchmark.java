package dev.hookline.bench;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Times an edit through a real playground, from sending it to the patch that shows it. */
public final class EditBenchmark implements WebSocket.Listener {
  private static final int WARM_UP_EDITS = 10;
  private static final int TIMED_EDITS = 15;

  /** The word EDIT in the source changes with each edit. */
  private record Workload(String name, String language, int targetMillis, String source) {}

  private static final List<Workload> WORKLOADS =
      List.of(
          new Workload(
              "edit-java",
              "java",
              400,
              """
              record Todo(int id, String text) {}

              static final Component TODOS = Component.named("todo-list").render(() -> {
                State<List<Todo>> todos = useState(List.of(new Todo(1, "one"), new Todo(2, "two")));
                return div(
                    h2("EDIT"),
                    ul(each(todos.get(), todo -> li(todo.text()).key(todo.id()))),
                    button("Clear").onClick(event -> todos.set(List.of())));
              });
              """),
          new Workload(
              "edit-kotlin",
              "kotlin",
              1500,
              """
              data class Todo(val id: Int, val text: String)

              val TODOS = Component.named("todo-list").render {
                  var todos by useState(listOf(Todo(1, "one"), Todo(2, "two")))
                  div(
                      h2("EDIT"),
                      ul(each(todos) { li(it.text).key(it.id) }),
                      button("Clear").onClick { todos = emptyList() },
                  )
              }
              """));

  private final BlockingQueue<JsonObject> messages = new LinkedBlockingQueue<>();
  private final StringBuilder parts = new StringBuilder();
  private final WebSocket socket;

  private EditBenchmark(URI address) {
    socket =
        HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .header("Origin", "http://" + address.getAuthority())
            .buildAsync(
                URI.create("ws://" + address.getAuthority() + "/socket?" + address.getQuery()),
                this)
            .join();
  }

  /** Prints a line for each of its workloads that the arguments name, or for all of them. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> named = List.of(String.join(",", arguments).split("[,\\s]+"));
    for (Workload workload : WORKLOADS) {
      if (arguments.length == 0 || named.contains(workload.name())) {
        System.out.printf(
            Locale.ROOT,
            "%-18s Hookline %8.2f ms   from an edit to its preview; the target is %d ms%n",
            workload.name(),
            medianMillis(workload),
            workload.targetMillis());
      }
    }
  }

  private static double medianMillis(Workload workload) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process server =
        new ProcessBuilder(java, "-cp", classPath, "dev.hookline.playground.MainKt", "--port=0")
            .redirectError(Redirect.INHERIT)
            .start();
    try {
      String printed = server.inputReader(StandardCharsets.UTF_8).readLine();
      var page = new EditBenchmark(URI.create(printed.substring(printed.indexOf("http"))));
      int id = 0;
      // One edit in each language first, which waits out the server's own warming up.
      for (Workload each : WORKLOADS) {
        page.edit(each, ++id);
      }
      for (int i = 0; i < WARM_UP_EDITS; i++) {
        page.edit(workload, ++id);
      }
      long[] nanoseconds = new long[TIMED_EDITS];
      for (int i = 0; i < TIMED_EDITS; i++) {
        nanoseconds[i] = page.edit(workload, ++id);
      }
      Arrays.sort(nanoseconds);
      return nanoseconds[TIMED_EDITS / 2] / 1e6;
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  /** The nanoseconds until the preview has the edit's text. */
  private long edit(Workload workload, int id) throws InterruptedException {
    String text = "Edit number " + id;
    String source = workload.source().replace("EDIT", text);
    var run = Map.of("type", "run", "id", id, "language", workload.language(), "source", source);
    long start = System.nanoTime();
    socket.sendText(new Gson().toJson(run), true).join();
    while (true) {
      JsonObject message = messages.poll(2, TimeUnit.MINUTES);
      if (message == null || isFailure(message)) {
        throw new IllegalStateException(workload.name() + " got no preview, but " + message);
      }
      if (typeOf(message).equals("live") && message.get("data").getAsString().contains(text)) {
        return System.nanoTime() - start;
      }
    }
  }

  private static boolean isFailure(JsonObject message) {
    return switch (typeOf(message)) {
      case "error", "stopped", "refused" -> true;
      case "diagnostics" -> !message.getAsJsonArray("items").isEmpty();
      default -> false;
    };
  }

  private static String typeOf(JsonObject message) {
    return message.get("type").getAsString();
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence data, boolean last) {
    parts.append(data);
    if (last) {
      messages.add(JsonParser.parseString(parts.toString()).getAsJsonObject());
      parts.setLength(0);
    }
    from.request(1);
    return null;
  }
}
