package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssNode.AtRule;
import dev.hookline.internal.css.CssParser;
import dev.hookline.test.dom.internal.style.cascade.SheetLoader.Loaded;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one sheet as whole rules, with what it imports in place of each {@code @import}. */
final class SheetTexts {
  /** Sheets that each import the next one twice would otherwise grow exponentially. */
  private static final int MAX_LOADS = 100;

  private final @Nullable SheetLoader loader;
  private final boolean quirks;
  private final Set<WebUrl> importers = new HashSet<>();
  private int loads;

  SheetTexts(@Nullable SheetLoader loader, boolean quirks) {
    this.loader = loader;
    this.quirks = quirks;
  }

  List<CssNode> inline(String css, @Nullable WebUrl base, @Nullable Charset charset) {
    List<CssNode> rules = new ArrayList<>();
    int importsLeft = ParsedSheet.of(css).imports().size();
    for (CssNode node : CssParser.parseSheet(css)) {
      if (!(node instanceof AtRule rule && rule.name().equals("import"))) {
        rules.add(node);
        continue;
      }
      // Those past the count come too late in the sheet to have an effect.
      Import parsed = rule.body() == null ? Import.parse(rule.prelude()) : null;
      if (parsed != null && importsLeft-- > 0 && parsed.supported()) {
        rules.addAll(imported(parsed, base, charset));
      }
    }
    return rules;
  }

  /** Nothing, if the sheet does not load. */
  List<CssNode> linked(String href, @Nullable WebUrl base, @Nullable Charset charset) {
    WebUrl whole = WebUrl.parse(href, base);
    WebUrl url = whole == null ? null : whole.withFragment(null);
    if (loader == null || url == null || ++loads > MAX_LOADS || !importers.add(url)) {
      return List.of();
    }
    List<CssNode> rules =
        loader.load(url, charset != null ? charset : loader.documentCharset(), quirks)
                instanceof Loaded loaded
            ? inline(loaded.bytes().decode(), loaded.url(), loaded.charset())
            : List.of();
    importers.remove(url);
    return rules;
  }

  private List<CssNode> imported(Import rule, @Nullable WebUrl base, @Nullable Charset charset) {
    List<CssNode> rules = linked(rule.href(), base, charset);
    if (rule.layer() != null) {
      rules = List.of(new AtRule("layer", rule.layer(), rules, 1));
    }
    return rule.media().isEmpty() ? rules : List.of(new AtRule("media", rule.media(), rules, 1));
  }
}
