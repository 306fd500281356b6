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

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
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
        recorded ->
            new Program(recorded.getAsJsonObject("components")).replay(recorded.get("steps")));
  }

  private static final class Program {
    private final Map<String, Component> components = new HashMap<>();
    private final Map<String, Map<String, Dispatcher<Integer>>> live = new HashMap<>();
    private final List<String> log = new ArrayList<>();

    Program(JsonObject specs) {
      specs
          .entrySet()
          .forEach(
              spec ->
                  components.put(
                      spec.getKey(),
                      Component.named(spec.getKey())
                          .props(PATH, P)
                          .render(() -> interpret(spec.getValue().getAsJsonObject()))));
    }

    void replay(JsonElement steps) {
      Screen screen = render(fragment());
      try (screen) {
        DomNode body = screen.page().getBody();
        for (JsonObject step : Conformance.objects(steps)) {
          log.clear();
          switch (step.get("do").getAsString()) {
            case "render" ->
                screen.rerender(
                    components.get("x-a0").with(PATH, "root").with(P, step.get("p").getAsInt()));
            case "update" -> {
              Conformance.objects(step.get("updates")).forEach(this::update);
              screen.advance(Duration.ZERO);
            }
            case "unmount" -> screen.close();
            default -> throw Conformance.unknown("step", step);
          }
          assertEquals(Conformance.strings(step.get("log")), log);
          assertEquals(step.get("text").getAsString(), body.getTextContent());
        }
      }
    }

    private void update(JsonObject update) {
      Dispatcher<Integer> target =
          live.get(update.get("at").getAsString()).get(update.get("id").getAsString());
      if (update.has("add")) {
        ((Setter<Integer>) target).update(n -> (n + update.get("add").getAsInt()) % 4);
      } else if (update.has("set") || update.has("dispatch")) {
        target.accept(update.get(update.has("set") ? "set" : "dispatch").getAsInt());
      } else {
        throw Conformance.unknown("update", update);
      }
    }

    private Node interpret(JsonObject spec) {
      String path = useProp(PATH).get();
      Map<String, Integer> values = new LinkedHashMap<>(Map.of("p", useProp(P).get()));
      Map<String, Dispatcher<Integer>> setters = new HashMap<>();
      Conformance.objects(spec.get("hooks")).forEach(hook -> use(hook, path, values, setters));
      useEffect(deps(), () -> live.put(path, setters));
      if (spec.has("provide")) {
        useProvider(SHARED, values.get(spec.get("provide").getAsString()));
      }
      List<JsonObject> children = new ArrayList<>(Conformance.objects(spec.get("children")));
      children.removeIf(
          child -> child.has("unless") && values.get(child.get("unless").getAsString()) % 3 == 0);
      if (spec.has("rotate")) {
        Collections.rotate(children, -values.get(spec.get("rotate").getAsString()));
      }
      return fragment(
          text("[" + path + "=" + joined(values) + "]"),
          each(
              children,
              child ->
                  components
                      .get(child.get("type").getAsString())
                      .key(child.get("key").getAsString())
                      .with(PATH, path + "/" + child.get("key").getAsString())
                      .with(P, values.get(child.get("prop").getAsString()))));
    }

    private void use(
        JsonObject hook,
        String path,
        Map<String, Integer> values,
        Map<String, Dispatcher<Integer>> setters) {
      String id = hook.get("id").getAsString();
      Deps deps =
          hook.get("deps") instanceof JsonArray
              ? deps(Conformance.strings(hook.get("deps")).stream().map(values::get).toList())
              : null;
      switch (hook.get("use").getAsString()) {
        case "state" -> {
          State<Integer> state = useState(hook.get("init").getAsInt());
          values.put(id, state.get());
          setters.put(id, state.setter());
        }
        case "reducer" -> {
          ReducerState<Integer, Integer> state =
              useReducer(hook.get("init").getAsInt(), (n, action) -> (2 * n + action) % 5);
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
              hook.get("use").getAsString(),
              deps,
              () -> {
                log.add("run " + entry);
                if (hook.get("raise") instanceof JsonObject raise) {
                  String raised = raise.get("state").getAsString();
                  if (values.get(raised) < raise.get("below").getAsInt()) {
                    setters.get(raised).accept(values.get(raised) + 1);
                  }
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
          case "insertionEffect" -> useInsertionEffect(effect);
          default -> throw Conformance.unknown("hook", kind);
        }
      } else {
        switch (kind) {
          case "effect" -> useEffect(deps, effect);
          case "layoutEffect" -> useLayoutEffect(deps, effect);
          case "insertionEffect" -> useInsertionEffect(deps, effect);
          default -> throw Conformance.unknown("hook", kind);
        }
      }
    }

    private static String joined(Map<String, Integer> values) {
      return values.values().stream().map(String::valueOf).collect(Collectors.joining(","));
    }
  }
}
