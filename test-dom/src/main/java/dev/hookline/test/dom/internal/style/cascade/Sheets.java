package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssNode;
import dev.hookline.test.dom.internal.style.sheet.MissingSheet;
import dev.hookline.test.dom.internal.style.sheet.SheetElements;
import dev.hookline.test.dom.internal.style.sheet.SheetSource;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import dev.hookline.test.dom.internal.url.CharsetLabels;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The rules of the document and of each shadow root, kept until one of its sheets changes. */
public final class Sheets {
  private final Map<TreeNode, Rules> byRoot = new WeakHashMap<>();
  private Device device = Device.DEFAULT;
  private List<String> given = List.of();
  private @Nullable SheetLoader loader;
  private boolean quirks;

  public Device device() {
    return device;
  }

  public void setDevice(Device next) {
    device = next;
    forgetAll();
  }

  /**
   * Has the page load its linked and imported sheets. Call this before the page is first read.
   *
   * @param url the document's own, before any {@code <base>}
   * @param charset the document's, for a sheet that names none
   */
  public void loadFrom(SheetSource source, WebUrl url, Charset charset) {
    loader = new SheetLoader(source, url, charset);
    forgetAll();
  }

  /** Puts sheets before the document's own. Call this before the page is first read. */
  public void startWith(List<String> sheets) {
    given = sheets;
    forgetAll();
  }

  /** Sets whether the document is in quirks mode, in which a sheet's content type is ignored. */
  public void setQuirks(boolean quirks) {
    this.quirks = quirks;
  }

  /** Fetches the page's sheets now, which otherwise waits until a style is asked for. */
  public void load(Tree tree) {
    tree.roots().forEach(this::rulesOf);
  }

  /** The sheets that did not load, in the page's order. A failure's notes already name them. */
  public List<MissingSheet> missing(Tree tree) {
    tree.checkMarkup();
    return tree.roots().stream().flatMap(root -> missingIn(root).stream()).distinct().toList();
  }

  private List<MissingSheet> missingIn(TreeNode root) {
    try {
      return rulesOf(root).missing();
    } catch (IllegalArgumentException overLimit) {
      // Whoever asks for a style hears of this. Here it would hide the failure being described.
      return List.of();
    }
  }

  /** The sheets that come before the document's own. */
  public List<String> given() {
    return given;
  }

  /** The rules of a {@link #given} sheet, with those that it imports. */
  public List<CssNode> rulesIn(String css) {
    return new SheetTexts(loader, quirks).inline(css, base(List.of()), null);
  }

  /** The same for a {@code <style>} or a {@code <link>}. */
  public List<CssNode> rulesIn(TreeElement element) {
    List<TreeElement> inDocument = element.tree().sheetElements(element.tree().document());
    int index = inDocument.indexOf(element);
    WebUrl base = base(index < 0 ? inDocument : inDocument.subList(0, index));
    SheetTexts texts = new SheetTexts(loader, quirks);
    Charset charset = CharsetLabels.named(element.attributeOrEmpty("charset"));
    return element.is("style")
        ? texts.inline(element.text(), base, null)
        : texts.linked(element.attributeOrEmpty("href"), base, charset);
  }

  public void forget(TreeNode root) {
    byRoot.remove(root);
  }

  public void forgetAll() {
    byRoot.clear();
  }

  Rules rulesOf(TreeNode root) {
    Rules rules = byRoot.get(root);
    if (rules == null) {
      rules = read(root);
      byRoot.put(root, rules);
    }
    return rules;
  }

  private Rules read(TreeNode root) {
    RulesBuilder rules = new RulesBuilder(loader, device, quirks);
    if (root instanceof TreeElement) {
      return rules.build(); // A sheet outside the page does nothing.
    }
    Tree tree = root.tree();
    boolean isDocument = root.equals(tree.document());
    List<TreeElement> elements = tree.sheetElements(root);
    if (isDocument) {
      given.forEach(css -> rules.addInline(css, "", base(List.of())));
    }
    for (TreeElement element : SheetElements.inForce(elements, isDocument)) {
      String media = element.attributeOrEmpty("media");
      WebUrl base =
          loader == null
              ? null
              : base(
                  isDocument
                      ? elements.subList(0, elements.indexOf(element))
                      : tree.sheetElements(tree.document()));
      if (element.is("style")) {
        rules.addInline(element.text(), media, base);
      } else if (!device.scripting() || element.ancestor("noscript") == null) {
        Charset charset = CharsetLabels.named(element.attributeOrEmpty("charset"));
        rules.addLinked(element.attributeOrEmpty("href"), media, base, charset);
      }
    }
    return rules.build();
  }

  /** What URLs are relative to after these elements. A later {@code <base>} comes too late. */
  private @Nullable WebUrl base(List<TreeElement> earlier) {
    if (loader == null) {
      return null;
    }
    WebUrl url = loader.documentUrl();
    for (TreeElement element : earlier) {
      if (element.is("base") && element.has("href")) {
        WebUrl base = WebUrl.parse(element.attributeOrEmpty("href"), url);
        return base == null || base.hasOpaquePath() ? url : base;
      }
    }
    return url;
  }
}
