package dev.hookline.test.dom.internal.host;

import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.events.TransferData;
import dev.hookline.test.dom.internal.events.TransferData.Access;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plays clipboard and drag events. The browser has gone on before a listener could give data or
 * refuse a drop, so the data stays here, and the drop is judged here.
 */
final class TransferReplay {
  static final Set<String> TYPES =
      Set.of(
          "copy",
          "cut",
          "paste",
          "dragstart",
          "drag",
          "dragenter",
          "dragover",
          "dragleave",
          "drop",
          "dragend");

  /** The type with which defaults.js marks a drag that began in a view. */
  private static final String OWN_DRAG = "application/x-hookline-drag";

  private final Page page;

  /** What {@code dragstart} left in the drag that is under way. */
  private @Nullable TransferData dragged;

  private boolean wasStartPrevented;
  private @Nullable TreeElement lastOver;
  private boolean lastOverTakes;

  TransferReplay(Page page) {
    this.page = page;
  }

  /** Tells whether the event's default action should follow. */
  boolean play(ReportedEvent event, TreeElement target) {
    return switch (event.type().name()) {
      case "copy", "cut" -> copy(event, target);
      case "paste" -> fire(event, event.type(), target, reported(event, Access.READ));
      case "dragstart" -> startDrag(event, target);
      default -> continueDrag(event, target);
    };
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A listener has no way to hear of the outcome.
  private boolean copy(ReportedEvent event, TreeElement target) {
    TransferData data = TransferData.NONE.with(Access.WRITE);
    boolean proceeds = fire(event, event.type(), target, data);
    String text = data.texts().get(TransferData.TEXT);
    if (!proceeds && text != null) {
      page.browser().copy(text);
    }
    return proceeds;
  }

  private boolean startDrag(ReportedEvent event, TreeElement source) {
    TransferData data = reported(event, Access.WRITE);
    dragged = data;
    lastOver = null;
    wasStartPrevented = !fire(event, event.type(), source, data);
    return !wasStartPrevented;
  }

  private boolean continueDrag(ReportedEvent event, TreeElement target) {
    String type = event.type().name();
    boolean isOwn = type.equals("dragend") || event.carried().texts().containsKey(OWN_DRAG);
    TransferData own = isOwn ? dragged : null;
    if (type.equals("dragend")) {
      dragged = null;
    }
    if (own != null && wasStartPrevented) {
      return true;
    }
    TransferData data =
        own == null ? reported(event, Access.PROTECTED) : own.with(Access.PROTECTED);
    return switch (type) {
      case "dragover" -> dragOver(event, target, data);
      case "drop" -> drop(event, target, data);
      default -> fire(event, event.type(), target, data);
    };
  }

  private boolean dragOver(ReportedEvent event, TreeElement target, TransferData data) {
    lastOver = target;
    lastOverTakes = !fire(event, named("dragover").cancelable(), target, data);
    return !lastOverTakes;
  }

  private boolean drop(ReportedEvent event, TreeElement target, TransferData data) {
    if (!target.equals(lastOver)) {
      dragOver(event, target, data);
    }
    lastOver = null;
    boolean takes = lastOverTakes || event.target().controlKind().isField();
    return takes
        ? fire(event, event.type(), target, data.with(Access.READ))
        : fire(event, named("dragleave"), target, data);
  }

  private static EventType<@Nullable Void> named(String type) {
    return EventType.<@Nullable Void>named(type).bubbles().composed();
  }

  private static TransferData reported(ReportedEvent event, Access access) {
    Map<String, String> texts = new LinkedHashMap<>(event.carried().texts());
    texts.remove(OWN_DRAG);
    if (!event.carried().files().isEmpty()) {
      texts.remove("Files");
    }
    return new TransferData(access, texts, event.carried().files());
  }

  private static boolean fire(
      ReportedEvent event, EventType<@Nullable Void> type, TreeElement target, TransferData data) {
    PageEvent<?> played = ReplayAdapter.pageEventOf(event, type).withTransfer(data);
    return EventTarget.of(target).fire(played);
  }
}
