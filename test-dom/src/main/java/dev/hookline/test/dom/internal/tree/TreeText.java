package dev.hookline.test.dom.internal.tree;

import org.htmlunit.html.DomText;

/** A text node. Walks pass text as strings, so one of these is made only to name the node. */
public final class TreeText extends TreeNode {
  TreeText(Tree tree, DomText node) {
    super(tree, node);
  }
}
