package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.ElementSpec;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.Styling;
import dev.hookline.internal.node.Styling.Classes;
import dev.hookline.internal.node.TextSpec;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * A component's content, after a style element that follows the classes in it. They are read from
 * the fibers, since a hostless child can change its own while the component does not render. With
 * no shadow root, {@link SharedSheets} decides what that element holds.
 */
final class StyledFiber extends GroupFiber<StyledFiber.Spec> {
  private @Nullable Classes classes;
  private NodeSpec style = styleElement("");

  StyledFiber(Fiber parent, Spec spec) {
    super(parent, Spec.class, spec);
  }

  /** The style element comes first, so that streamed markup is never shown unstyled. */
  static NodeSpec around(NodeSpec content, @Nullable Styling styling, boolean shared) {
    if (styling == null) {
      return content;
    }
    return shared || styling.fixed == null
        ? new Spec(styling, content, shared)
        : new FragmentSpec(null, new NodeSpec[] {styleElement(styling.fixed), content});
  }

  private static NodeSpec styleElement(String css) {
    return new ElementSpec("style", null, Binding.NONE, new NodeSpec[] {new TextSpec(css)});
  }

  boolean isShared() {
    return spec.shared;
  }

  Fiber content() {
    return children()[1];
  }

  Classes classes() {
    return Objects.requireNonNullElse(classes, Classes.NONE);
  }

  /** Puts the sheet for these classes into the style element, or empties it for null. */
  void carry(@Nullable Classes all) {
    TextFiber text = (TextFiber) children()[0].children()[0];
    text.showNow(all == null ? "" : spec.styling.cssFor(all));
  }

  /**
   * Even with the same content, the host may have rendered to change a class that follows a signal.
   */
  @Override
  public void receive(NodeSpec next) {
    super.receive(next);
    refresh();
  }

  @Override
  protected void render() {
    Children.reconcile(this, new NodeSpec[] {style, spec.content});
  }

  @Override
  protected void childrenRendered() {
    Classes found = spec.styling.fixed == null ? findClasses() : Classes.NONE;
    if (found.equals(classes)) {
      return;
    }
    classes = found;
    if (spec.shared) {
      SharedSheets.of(this).instanceChanged();
    } else {
      style = styleElement(spec.styling.cssFor(found));
      Fiber element = children()[0];
      ((Instance) element).receive(style);
      element.invalidate();
    }
  }

  @Override
  protected void release(boolean outermost) {
    if (spec.shared) {
      SharedSheets.of(this).instanceChanged();
    }
  }

  private Classes findClasses() {
    Classes found = new Classes(new HashSet<>(), new HashSet<>());
    collect(this, found.inside());
    NodeFiber holder = NodeFiber.above(this);
    addClasses(holder instanceof ShadowFiber ? NodeFiber.above(holder) : holder, found.host());
    return found;
  }

  private static void collect(Fiber fiber, Set<String> names) {
    addClasses(fiber, names);
    for (Fiber child : fiber.children()) {
      if (!(child instanceof ShadowFiber)) {
        collect(child, names);
      }
    }
  }

  private static void addClasses(Fiber fiber, Set<String> names) {
    if (fiber instanceof ElementFiber element) {
      for (Binding binding : element.spec().bindings) {
        if (binding.kind() == Binding.Kind.ATTRIBUTE
            && binding.name().equals("class")
            && binding.value() instanceof String list) {
          for (StringTokenizer words = new StringTokenizer(list); words.hasMoreTokens(); ) {
            names.add(words.nextToken());
          }
        }
      }
    }
  }

  static final class Spec extends NodeSpec {
    final Styling styling;
    final NodeSpec content;
    final boolean shared;

    Spec(Styling styling, NodeSpec content, boolean shared) {
      super(null);
      this.styling = styling;
      this.content = content;
      this.shared = shared;
    }
  }
}
