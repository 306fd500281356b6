package dev.hookline.internal.tokens;

import dev.hookline.internal.css.CssPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes one token's value as CSS, with {@code $name} for each reference to another token. Nothing
 * here makes text safe: {@link TokenChecks} sees every result.
 */
final class TokenValues {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d{1,30}(?:\\.\\d{1,30})?|\\.\\d{1,30})(?:[eE][+-]?\\d{1,3})?");

  final Definition token;
  final References references;
  private final TokenLimits limits;

  /** How many references led here, to a value that is written in place of the last of them. */
  private final int copies;

  private int depth;

  private TokenValues(Definition token, References references, TokenLimits limits, int copies) {
    this.token = token;
    this.references = references;
    this.limits = limits;
    this.copies = copies;
  }

  static List<Token> of(List<Definition> definitions, References references) {
    TokenLimits work = new TokenLimits();
    TokenLimits output = new TokenLimits();
    List<Token> tokens = new ArrayList<>();
    for (Definition definition : definitions) {
      new TokenValues(definition, references, work, 0)
          .bySuffix()
          .forEach(
              (suffix, css) -> {
                List<String> path = new ArrayList<>(definition.path());
                if (!suffix.isEmpty()) {
                  path.add(suffix);
                }
                Token token =
                    new Token(
                        List.copyOf(path),
                        definition.conditions(),
                        css.strip(),
                        definition.value().place());
                output.countText(token.longName("") + css, token.place());
                tokens.add(token);
              });
    }
    return tokens;
  }

  /** The token's own value under the empty name, and any parts of it under theirs. */
  private Map<String, String> bySuffix() {
    TokenEntry literal = literal(token.value());
    return Typography.describes(literal, token.type())
        ? new Typography(this).bySuffix(token.value(), literal)
        : Map.of("", whole());
  }

  /** Some tools keep a unit or an opacity beside the value, and not in it. */
  private String whole() {
    String css = css(token.value(), token.type());
    TokenEntry object = token.object();
    if (object == null) {
      return css;
    }
    if (isNumber(css) && !object.textOf("unit").isEmpty()) {
      return new Composites(this).withUnit(css, required(object, "unit"));
    }
    return isNumber(object.textOf("alpha")) ? Colors.withAlpha(css, object.textOf("alpha")) : css;
  }

  /** Any value or part of one, which is read as {@code type} where its own shape leaves a doubt. */
  String css(TokenEntry typed, TokenType type) {
    TokenLimits.checkDepth(depth++, typed.place());
    limits.countPart(typed.place());
    TokenEntry value = references.inPlace(typed, token);
    Definition target = references.target(value, token);
    String css;
    if (target != null) {
      css = alias(target, value, type);
    } else if (value.value() == null) {
      css = new Composites(this).css(value, type);
    } else {
      css = scalar(value, type);
    }
    depth--;
    limits.countWork(css, typed.place());
    return css;
  }

  private String alias(Definition target, TokenEntry value, TokenType type) {
    // A token of no such type holds "Semi Bold" or "Source Sans 3" in a form that CSS cannot use.
    if (target.type() != type && (type == TokenType.FONT_WEIGHT || type == TokenType.FONT_FAMILY)) {
      TokenEntry literal = literal(value);
      String text = literal.value();
      if (text != null && !text.contains("{") && !scalar(literal, type).equals(text.strip())) {
        return scalar(literal, type);
      }
    }
    return reference(target, "");
  }

  /** Stands for a token or a part of it. Where a value is being copied, so are those it names. */
  String reference(Definition target, String suffix) {
    return copies > 0
        ? copyOf(target)
        : "$" + CssPrinter.escape(target.name() + (suffix.isEmpty() ? "" : "-" + suffix));
  }

  /** A token's value itself, for a place where {@code var()} would not work. */
  String copyOf(Definition target) {
    TokenLimits.checkDepth(copies + 1, token.value().place());
    TokenValues copier = new TokenValues(target, references, limits, copies + 1);
    copier.depth = depth;
    return copier.whole();
  }

  private String scalar(TokenEntry value, TokenType type) {
    String text = String.valueOf(value.value()).strip();
    if (text.isEmpty()) {
      throw value
          .place()
          .error(
              token.name() + " has no value.",
              "Give it one, or remove it. In YAML, put a {reference} or the word null in quotes.");
    }
    if (text.contains("{")) {
      return new Interpolation(this, value.place()).of(text);
    }
    return switch (type) {
      case FONT_FAMILY -> Fonts.families(text);
      case FONT_WEIGHT -> {
        String weight = Fonts.weight(text);
        if (weight == null) {
          throw error(value, "the unknown weight \"" + text + '"', "Write a number, such as 600.");
        }
        yield weight;
      }
      default -> text;
    };
  }

  /** What a value comes to once each alias is followed. One in a circle stays an alias. */
  TokenEntry literal(TokenEntry value) {
    TokenEntry at = references.inPlace(value, token);
    Definition from = token;
    for (int links = 0; links < TokenLimits.MAX_DEPTH; links++) {
      Definition target = references.target(at, from);
      if (target == null) {
        break;
      }
      from = target;
      at = references.inPlace(target.value(), from);
    }
    return at;
  }

  /** The plain text that a value comes to, which is empty for a group or a list. */
  String text(TokenEntry value) {
    String text = literal(value).value();
    return text == null ? "" : text.strip();
  }

  String number(TokenEntry value) {
    String text = text(value);
    if (!isNumber(text)) {
      throw error(
          value, "\"" + text + "\" where a number belongs", "Write a number, with no unit.");
    }
    return text;
  }

  /** A length within a composite value, where tools leave out the unit of pixels. */
  String length(@Nullable TokenEntry value) {
    if (value == null) {
      return "0";
    }
    String css = css(value, TokenType.PLAIN);
    String text = text(value);
    if (!isNumber(text) || Double.parseDouble(text) == 0) {
      return css;
    }
    return isNumber(css) ? css + "px" : "calc(" + css + " * 1px)";
  }

  TokenEntry required(TokenEntry composite, String... keys) {
    TokenEntry part = composite.child(keys);
    if (part == null) {
      throw error(composite, "no \"" + keys[0] + '"', "Add it.");
    }
    return part;
  }

  /** Refuses a part that would otherwise be lost. */
  void requireOnly(TokenEntry composite, String... keys) {
    Flattener.requireDistinct(composite);
    for (TokenEntry part : composite.children()) {
      if (!List.of(keys).contains(part.key()) && !TokenShapes.isReserved(part)) {
        throw error(
            part,
            "the unknown part \"" + part.key() + '"',
            "Use only " + String.join(", ", keys) + ".");
      }
    }
  }

  IllegalArgumentException error(TokenEntry at, String fault, String fix) {
    return at.place().error("The value of " + token.name() + " has " + fault + ".", fix);
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }
}
