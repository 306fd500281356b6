package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.TextSpec;

/** A text node. */
final class TextFiber extends NodeFiber implements Instance {
  private TextSpec spec;
  private String shown = "";

  TextFiber(Fiber parent, TextSpec spec) {
    super(parent);
    this.spec = spec;
  }

  /** Takes over a node that is already in the page. */
  void adopt(Object existing, String text) {
    node = existing;
    shown = text;
  }

  /** Changes the text outside a render, on the page too if it is there yet. */
  void showNow(String text) {
    if (spec.text.equals(text)) {
      return;
    }
    spec = new TextSpec(text);
    if (node != null) {
      dom.setText(node, text);
      shown = text;
    }
  }

  @Override
  public TextSpec spec() {
    return spec;
  }

  @Override
  public boolean accepts(NodeSpec next) {
    return next instanceof TextSpec;
  }

  @Override
  public void receive(NodeSpec next) {
    if (!spec.equals(next)) {
      spec = (TextSpec) next;
      refresh();
    }
  }

  @Override
  protected void render() {}

  @Override
  protected void patch() {
    if (node == null) {
      node = dom.createText(spec.text);
    } else if (!shown.equals(spec.text)) {
      dom.setText(node, spec.text);
    }
    shown = spec.text;
    Placement.placeIfMoved(this);
  }
}
