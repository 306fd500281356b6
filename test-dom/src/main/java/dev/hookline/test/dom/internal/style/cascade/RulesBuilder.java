package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.test.dom.internal.style.cascade.ParsedSheet.LayerName;
import dev.hookline.test.dom.internal.style.cascade.ParsedSheet.PlacedImport;
import dev.hookline.test.dom.internal.style.cascade.SheetLoader.Failed;
import dev.hookline.test.dom.internal.style.cascade.SheetLoader.Loaded;
import dev.hookline.test.dom.internal.style.sheet.MissingSheet;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts one tree's sheets in the order of the cascade, following their imports. */
final class RulesBuilder {
  private static final int MAX_IMPORT_DEPTH = 16;

  /** Sheets that each import the next one twice would otherwise take exponential time. */
  private static final int MAX_IMPORTS = 1_000;

  private static final String NOT_REQUESTED =
      "this screen loads none. Use setup().loadingSheetsFrom(folder) or setup().styledWith(sheet)";

  /**
   * What a sheet inherits from the element or rule that refers to it.
   *
   * @param base what its URL is relative to; null if the page loads nothing
   * @param layer null if its media do not match, so that it is loaded but not applied
   * @param importers the URLs of the sheets that lead to it, before and after redirects
   */
  private record Referrer(
      @Nullable WebUrl base,
      @Nullable Charset charset,
      @Nullable Layer layer,
      List<WebUrl> importers) {
    int depth() {
      return importers.size() / 2;
    }
  }

  private final @Nullable SheetLoader loader;
  private final Device device;
  private final boolean quirks;
  private final Layer top = new Layer();
  private final List<Rules.Applied> applied = new ArrayList<>();
  private final List<MissingSheet> missing = new ArrayList<>();
  private int imports;

  RulesBuilder(@Nullable SheetLoader loader, Device device, boolean quirks) {
    this.loader = loader;
    this.device = device;
    this.quirks = quirks;
  }

  void addInline(String css, String media, @Nullable WebUrl base) {
    apply(ParsedSheet.of(css), new Referrer(base, null, ifMatching(media, top), List.of()));
  }

  /** Takes the encoding that the link names, if any. */
  void addLinked(String href, String media, @Nullable WebUrl base, @Nullable Charset charset) {
    load(href, new Referrer(base, charset, ifMatching(media, top), List.of()));
  }

  Rules build() {
    top.assignRanks(0);
    return new Rules(applied, missing);
  }

  private @Nullable Layer ifMatching(String media, @Nullable Layer layer) {
    return media.isEmpty() || device.matches(media) ? layer : null;
  }

  private void load(String href, Referrer from) {
    if (loader == null) {
      missing.add(new MissingSheet(href, NOT_REQUESTED));
      return;
    }
    WebUrl whole = WebUrl.parse(href, from.base);
    if (whole == null) {
      missing.add(new MissingSheet(href, "that is not a valid URL"));
      return;
    }
    WebUrl url = whole.withFragment(null);
    String refusal = refusal(url, from);
    Charset fallback = from.charset != null ? from.charset : loader.documentCharset();
    SheetLoader.Outcome outcome =
        refusal != null ? new Failed(refusal) : loader.load(url, fallback, quirks);
    if (outcome instanceof Loaded loaded) {
      List<WebUrl> importers = new ArrayList<>(from.importers);
      importers.add(url);
      importers.add(loaded.url().withFragment(null));
      apply(loaded.sheet(), new Referrer(loaded.url(), loaded.charset(), from.layer, importers));
    } else if (outcome instanceof Failed failed) {
      missing.add(new MissingSheet(url.toString(), failed.reason()));
    }
  }

  private @Nullable String refusal(WebUrl url, Referrer from) {
    if (from.importers.contains(url)) {
      WebUrl importer = from.importers.get(from.importers.size() - 1);
      return "its import by " + importer + " makes a cycle, and is skipped";
    } else if (from.depth() > MAX_IMPORT_DEPTH) {
      return "imports nest deeper than the limit of " + MAX_IMPORT_DEPTH;
    }
    return null;
  }

  /** Adds what a sheet imports, and then the sheet. */
  private void apply(ParsedSheet sheet, Referrer self) {
    List<Layer> layers = new ArrayList<>();
    // The layers of a sheet that does not apply are declared where they do no harm.
    layers.add(self.layer == null ? new Layer() : self.layer);
    for (PlacedImport placed : sheet.imports()) {
      declareLayers(sheet, placed.layersBefore(), layers);
      follow(placed.rule(), self);
    }
    if (self.layer != null) {
      declareLayers(sheet, sheet.layers().size(), layers);
      applied.add(new Rules.Applied(sheet, applied.size(), device, layers));
    }
  }

  private void follow(Import rule, Referrer self) {
    if (!rule.supported()) {
      return;
    }
    Layer layer = ifMatching(rule.media(), self.layer);
    if (layer != null && rule.layer() != null) {
      layer = layer.named(rule.layer());
    }
    if (++imports <= MAX_IMPORTS) {
      load(rule.href(), new Referrer(self.base, self.charset, layer, self.importers));
    } else if (imports == MAX_IMPORTS + 1) {
      String reason = "it and all later imports are over the limit of " + MAX_IMPORTS;
      missing.add(new MissingSheet(rule.href(), reason));
    }
  }

  /** Extends {@code layers}, which starts with the sheet's own, to this many of its names. */
  private void declareLayers(ParsedSheet sheet, int count, List<Layer> layers) {
    boolean[] media = sheet.mediaOn(device);
    for (LayerName name : sheet.layers().subList(layers.size() - 1, count)) {
      Layer outer = layers.get(name.scope().layer());
      layers.add(media[name.scope().media()] ? outer.named(name.name()) : outer);
    }
  }
}
