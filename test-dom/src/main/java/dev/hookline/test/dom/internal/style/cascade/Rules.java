package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssNode.AtRule;
import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.internal.css.CssNode.StyleRule;
import dev.hookline.internal.css.CssParser;
import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.test.dom.internal.style.selector.Selector;
import dev.hookline.test.dom.internal.style.selector.SelectorParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The declarations of one tree's style sheets, by property. Never changed once made. */
final class Rules {
  /** The text and {@code media} attribute of a style element. */
  record Sheet(String css, String media) {}

  /**
   * A declaration under one of its rule's selectors.
   *
   * @param containers the queries of each {@code @container} rule around it
   */
  record Entry(
      Selector selector,
      Declaration declaration,
      Layer layer,
      List<List<ContainerQuery>> containers,
      int order) {}

  /** What an {@code @property} rule says. */
  record Registration(boolean inherits, @Nullable String initial) {}

  private record Source(List<Sheet> sheets, Device device) {}

  static final Rules NONE = new Rules(new Source(List.of(), Device.DEFAULT));

  private static final int MAX_SHARED = 64;

  /** Parsed sheets are shared, because every instance of a component has the same ones. */
  private static final Map<Source, Rules> SHARED = new ConcurrentHashMap<>();

  private final Map<String, List<Entry>> entries = new HashMap<>();
  private final Map<String, Registration> registrations = new HashMap<>();
  private final MediaQueries media;
  private int count;

  /** Those around the rule that is being read. */
  private List<List<ContainerQuery>> containers = List.of();

  private Rules(Source source) {
    media = new MediaQueries(source.device);
    Layer top = new Layer();
    for (Sheet sheet : source.sheets) {
      if (media.matches(sheet.media)) {
        add(CssParser.parseSheet(sheet.css), null, top);
      }
    }
    top.assignRanks(0);
    entries.forEach(this::rank);
  }

  static Rules of(List<Sheet> sheets, Device device) {
    if (sheets.isEmpty()) {
      return NONE;
    }
    if (SHARED.size() > MAX_SHARED) {
      SHARED.clear();
    }
    return SHARED.computeIfAbsent(new Source(sheets, device), Rules::new);
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** The declarations that can set a property, the strongest of each importance first. */
  List<Entry> declaring(String property) {
    List<Entry> own = entries.get(property);
    if (own != null) {
      return own;
    }
    return CssProperties.isCustom(property) ? List.of() : entries.getOrDefault("all", List.of());
  }

  @Nullable Registration registration(String property) {
    return registrations.get(property);
  }

  private void rank(String property, List<Entry> list) {
    if (!CssProperties.isCustom(property) && !property.equals("all")) {
      list.addAll(declaring("all"));
    }
    list.sort(
        Comparator.<Entry>comparingInt(
                entry -> entry.declaration.important() ? -entry.layer.rank() : entry.layer.rank())
            .thenComparingLong(entry -> entry.selector.specificity())
            .thenComparingInt(Entry::order)
            .reversed());
  }

  private void add(List<CssNode> nodes, @Nullable List<Selector> selectors, Layer layer) {
    for (CssNode node : nodes) {
      if (node instanceof StyleRule rule) {
        List<Selector> own = selectors(rule.selector(), selectors);
        if (own != null) {
          add(rule.body(), own, layer);
        }
      } else if (node instanceof AtRule rule) {
        add(rule, selectors, layer);
      } else if (node instanceof Declaration declaration
          && selectors != null
          && CssProperties.isValid(declaration)) {
        for (Declaration each : CssProperties.withLonghands(declaration)) {
          List<Entry> list =
              entries.computeIfAbsent(
                  CssProperties.canonical(each.name()), key -> new ArrayList<>());
          for (Selector selector : selectors) {
            list.add(new Entry(selector, each, layer, containers, count++));
          }
        }
      }
    }
  }

  private void add(AtRule rule, @Nullable List<Selector> selectors, Layer layer) {
    List<CssNode> body = rule.body();
    String prelude = rule.prelude();
    if (rule.name().equals("layer")) {
      List<List<CssToken>> names = CssToken.split(CssTokenizer.tokenize(prelude), ',');
      if (body != null && names.size() > 1) {
        return; // A block belongs to one layer, so a browser drops this one.
      }
      for (List<CssToken> name : names) {
        add(body == null ? List.of() : body, selectors, layer.named(CssToken.text(name)));
      }
    } else if (body != null && rule.name().equals("property")) {
      boolean inherits = !"false".equals(descriptor(body, "inherits"));
      registrations.put(prelude, new Registration(inherits, descriptor(body, "initial-value")));
    } else if (body != null && rule.name().equals("container")) {
      List<List<ContainerQuery>> outer = containers;
      containers = new ArrayList<>(outer);
      containers.add(ContainerQuery.parse(prelude));
      add(body, selectors, layer);
      containers = outer;
    } else if (body != null && holds(rule)) {
      add(body, selectors, layer);
    }
  }

  private boolean holds(AtRule rule) {
    return switch (rule.name()) {
      case "media" -> media.matches(rule.prelude());
      case "supports" ->
          Truth.ofCondition(CssTokenizer.tokenize(rule.prelude()), Rules::supports) == Truth.YES;
      default -> false;
    };
  }

  /** A declaration counts as supported unless it is malformed or meant for another browser. */
  private static Truth supports(CssToken test) {
    String inside = CssToken.text(test.children());
    if (test.kind() == Kind.FUNCTION) {
      return Truth.of(test.is(Kind.FUNCTION, "selector") && selectors(inside, null) != null);
    }
    List<CssNode> nodes = CssParser.parseBlock(inside);
    return Truth.of(
        nodes.size() == 1
            && nodes.get(0) instanceof Declaration declaration
            && !declaration.name().matches("-(moz|ms|o|apple)-.*")
            && CssProperties.isValid(declaration));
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

  /** Null for a bad selector, whose whole rule a browser drops. */
  private static @Nullable List<Selector> selectors(String text, @Nullable List<Selector> outer) {
    try {
      return SelectorParser.parse(text, outer);
    } catch (IllegalArgumentException bad) {
      return null;
    }
  }
}
