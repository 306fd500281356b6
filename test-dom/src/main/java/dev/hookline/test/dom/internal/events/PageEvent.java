package dev.hookline.test.dom.internal.events;

import dev.hookline.html.Element;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.html.FormData;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One event, for one dispatch. */
public final class PageEvent<D extends @Nullable Object> implements Event<D> {
  private final EventType<D> type;
  private final D detail;
  private String key = "";
  private String data = "";
  private Modifiers modifiers = Modifiers.NONE;
  private MouseData mouse = MouseData.NONE;
  private KeyboardData keyboard = KeyboardData.NONE;
  private TransferData transfer = TransferData.NONE;
  private @Nullable TreeElement related;
  private List<EventPath.Stop> path = List.of();
  private EventPath.@Nullable Stop stop;
  private PageEvent<D> original = this;
  private @Nullable FormData submitted;
  private boolean prevented;
  private boolean stopped;

  public PageEvent(EventType<D> type, D detail) {
    this.type = type;
    this.detail = detail;
  }

  /** An event without a detail. */
  public static PageEvent<@Nullable Void> of(EventType<@Nullable Void> type) {
    return new PageEvent<@Nullable Void>(type, null);
  }

  public PageEvent<D> withKey(String key) {
    this.key = key;
    return this;
  }

  public PageEvent<D> withData(String data) {
    this.data = data;
    return this;
  }

  /** Sets an input event's {@code inputType} and text. */
  public PageEvent<D> withEdit(String inputType, String text) {
    return withKeyboard(new KeyboardData("", false, inputType)).withData(text);
  }

  public PageEvent<D> withModifiers(Modifiers modifiers) {
    this.modifiers = modifiers;
    return this;
  }

  public PageEvent<D> withMouse(MouseData mouse) {
    this.mouse = mouse;
    return this;
  }

  public PageEvent<D> withKeyboard(KeyboardData keyboard) {
    this.keyboard = keyboard;
    return this;
  }

  /** The listeners write to this very object, so the sender can read what they set. */
  public PageEvent<D> withTransfer(TransferData transfer) {
    this.transfer = transfer;
    return this;
  }

  /** Sets where the focus or pointer comes from or goes to, or a form's submitter. */
  public PageEvent<D> withRelated(@Nullable TreeElement related) {
    this.related = related;
    return this;
  }

  /**
   * A copy that keeps the targets which the present listener sees, and the data of a submission.
   */
  public PageEvent<D> frozen() {
    PageEvent<D> copy =
        new PageEvent<>(type, detail)
            .withKey(key)
            .withData(data)
            .withModifiers(modifiers)
            .withMouse(mouse)
            .withKeyboard(keyboard)
            .withTransfer(transfer)
            .withRelated(related);
    copy.path = path;
    copy.stop = stop;
    copy.original = this;
    copy.submitted = type().equals("submit") && target().tag().equals("form") ? formData() : null;
    return copy;
  }

  EventType<D> eventType() {
    return type;
  }

  @Nullable TreeElement related() {
    return related;
  }

  /** Runs the listeners along a path: inwards those that capture, then outwards the others. */
  void propagate(List<EventPath.Stop> stops, Consumer<Throwable> onError) {
    path = stops;
    for (int i = stops.size() - 1; i >= 0; i--) {
      visit(stops.get(i), true, onError);
    }
    for (EventPath.Stop next : stops) {
      if (next.isAtTarget() || type.isBubbling()) {
        visit(next, false, onError);
      }
    }
    transfer.endWrites();
  }

  private void visit(EventPath.Stop next, boolean capture, Consumer<Throwable> onError) {
    if (!stopped) {
      stop = next;
      next.listener().deliver(this, capture, onError);
    }
  }

  private EventPath.Stop stop() {
    return Objects.requireNonNull(stop, "The event has not been dispatched.");
  }

  @Override
  public String type() {
    return type.name();
  }

  @Override
  public D detail() {
    return detail;
  }

  @Override
  public Element target() {
    return stop().target();
  }

  @Override
  public Element currentTarget() {
    return stop().listener();
  }

  @Override
  public @Nullable Element relatedTarget() {
    TreeElement seen = stop().related();
    return seen == null ? null : seen.handle();
  }

  @Override
  public List<Element> composedPath() {
    EventTarget viewer = stop().listener();
    return path.stream()
        .map(EventPath.Stop::listener)
        .filter(passed -> !EventPath.isClosedTo(passed, viewer))
        .map(Element.class::cast)
        .toList();
  }

  @Override
  public MouseData mouse() {
    return mouse;
  }

  @Override
  public KeyboardData keyboard() {
    return keyboard;
  }

  @Override
  public TransferData transfer() {
    return transfer;
  }

  @Override
  public FormData formData() {
    if (submitted != null) {
      return submitted;
    }
    return stop().target().formData(type().equals("submit") ? related : null);
  }

  @Override
  public String data() {
    return data;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public boolean shiftKey() {
    return modifiers.shift();
  }

  @Override
  public boolean ctrlKey() {
    return modifiers.ctrl();
  }

  @Override
  public boolean altKey() {
    return modifiers.alt();
  }

  @Override
  public boolean metaKey() {
    return modifiers.meta();
  }

  @Override
  public void preventDefault() {
    prevented = type.isCancelable();
  }

  @Override
  public boolean isDefaultPrevented() {
    return original.prevented;
  }

  @Override
  public void stopPropagation() {
    stopped = true;
  }

  @Override
  public String toString() {
    return stop == null ? type() : type() + " on " + target();
  }
}
