package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.test.dom.internal.style.sheet.SheetBytes;
import dev.hookline.test.dom.internal.style.sheet.SizedCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One sheet's rules. It depends on no page, device or URL, so all pages and threads share it.
 * {@link Rules} puts sheets together for one tree.
 */
final class ParsedSheet {
  /** Stands for no {@code @media} rule, or for no layer. Others are numbered from 1. */
  static final int TOP = 0;

  /** What lies around a rule: its innermost media rule and layer, and each container rule. */
  record Scope(int media, int layer, List<List<ContainerQuery>> containers) {}

  /** The queries of an {@code @media} rule, and the number of the one around it. */
  record Media(int outer, String queries) {}

  /** A mention of a layer, which declares it if the media rule around it holds. */
  record LayerName(Scope scope, String name) {}

  /** An import, and how many of the sheet's layer names come before it. */
  record PlacedImport(Import rule, int layersBefore) {}

  /** What an {@code @property} rule says. */
  record Registration(String property, int media, boolean inherits, @Nullable String initial) {}

  /** A declaration of a style rule. */
  record Declared(SelectorList selectors, Declaration declaration, Scope scope, int order) {}

  /** The most characters of inline sheets, and the most bytes of fetched ones, that are kept. */
  private static final int CAPACITY = 8_000_000;

  private static final int MAX_DEVICES = 64;

  // There are two caches, so that a stream of small inline sheets never evicts a big linked one.
  private static final SizedCache<String, ParsedSheet> INLINE = new SizedCache<>(CAPACITY);
  private static final SizedCache<SheetBytes, ParsedSheet> FETCHED = new SizedCache<>(CAPACITY);

  private final List<PlacedImport> imports;
  private final List<Media> media;
  private final List<LayerName> layers;
  private final List<Registration> registrations;
  private final Map<String, List<Declared>> declared;
  private final Map<String, RuleIndex> indexes = new ConcurrentHashMap<>();
  private final Map<Device, boolean[]> mediaByDevice = new ConcurrentHashMap<>();

  ParsedSheet(
      List<PlacedImport> imports,
      List<Media> media,
      List<LayerName> layers,
      List<Registration> registrations,
      Map<String, List<Declared>> declared) {
    this.imports = imports;
    this.media = media;
    this.layers = layers;
    this.registrations = registrations;
    this.declared = declared;
  }

  static ParsedSheet of(String css) {
    return INLINE.get(css, css.length(), () -> SheetReader.read(css));
  }

  static ParsedSheet of(SheetBytes bytes) {
    return FETCHED.get(bytes, bytes.size(), () -> SheetReader.read(bytes.decode()));
  }

  List<PlacedImport> imports() {
    return imports;
  }

  List<LayerName> layers() {
    return layers;
  }

  List<Registration> registrations() {
    return registrations;
  }

  boolean isEmpty() {
    return declared.isEmpty();
  }

  /** Whether each media rule holds, by its number. The array is shared, and must not be changed. */
  boolean[] mediaOn(Device device) {
    if (mediaByDevice.size() > MAX_DEVICES) {
      mediaByDevice.clear();
    }
    return mediaByDevice.computeIfAbsent(device, this::evaluateMedia);
  }

  private boolean[] evaluateMedia(Device device) {
    boolean[] holds = new boolean[media.size() + 1];
    holds[TOP] = true;
    for (int i = 0; i < media.size(); i++) {
      holds[i + 1] = holds[media.get(i).outer] && device.matches(media.get(i).queries);
    }
    return holds;
  }

  /** The declarations that can set a property, indexed when first asked for; null if none can. */
  @Nullable RuleIndex declaring(String property) {
    String name =
        declared.containsKey(property) || CssProperties.isCustom(property) ? property : "all";
    return declared.containsKey(name) ? indexes.computeIfAbsent(name, this::index) : null;
  }

  private RuleIndex index(String property) {
    List<Declared> all = new ArrayList<>(declared.getOrDefault(property, List.of()));
    if (!CssProperties.isCustom(property) && !property.equals("all")) {
      all.addAll(declared.getOrDefault("all", List.of()));
    }
    return new RuleIndex(all);
  }
}
