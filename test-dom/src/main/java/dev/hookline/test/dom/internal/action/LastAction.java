package dev.hookline.test.dom.internal.action;

import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The user's last action, and each reason why it may not have done what the test expects. Whoever
 * finds such a reason adds a {@link #note}.
 */
public final class LastAction {
  /** The notes are kept under what they are about, so that each is worded only once. */
  private record Attempt(
      UserAction action, Set<Map.Entry<TreeElement, String>> events, Map<Object, String> notes) {
    Attempt(UserAction action) {
      this(action, new LinkedHashSet<>(), new LinkedHashMap<>());
    }

    boolean hasDoneNothing() {
      return events.isEmpty() && notes.isEmpty();
    }
  }

  private @Nullable Attempt latest;

  /** Kept while an action is under way, since its refusal is explained by the action before. */
  private @Nullable Attempt before;

  private boolean isUnderWay;

  /** Runs {@code work} as the last action, unless it is refused before it does anything. */
  public void during(UserAction action, Runnable work) {
    Attempt attempt = new Attempt(action);
    action.begin();
    before = latest;
    latest = attempt;
    isUnderWay = true;
    try {
      work.run();
    } catch (AssertionError | IllegalArgumentException error) {
      if (attempt.hasDoneNothing()) {
        action.refused();
        latest = before;
      }
      throw error;
    } finally {
      isUnderWay = false;
      before = null;
    }
  }

  /** The action has sent this event, which a script might have been waiting for. */
  public void sent(TreeElement target, String type) {
    if (latest != null) {
      latest.events.add(Map.entry(target, type));
      latest.action.reached(target);
    }
  }

  /** Adds whole sentences on what came of the action. */
  public void note(String sentences) {
    if (latest != null) {
      latest.notes.put(sentences, sentences);
    }
  }

  /** Adds a note, unless this topic has one or the wording gives null. It is worded at once. */
  void noteOnce(Object topic, Supplier<@Nullable String> wording) {
    if (latest != null) {
      latest.notes.computeIfAbsent(topic, unused -> wording.get());
    }
  }

  boolean isUnderWay() {
    return isUnderWay;
  }

  /** The action has led to this {@code javascript:} URL. */
  public void noteScriptUrl(String url) {
    note(needsScript("the URL " + Descriptions.shorten(url.trim(), 60)));
  }

  /** A line for a failure; empty if the user has done nothing. */
  public String describe() {
    Attempt attempt = isUnderWay && latest != null && latest.hasDoneNothing() ? before : latest;
    if (attempt == null) {
      return "";
    }
    StringJoiner line =
        new StringJoiner(" ").add("Last action: " + attempt.action.describe() + ".");
    Set<String> hooks = new LinkedHashSet<>();
    attempt.events.forEach(
        event -> hooks.addAll(ScriptHooks.waitingFor(event.getValue(), event.getKey())));
    if (!hooks.isEmpty()) {
      line.add(needsScript(String.join(" and ", hooks)));
    }
    attempt.notes.values().forEach(line::add);
    // A refusal gives its own reason, and needs an action only if something stopped that.
    if (isUnderWay && hooks.isEmpty() && attempt.notes.isEmpty()) {
      return "";
    }
    return line.toString();
  }

  private static String needsScript(String hooks) {
    return "It depends on " + hooks + ", but no script runs here.";
  }
}
