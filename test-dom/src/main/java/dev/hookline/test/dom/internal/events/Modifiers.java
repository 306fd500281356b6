package dev.hookline.test.dom.internal.events;

/** The modifier keys that are held. */
public record Modifiers(boolean shift, boolean ctrl, boolean alt, boolean meta) {
  public static final Modifiers NONE = new Modifiers(false, false, false, false);
}
