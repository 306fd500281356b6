package dev.hookline.test.dom.internal.style.cascade;

import static dev.hookline.test.dom.internal.style.cascade.ParsedSheet.TOP;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssNode.AtRule;
import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.internal.css.CssNode.StyleRule;
import dev.hookline.internal.css.CssParser;
import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.test.dom.internal.style.cascade.ParsedSheet.Declared;
import dev.hookline.test.dom.internal.style.cascade.ParsedSheet.LayerName;
import dev.hookline.test.dom.internal.style.cascade.ParsedSheet.Media;
import dev.hookline.test.dom.internal.style.cascade.ParsedSheet.PlacedImport;
import dev.hookline.test.dom.internal.style.cascade.ParsedSheet.Registration;
import dev.hookline.test.dom.internal.style.cascade.ParsedSheet.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts a sheet's rules into a {@link ParsedSheet}. */
final class SheetReader {
  /** The at-rules with a block that Chromium knows. It drops others as if they were not there. */
  private static final Set<String> BLOCK_RULES =
      Set.of(
          """
          container counter-style font-face font-feature-values font-palette-values function
          keyframes layer media page position-try property scope starting-style supports
          view-transition -webkit-keyframes"""
              .split("\\s+"));

  private final List<PlacedImport> imports = new ArrayList<>();
  private final Map<Media, Integer> media = new LinkedHashMap<>();
  private final List<LayerName> layers = new ArrayList<>();
  private final List<Registration> registrations = new ArrayList<>();
  private final Map<String, List<Declared>> declared = new HashMap<>();
  private int count;

  private SheetReader() {}

  static ParsedSheet read(String css) {
    return new SheetReader().sheet(CssParser.parseSheet(css));
  }

  private ParsedSheet sheet(List<CssNode> nodes) {
    Scope top = new Scope(TOP, TOP, List.of());
    boolean mayImport = true;
    for (CssNode node : nodes) {
      if (mayImport && node instanceof AtRule rule && rule.name().equals("import")) {
        Import parsed = rule.body() == null ? Import.parse(rule.prelude()) : null;
        if (parsed != null) {
          imports.add(new PlacedImport(parsed, layers.size()));
        }
      } else {
        mayImport = mayImport && !endsImports(node);
        add(node, null, top);
      }
    }
    return new ParsedSheet(imports, List.copyOf(media.keySet()), layers, registrations, declared);
  }

  private boolean endsImports(CssNode node) {
    if (node instanceof AtRule rule) {
      return rule.body() != null
          ? BLOCK_RULES.contains(rule.name())
          : rule.name().equals("namespace") || (rule.name().equals("layer") && !imports.isEmpty());
    }
    return node instanceof StyleRule rule && new SelectorList(rule.selector(), null).isValid();
  }

  private void addAll(List<CssNode> nodes, @Nullable SelectorList selectors, Scope scope) {
    for (CssNode node : nodes) {
      add(node, selectors, scope);
    }
  }

  private void add(CssNode node, @Nullable SelectorList selectors, Scope scope) {
    if (node instanceof Declaration declaration) {
      if (selectors != null && CssProperties.isValid(declaration)) {
        for (Declaration each : CssProperties.withLonghands(declaration)) {
          declared
              .computeIfAbsent(CssProperties.canonical(each.name()), key -> new ArrayList<>())
              .add(new Declared(selectors, each, scope, count++));
        }
      }
    } else if (selectors == null || selectors.isValid()) {
      if (node instanceof StyleRule rule) {
        addAll(rule.body(), new SelectorList(rule.selector(), selectors), scope);
      } else if (node instanceof AtRule rule) {
        addAtRule(rule, selectors, scope);
      }
    }
  }

  private void addAtRule(AtRule rule, @Nullable SelectorList selectors, Scope scope) {
    List<CssNode> body = rule.body();
    String prelude = rule.prelude();
    if (rule.name().equals("layer")) {
      addLayers(prelude, body, selectors, scope);
    } else if (body == null) {
      return;
    } else if (rule.name().equals("property")) {
      boolean inherits = !"false".equals(descriptor(body, "inherits"));
      registrations.add(
          new Registration(prelude, scope.media(), inherits, descriptor(body, "initial-value")));
    } else if (rule.name().equals("container")) {
      List<List<ContainerQuery>> containers = new ArrayList<>(scope.containers());
      containers.add(ContainerQuery.parse(prelude));
      addAll(body, selectors, new Scope(scope.media(), scope.layer(), containers));
    } else if (rule.name().equals("media")) {
      int number =
          media.computeIfAbsent(new Media(scope.media(), prelude), key -> media.size() + 1);
      addAll(body, selectors, new Scope(number, scope.layer(), scope.containers()));
    } else if (rule.name().equals("supports") && Supports.holds(prelude)) {
      addAll(body, selectors, scope);
    }
  }

  private void addLayers(
      String prelude, @Nullable List<CssNode> body, @Nullable SelectorList selectors, Scope scope) {
    List<List<CssToken>> names = CssToken.split(CssTokenizer.tokenize(prelude), ',');
    if (body != null && names.size() > 1) {
      return; // A block belongs to one layer, so a browser drops this one.
    }
    for (List<CssToken> name : names) {
      layers.add(new LayerName(scope, CssToken.text(name)));
    }
    if (body != null) {
      addAll(body, selectors, new Scope(scope.media(), layers.size(), scope.containers()));
    }
  }

  private static @Nullable String descriptor(List<CssNode> body, String name) {
    String value = null;
    for (CssNode node : body) {
      if (node instanceof Declaration declaration && declaration.name().equalsIgnoreCase(name)) {
        value = declaration.value();
      }
    }
    return value;
  }
}
