package dev.hookline.test.dom.internal.regex;

import dev.hookline.test.dom.internal.regex.Term.Choice;
import dev.hookline.test.dom.internal.regex.Term.Group;
import dev.hookline.test.dom.internal.regex.Term.Look;
import dev.hookline.test.dom.internal.regex.Term.OneOf;
import dev.hookline.test.dom.internal.regex.Term.Reference;
import dev.hookline.test.dom.internal.regex.Term.Repeat;
import dev.hookline.test.dom.internal.regex.Term.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the structure of a pattern by ECMAScript's grammar. */
final class PatternParser {
  private static final Pattern COUNT = Pattern.compile("\\{(\\d++)(,(\\d*+))?}");
  private static final Pattern LOOK = Pattern.compile("\\(\\?(<?)([=!])");
  private static final Pattern MODIFIERS = Pattern.compile("\\?([ims]*+)(?:-([ims]*+))?:");
  private static final Pattern NUMBERED = Pattern.compile("\\\\([1-9]\\d*+)");
  private static final Term ANY = new OneOf(CharClass.of(c -> true));
  private static final Term IN_A_LINE =
      new OneOf(CharClass.of(c -> c != '\n' && c != '\r' && c != 0x2028 && c != 0x2029));

  private final Source source;
  private final Map<String, List<Integer>> groupsByName = new HashMap<>();

  /** Two groups may share a name only if they are in different alternatives. */
  private Set<String> namesTaken = new HashSet<>();

  private String flags = "";
  private int groups;
  private int highestReference;

  PatternParser(String text) {
    source = new Source(text);
  }

  JsPattern parse() {
    Term body = alternatives();
    if (source.take(")")) {
      throw source.error("\")\" closes no group");
    }
    if (highestReference > groups || groupsByName.containsValue(List.of())) {
      throw source.error("a backreference names no group");
    }
    boolean mayRefer = highestReference > 0 || !groupsByName.isEmpty();
    Term whole = new Sequence(List.of(body, new Look(ANY, false, true)));
    return new JsPattern(whole, mayRefer ? groups : 0);
  }

  private Term alternatives() {
    Set<String> before = namesTaken;
    Set<String> after = new HashSet<>();
    List<Term> choices = new ArrayList<>();
    do {
      namesTaken = new HashSet<>(before);
      List<Term> terms = new ArrayList<>();
      while (!source.isAtEnd() && !source.seesOneOf("|)")) {
        Term assertion = assertion();
        terms.add(assertion != null ? assertion : repeatedAtom());
      }
      choices.add(terms.size() == 1 ? terms.get(0) : new Sequence(terms));
      after.addAll(namesTaken);
    } while (source.take("|"));
    namesTaken = after;
    Term result = choices.get(choices.size() - 1);
    for (int i = choices.size() - 2; i >= 0; i--) {
      result = new Choice(choices.get(i), result);
    }
    return result;
  }

  /** Anchors and word boundaries are lookarounds too. */
  private @Nullable Term assertion() {
    if (source.seesOneOf("^$")) {
      return new Look(flags.contains("m") ? IN_A_LINE : ANY, source.next() == '^', true);
    }
    if (source.take("\\b")) {
      return wordBoundary();
    }
    if (source.take("\\B")) {
      return new Look(wordBoundary(), false, true);
    }
    Matcher look = source.take(LOOK);
    return look == null
        ? null
        : new Look(groupBody(), !look.group(1).isEmpty(), look.group(2).equals("!"));
  }

  private Term wordBoundary() {
    Term word = new OneOf(classes().wordCharacters());
    return new Choice(
        new Sequence(List.of(new Look(word, true, true), new Look(word, false, false))),
        new Sequence(List.of(new Look(word, true, false), new Look(word, false, true))));
  }

  private Term repeatedAtom() {
    int firstGroup = groups;
    Term atom = atom();
    int min;
    int max;
    Matcher count = source.take(COUNT);
    if (count != null) {
      min = number(count.group(1));
      max = count.group(2) == null ? min : number(count.group(3));
    } else if (source.seesOneOf("*+?")) {
      int sign = source.next();
      min = sign == '+' ? 1 : 0;
      max = sign == '?' ? 1 : Integer.MAX_VALUE;
    } else {
      return atom;
    }
    if (max < min) {
      throw source.error("a count's numbers are out of order");
    }
    return new Repeat(atom, min, max, !source.take("?"), firstGroup, groups);
  }

  /** No digits, like too many, mean no limit. */
  private static int number(String digits) {
    BigInteger most = BigInteger.valueOf(Integer.MAX_VALUE);
    return (digits.isEmpty() ? most : new BigInteger(digits).min(most)).intValue();
  }

  private Term atom() {
    if (source.take(".")) {
      return flags.contains("s") ? ANY : IN_A_LINE;
    }
    if (source.take("(")) {
      return group();
    }
    if (source.take("\\k<")) {
      return new Reference(groupsNamed(name()), flags.contains("i"));
    }
    Matcher numbered = source.take(NUMBERED);
    if (numbered != null) {
      int number = number(numbered.group(1));
      highestReference = Math.max(highestReference, number);
      return new Reference(List.of(number - 1), flags.contains("i"));
    }
    if (source.seesOneOf("*+?{}]")) {
      throw source.error("\"%c\" repeats nothing, and is not escaped".formatted(source.next()));
    }
    return new OneOf(classes().atom());
  }

  private Term group() {
    Matcher modifiers = source.take(MODIFIERS);
    if (modifiers != null) {
      return modified(modifiers.group(1), modifiers.group(2));
    }
    int number = groups++;
    if (source.take("?<")) {
      String name = name();
      if (!namesTaken.add(name)) {
        throw source.error("two groups are named \"" + name + "\"");
      }
      groupsNamed(name).add(number);
    } else if (source.take("?")) {
      throw source.error("JavaScript has no such kind of group");
    }
    return new Group(number, groupBody());
  }

  private Term modified(String added, @Nullable String removed) {
    String both = added + (removed == null ? "" : removed);
    if (both.chars().distinct().count() < both.length() || (removed != null && both.isEmpty())) {
      throw source.error("a group must name each of its flags once");
    }
    String outside = flags;
    flags = both.isEmpty() ? flags : flags.replaceAll("[" + both + "]", "") + added;
    Term body = groupBody();
    flags = outside;
    return body;
  }

  private Term groupBody() {
    Term body = alternatives();
    if (!source.take(")")) {
      throw source.error("a group is not closed");
    }
    return body;
  }

  private String name() {
    StringBuilder name = new StringBuilder();
    do {
      int c = source.sees("\\u") && source.take("\\") ? classes().escaped("") : source.next();
      boolean fits =
          name.isEmpty()
              ? Character.isUnicodeIdentifierStart(c)
              : Character.isUnicodeIdentifierPart(c);
      if (!fits && c != '$' && c != '_') {
        throw source.error("a group's name must be an identifier");
      }
      name.appendCodePoint(c);
    } while (!source.take(">"));
    return name.toString();
  }

  /** The list is filled as groups are read, since a reference may come first. */
  private List<Integer> groupsNamed(String name) {
    return groupsByName.computeIfAbsent(name, key -> new ArrayList<>());
  }

  private ClassParser classes() {
    return new ClassParser(source, flags.contains("i"));
  }
}
