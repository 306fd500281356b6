package dev.hookline.html;

import dev.hookline.Ref;
import dev.hookline.Snapshot;
import dev.hookline.internal.css.CssValues;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.Binding.Kind;
import org.jspecify.annotations.Nullable;

/**
 * An attribute in a template, which its name and value may make a listener, a ref or a property.
 */
record TemplateAttribute(String name, Template.Phrase phrase) {
  Binding[] bind(String tag, Binding[] bindings, @Nullable Object[] values) {
    Object value = phrase.value(values);
    if (phrase.isLiteral()) {
      return Binding.with(bindings, Kind.ATTRIBUTE, name, value);
    }
    if (name.equals("ref") && value instanceof Ref<?>) {
      return Binding.with(bindings, Kind.REF, "ref", value);
    }
    Handler<?> handler = name.startsWith("on") ? handlerOf(value) : null;
    if (handler != null) {
      return Binding.with(bindings, Kind.LISTENER, EventType.named(name.substring(2)), handler);
    }
    Object plain = value instanceof Snapshot<?> state ? state.get() : value;
    if (name.startsWith(".")) {
      return Binding.with(bindings, Kind.PROPERTY, name.substring(1), plain);
    }
    if (name.equals("style") && !phrase.isOneValue()) {
      keepInDeclarations(tag, values);
    }
    // Should the tag be a component's, its prop gets the value itself.
    boolean typed = tag.contains("-") && plain != null && !(plain instanceof String);
    if (plain instanceof Node && !typed) {
      throw new IllegalArgumentException(
          "<" + tag + "> cannot take a node for " + name + ", only text.");
    }
    String text = Scripts.refuseIn(tag, name, Attributes.text(name, plain));
    Binding[] all = Binding.with(bindings, Kind.ATTRIBUTE, name, text);
    return typed ? Binding.with(all, Kind.PROPERTY, name, plain) : all;
  }

  /** A value that is sound by itself could still close a string or bracket of the template's. */
  private void keepInDeclarations(String tag, @Nullable Object[] values) {
    String before = "";
    for (int i = 0; i < phrase.indexes().size(); i++) {
      String piece = phrase.piece(i, values);
      before += phrase.literals().get(i);
      String fault = CssValues.faultIn(piece);
      boolean enclosed = CssValues.faultIn(before.substring(before.lastIndexOf(';') + 1)) != null;
      if (fault == null
          && enclosed
          && piece.chars().anyMatch(c -> "\"'()\\*\n\r\f".indexOf(c) >= 0)) {
        fault = "a quote, bracket or the like inside the template's own";
      }
      if (fault != null) {
        throw new IllegalArgumentException(
            String.format(
                "The value \"%s\" in the style of <%s> has %s, and could reach beyond its declaration.",
                piece, tag, fault));
      }
    }
  }

  private static @Nullable Handler<?> handlerOf(@Nullable Object value) {
    if (value instanceof Runnable action) {
      return event -> action.run();
    }
    return value instanceof Handler<?> handler ? handler : null;
  }
}
