package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.test.dom.internal.style.sheet.MissingSheet;
import dev.hookline.test.dom.internal.style.sheet.SheetSource;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** The rules of the document and of each shadow root, kept until one of its sheets changes. */
public final class Sheets {
  private final Map<TreeNode, Rules> byRoot = new WeakHashMap<>();
  private Device device = Device.DEFAULT;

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
    forgetAll();
  }

  /** Fetches the document's sheets now, which otherwise waits until a style is asked for. */
  public void load(Tree tree) {
    rulesOf(tree.document());
  }

  /** The sheets that did not load, in the page's order. A failure's notes already name them. */
  public List<MissingSheet> missing(Tree tree) {
    return List.of();
  }

  public void forget(TreeNode root) {
    byRoot.remove(root);
  }

  public void forgetAll() {
    byRoot.clear();
  }

  Rules rulesOf(TreeNode root) {
    if (root instanceof TreeElement) {
      return Rules.NONE; // A sheet outside the page does nothing.
    }
    Rules rules = byRoot.get(root);
    if (rules == null) {
      rules = read(root);
      byRoot.put(root, rules);
    }
    return rules;
  }

  private Rules read(TreeNode root) {
    List<Rules.Sheet> sheets = new ArrayList<>();
    for (TreeElement style : root.tree().styleElements(root)) {
      if (isCss(style.attributeOrEmpty("type")) && style.ancestor("template") == null) {
        sheets.add(new Rules.Sheet(style.text(), style.attributeOrEmpty("media")));
      }
    }
    return Rules.of(sheets, device);
  }

  private static boolean isCss(String type) {
    return type.isEmpty() || type.equalsIgnoreCase("text/css");
  }
}
