package dev.hookline.test.dom.internal.action;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The user's last action, and each reason why it may not have done what the test expects. Whoever
 * finds such a reason adds a {@link #note}. Nothing is worded until a failure asks.
 */
public final class LastAction {
  private record Heard(TreeElement target, String type) {}

  private final Set<Heard> events = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private String verb = "";
  private @Nullable TreeElement subject;

  /**
   * Forgets the action before.
   *
   * @param verb in the past tense, such as "clicked"
   */
  public void begin(String verb, @Nullable TreeElement subject) {
    this.verb = verb;
    this.subject = subject;
    events.clear();
    notes.clear();
  }

  /** The action has sent this event, which a script might have been waiting for. */
  public void sent(TreeElement target, String type) {
    events.add(new Heard(target, type));
  }

  /** Adds whole sentences on what came of the action. */
  public void note(String sentences) {
    notes.add(sentences);
  }

  /** The action has led to this {@code javascript:} URL. */
  public void noteScriptUrl(String url) {
    note(needsScript("the URL " + Descriptions.shorten(url.trim(), 60)));
  }

  /** A line for a failure; empty if there is nothing to say against the action. */
  public String describe() {
    Set<String> hooks = new LinkedHashSet<>();
    events.forEach(event -> hooks.addAll(ScriptHooks.waitingFor(event.type, event.target)));
    List<String> sentences = new ArrayList<>();
    if (!hooks.isEmpty()) {
      sentences.add(needsScript(String.join(" and ", hooks)));
    }
    sentences.addAll(notes);
    if (sentences.isEmpty()) {
      return "";
    }
    String what = subject == null ? "" : " " + Descriptions.of(subject, AccessibleNames.of(subject));
    return "Last action: " + verb + what + ". " + String.join(" ", sentences);
  }

  private static String needsScript(String hooks) {
    return "It depends on " + hooks + ", but no script runs here.";
  }
}
