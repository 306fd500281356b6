package dev.hookline.internal.tokens;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each group that has {@code $extends}, or a {@code $ref} to a group, what it inherits. */
final class Inheritance {
  private static final Set<String> LINKS = Set.of("$extends", "$ref");

  private final TokenLimits limits = new TokenLimits();
  private final TokenEntry root;

  /** Null for a group that is being worked out. */
  private final IdentityHashMap<TokenEntry, @Nullable TokenEntry> resolved =
      new IdentityHashMap<>();

  private Inheritance(TokenEntry root) {
    this.root = root;
  }

  static TokenEntry resolve(TokenEntry root) {
    return new Inheritance(root).resolve(root, 0);
  }

  private TokenEntry resolve(TokenEntry entry, int links) {
    if (!entry.isGroup() || TokenShapes.isReserved(entry) || isToken(entry)) {
      return entry;
    }
    TokenEntry known = resolved.get(entry);
    if (known != null) {
      return known;
    }
    if (resolved.containsKey(entry)) {
      throw entry
          .place()
          .error(
              "The group \"" + entry.key() + "\" extends itself, in a circle.",
              "Remove one $extends of the circle.");
    }
    resolved.put(entry, null);
    TokenEntry base = baseOf(entry, links);
    List<TokenEntry> own = new ArrayList<>();
    for (TokenEntry child : entry.children()) {
      limits.countPart(child.place());
      if (base == null || !LINKS.contains(child.key())) {
        own.add(resolve(child, links));
      }
    }
    TokenEntry group = TokenEntry.group(entry.key(), entry.place(), own);
    TokenEntry whole = base == null ? group : merge(base, group);
    resolved.put(entry, whole);
    return whole;
  }

  private @Nullable TokenEntry baseOf(TokenEntry group, int links) {
    TokenEntry link = group.child("$extends", "$ref");
    if (link == null) {
      return null;
    }
    TokenLimits.checkDepth(links + 1, link.place());
    String text = group.textOf(link.key());
    boolean braces = References.isAlias(link);
    TokenEntry base =
        groupAt(
            braces
                ? List.of(text.substring(1, text.length() - 1).split("\\.", -1))
                : References.pointer(link),
            links + 1);
    if (base == null && link.key().equals("$extends")) {
      throw link.place()
          .error(
              '"' + group.key() + "\" extends " + text + ", which is not a group of this file.",
              "Name a group, as in \"{button}\".");
    }
    return base;
  }

  /** The group at a path, with all that it inherits and with the type of the groups around it. */
  private @Nullable TokenEntry groupAt(List<String> keys, int links) {
    TokenEntry at = root;
    TokenEntry type = null;
    for (String key : keys) {
      limits.countParts(at.children().size() / 100, at.place());
      type = at.has("$type") ? at.child("$type") : type;
      at = (at.has(key) || !at.has("$extends") ? at : resolve(at, links)).child(key);
      if (at == null || !at.isGroup() || TokenShapes.isReserved(at) || isToken(at)) {
        return null;
      }
    }
    TokenEntry group = resolve(at, links);
    if (group.has("$ref")) {
      return null;
    }
    return type == null ? group : merge(TokenEntry.group("", at.place(), List.of(type)), group);
  }

  /** Groups merge at every depth, and a token replaces a token whole. */
  private TokenEntry merge(TokenEntry base, TokenEntry own) {
    if (!base.isGroup() || !own.isGroup() || isToken(base) || isToken(own) || own.has("$ref")) {
      return own;
    }
    Flattener.requireDistinct(own);
    limits.countParts(base.children().size() + own.children().size(), own.place());
    Map<String, TokenEntry> children = new LinkedHashMap<>();
    base.children().forEach(child -> children.put(child.key(), child));
    own.children().forEach(child -> children.merge(child.key(), child, this::merge));
    return TokenEntry.group(own.key(), own.place(), List.copyOf(children.values()));
  }

  /** Whether a {@code $ref} makes a token depends on what it leads to. */
  private static boolean isToken(TokenEntry entry) {
    return entry.has("$value", "value") && TokenShapes.isCertainToken(entry);
  }
}
