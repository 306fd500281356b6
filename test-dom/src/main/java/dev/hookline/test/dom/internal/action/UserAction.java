package dev.hookline.test.dom.internal.action;

import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.query.Escapes;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.internal.TracedAction;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One thing that the user does, put together in the order of its words. */
public final class UserAction implements TracedAction {
  private static final String MASK = "••••";

  private final String verb;
  private @Nullable String text;
  private @Nullable String keys;
  private String preposition = "";
  private @Nullable TreeElement subject;
  private @Nullable TreeElement destination;
  private @Nullable Named subjectThen;
  private @Nullable Named destinationThen;
  private boolean isSecret;
  private boolean wasRefused;

  /** Starts with a verb in the past tense, such as "clicked". */
  public UserAction(String verb) {
    this.verb = verb;
  }

  /** What is typed or pasted. */
  public UserAction text(String text) {
    this.text = text;
    return this;
  }

  /** What is pressed, such as {@code Shift+Tab}. */
  public UserAction keys(String keys) {
    this.keys = keys;
    return this;
  }

  /** What the verb acts on directly, if anything. */
  public UserAction at(@Nullable TreeElement element) {
    subject = element;
    return this;
  }

  /** What it acts on, after a word such as "into". */
  public UserAction at(String preposition, @Nullable TreeElement element) {
    this.preposition = preposition + " ";
    return at(element);
  }

  /** Where a drag ends. */
  public UserAction to(TreeElement element) {
    destination = element;
    return this;
  }

  /** The element that is acted on. Null once the action has begun. */
  public @Nullable TreeElement subject() {
    return subject;
  }

  /** Names the elements now, and lets go of them, since a trace outlives their pages. */
  void begin() {
    if (subject != null) {
      subjectThen = Named.of(subject);
      reached(subject);
    }
    destinationThen = destination == null ? null : Named.of(destination);
    subject = null;
    destination = null;
  }

  /** Typing follows the focus, so it can come to a password field on its way. */
  void reached(TreeElement element) {
    if (text != null || (keys != null && isCharacter(keys))) {
      isSecret |= Page.of(element).passwords().holdsOne(element);
    }
  }

  void refused() {
    wasRefused = true;
  }

  @Override
  public List<String> secrets() {
    // Tab and Enter divide what is typed among the fields.
    return isSecret
        ? List.of(Objects.requireNonNullElse(text, keys).split("[\t\r\n]", -1))
        : List.of();
  }

  @Override
  public String describe() {
    StringJoiner words = new StringJoiner(" ").add(verb);
    if (isSecret) {
      words.add(MASK);
    } else if (text != null) {
      words.add(Descriptions.quote(text));
    } else if (keys != null) {
      words.add(keys.equals(" ") ? "Space" : Escapes.show(keys));
    }
    if (subjectThen != null) {
      words.add(preposition + subjectThen);
    }
    if (destinationThen != null) {
      words.add("to " + destinationThen);
    }
    return wasRefused ? words + " (refused)" : words.toString();
  }

  private static boolean isCharacter(String keys) {
    String key = keys.startsWith("Shift+") ? keys.substring("Shift+".length()) : keys;
    return key.codePointCount(0, key.length()) == 1;
  }
}
