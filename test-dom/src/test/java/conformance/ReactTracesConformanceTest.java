package conformance;

import static dev.hookline.Hooks.createContext;
import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useContext;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useInsertionEffect;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useProvider;
import static dev.hookline.Hooks.useReducer;
import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.fragment;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.render;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hookline.Context;
import dev.hookline.Deps;
import dev.hookline.Dispatcher;
import dev.hookline.Effect;
import dev.hookline.ReducerState;
import dev.hookline.Setter;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Screen;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.htmlunit.html.DomNode;
import org.junit.jupiter.api.Test;

class ReactTracesConformanceTest {
  private static final Prop<String> PATH = Prop.ofString("path");
  private static final Prop<Integer> P = Prop.ofInt("p");
  private static final Context<Integer> SHARED = createContext(0);

  @Test
  void effectsAndTextMatchReact() throws IOException {
    Conformance.replay(
        "react-traces",
        recorded -> new Program(recorded.get("components")).replay(recorded.get("steps")));
  }

  private static final class Program {
    private final Map<String, Component> components = new HashMap<>();
    private final Map<String, Map<String, Dispatcher<Integer>>> live = new HashMap<>();
    private final List<String> log = new ArrayList<>();

    Program(JsonNode specs) {
      specs
          .properties()
          .forEach(
              spec ->
                  components.put(
                      spec.getKey(),
                      Component.named(spec.getKey())
                          .props(PATH, P)
                          .render(() -> interpret(spec.getValue()))));
    }

    void replay(JsonNode steps) {
      Screen screen = render(fragment());
      try (screen) {
        DomNode body = screen.page().getBody();
        for (JsonNode step : steps) {
          log.clear();
          switch (step.get("do").asText()) {
            case "render" ->
                screen.rerender(
                    components.get("x-a0").with(PATH, "root").with(P, step.get("p").asInt()));
            case "update" -> {
              step.get("updates").forEach(this::update);
              screen.advance(Duration.ZERO);
            }
            default -> screen.close();
          }
          assertEquals(Conformance.strings(step.get("log")), log);
          assertEquals(step.get("text").asText(), body.getTextContent());
        }
      }
    }

    private void update(JsonNode update) {
      Dispatcher<Integer> target =
          live.get(update.get("at").asText()).get(update.get("id").asText());
      if (update.has("add")) {
        ((Setter<Integer>) target).update(n -> (n + update.get("add").asInt()) % 4);
      } else {
        target.accept(update.get(update.has("set") ? "set" : "dispatch").asInt());
      }
    }

    private Node interpret(JsonNode spec) {
      String path = useProp(PATH).get();
      Map<String, Integer> values = new LinkedHashMap<>(Map.of("p", useProp(P).get()));
      Map<String, Dispatcher<Integer>> setters = new HashMap<>();
      spec.get("hooks").forEach(hook -> use(hook, path, values, setters));
      useEffect(deps(), () -> live.put(path, setters));
      if (spec.has("provide")) {
        useProvider(SHARED, values.get(spec.get("provide").asText()));
      }
      List<JsonNode> children = new ArrayList<>();
      spec.get("children").forEach(children::add);
      children.removeIf(
          child -> child.has("unless") && values.get(child.get("unless").asText()) % 3 == 0);
      if (spec.has("rotate")) {
        Collections.rotate(children, -values.get(spec.get("rotate").asText()));
      }
      return fragment(
          text("[" + path + "=" + joined(values) + "]"),
          each(
              children,
              child ->
                  components
                      .get(child.get("type").asText())
                      .key(child.get("key").asText())
                      .with(PATH, path + "/" + child.get("key").asText())
                      .with(P, values.get(child.get("prop").asText()))));
    }

    private void use(
        JsonNode hook,
        String path,
        Map<String, Integer> values,
        Map<String, Dispatcher<Integer>> setters) {
      String id = hook.get("id").asText();
      Deps deps =
          hook.hasNonNull("deps")
              ? deps(Conformance.strings(hook.get("deps")).stream().map(values::get).toList())
              : null;
      switch (hook.get("use").asText()) {
        case "state" -> {
          State<Integer> state = useState(hook.get("init").asInt());
          values.put(id, state.get());
          setters.put(id, state.setter());
        }
        case "reducer" -> {
          ReducerState<Integer, Integer> state =
              useReducer(hook.get("init").asInt(), (n, action) -> (2 * n + action) % 5);
          values.put(id, state.get());
          setters.put(id, state.dispatcher());
        }
        case "context" -> values.put(id, useContext(SHARED));
        case "memo" ->
            values.put(
                id, useMemo(deps, () -> values.values().stream().reduce(0, Integer::sum) % 4));
        default -> {
          String entry = path + " " + id + " " + joined(values);
          useAnyEffect(
              hook.get("use").asText(),
              deps,
              () -> {
                log.add("run " + entry);
                String raised = hook.path("raise").path("state").asText();
                if (hook.has("raise")
                    && values.get(raised) < hook.get("raise").get("below").asInt()) {
                  setters.get(raised).accept(values.get(raised) + 1);
                }
                onCleanup(() -> log.add("clean " + entry));
              });
        }
      }
    }

    private static void useAnyEffect(String kind, Deps deps, Effect effect) {
      if (deps == null) {
        switch (kind) {
          case "effect" -> useEffect(effect);
          case "layoutEffect" -> useLayoutEffect(effect);
          default -> useInsertionEffect(effect);
        }
      } else {
        switch (kind) {
          case "effect" -> useEffect(deps, effect);
          case "layoutEffect" -> useLayoutEffect(deps, effect);
          default -> useInsertionEffect(deps, effect);
        }
      }
    }

    private static String joined(Map<String, Integer> values) {
      return values.values().stream().map(String::valueOf).collect(Collectors.joining(","));
    }
  }
}
