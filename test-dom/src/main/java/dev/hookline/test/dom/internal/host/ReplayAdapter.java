package dev.hookline.test.dom.internal.host;

import dev.hookline.html.Element;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.KeyboardData;
import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.events.MouseData;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.host.HostedElement.Layer;
import dev.hookline.test.dom.internal.page.FormRequests;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.user.FormActions;
import dev.hookline.test.dom.internal.user.User;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Plays a browser's events with the page's own rules for controls, forms and focus. */
final class ReplayAdapter implements EventReplay {
  /** A disabled control never gets these, though it may have been enabled when the user acted. */
  private static final Set<String> ACTIONS = Set.of("click", "dblclick", "input", "change");

  private final Page page;
  private final TransferReplay transfers;

  ReplayAdapter(Page page) {
    this.page = page;
    transfers = new TransferReplay(page);
  }

  @Override
  public boolean play(ReportedEvent event) {
    boolean[] proceeds = {false};
    page.events().asUser(() -> proceeds[0] = perform(event));
    return proceeds[0];
  }

  @Override
  public boolean isBlocked(String type, HostedElement target) {
    return ACTIONS.contains(type) && target.closest(HostedElement::isDisabled) != null;
  }

  @Override
  public boolean isHeard(ReportedEvent event) {
    return EventTarget.of(ElementAdapter.unwrap(event.target()))
        .isHeard(pageEventOf(event, event.type()));
  }

  @Override
  public void setLayer(HostedElement hosted, Layer layer, @Nullable HostedElement invoker) {
    if (layer != hosted.layer()) {
      page.events().asUser(() -> changeLayer(hosted, layer, ElementAdapter.unwrapOrNull(invoker)));
    }
  }

  private void changeLayer(HostedElement hosted, Layer layer, @Nullable TreeElement invoker) {
    TreeElement element = ElementAdapter.unwrap(hosted);
    Layer before = hosted.layer();
    if (before == Layer.POPOVER) {
      page.window().popovers().hide(element, invoker, true);
    } else if (before != Layer.CLOSED) {
      page.focus().dialogs().close(element, null);
    } else if (layer == Layer.POPOVER && element.has("popover")) {
      page.window().popovers().show(element, invoker);
    } else if (layer == Layer.MODAL && element.is("dialog")) {
      page.focus().dialogs().showModal(element);
    } else if (layer == Layer.OPEN && element.is("dialog")) {
      page.setAttribute(element, "open", "");
    }
  }

  @Override
  public boolean canFocus(HostedElement element) {
    return page.focus().canTake(ElementAdapter.unwrap(element));
  }

  @Override
  public void focus(@Nullable HostedElement element) {
    page.events().asUser(() -> page.focus().moveTo(ElementAdapter.unwrapOrNull(element)));
  }

  @Override
  public boolean canPress(String keys) {
    try {
      User.event("keydown", keys);
      return true;
    } catch (IllegalArgumentException unknownKey) {
      return false;
    }
  }

  private boolean perform(ReportedEvent event) {
    TreeElement target = ElementAdapter.unwrap(event.target());
    Map<HostedElement, Boolean> undo = setFlags(event.flags());
    event.values().forEach(ReplayAdapter::setValue);
    select(event.target(), event.selection());
    boolean proceeds = dispatch(event, target);
    if (!proceeds) {
      setFlags(undo);
    }

    // The browser knows of no form for a field inside a form-associated component.
    if (proceeds && isEnterInField(event) && Forms.owner(target) == null) {
      FormActions.submitImplicitly(target);
    }
    if (!event.flags().isEmpty() || !event.values().isEmpty()) {
      Set<HostedElement> edited = new LinkedHashSet<>(undo.keySet());
      edited.add(event.target());
      page.events().atOnce(() -> edited.forEach(ReplayAdapter::finishEdit));
    }
    return proceeds;
  }

  /** Sets the flags that differ from the page's, and returns what they were. */
  private static Map<HostedElement, Boolean> setFlags(Map<HostedElement, Boolean> flags) {
    ControlFlags current = new ControlFlags();
    Map<HostedElement, Boolean> previous = new LinkedHashMap<>();
    flags.forEach(
        (element, on) -> {
          Boolean was = current.of(element);
          if (was != null && !was.equals(on)) {
            previous.put(element, was);
          }
        });
    previous.forEach((element, was) -> ControlFlags.set(ElementAdapter.unwrap(element), !was));
    return previous;
  }

  private static void setValue(HostedElement field, String value) {
    if (field.controlKind().isField() && !value.equals(field.value())) {
      FormControl.of(ElementAdapter.unwrap(field)).edit(value, value.length());
    }
  }

  static void select(HostedElement field, Element.@Nullable Selection selection) {
    if (selection != null && field.controlKind().isField()) {
      FormControl.of(ElementAdapter.unwrap(field)).select(selection.start(), selection.end());
    }
  }

  /** Lets a controlled element go back to its prop if the component did not take the edit. */
  private static void finishEdit(HostedElement element) {
    if (element.controlKind().isControl()) {
      FormControl.of(ElementAdapter.unwrap(element)).edited();
    }
  }

  private boolean dispatch(ReportedEvent event, TreeElement target) {
    String type = event.type().name();
    if (type.equals("change") && event.target().controlKind().isField()) {
      // The page fires a field's change itself, once: here, or when the field loses the focus.
      FormControl.of(target).commit();
      return true;
    }
    if (type.equals("reset")) {
      FormRequests.reset(target);
      return true;
    }
    if (type.equals("submit")) {
      return FormRequests.submit(target, ElementAdapter.unwrapOrNull(event.related()));
    }
    if (type.equals("cancel") && target.is("dialog")) {
      page.focus().dialogs().requestClose(target, null);
      return true;
    }
    if (TransferReplay.TYPES.contains(type)) {
      return transfers.play(event, target);
    }
    return EventTarget.of(target).fire(pageEventOf(event, event.type()));
  }

  private static boolean isEnterInField(ReportedEvent event) {
    return event.type().name().equals("keypress")
        && event.key().equals("Enter")
        && event.target().is("input")
        && event.target().controlKind().isField();
  }

  private static MouseData copyOf(Event.Mouse mouse) {
    Set<Event.Button> held =
        Arrays.stream(Event.Button.values()).filter(mouse::isHeld).collect(Collectors.toSet());
    return new MouseData(
        mouse.button(),
        held,
        mouse.x(),
        mouse.y(),
        mouse.clickCount(),
        mouse.wheelX(),
        mouse.wheelY());
  }

  /** An event of this type, with all that was reported but the clipboard's or a drag's data. */
  static PageEvent<?> pageEventOf(ReportedEvent event, EventType<@Nullable Void> type) {
    Event.Keyboard keyboard = event.keyboard();
    Set<String> held = event.modifiers();
    return PageEvent.of(type)
        .withMouse(copyOf(event.mouse()))
        .withKeyboard(new KeyboardData(keyboard.code(), keyboard.isRepeat(), keyboard.inputType()))
        .withData(event.data())
        .withKey(event.key())
        .withModifiers(
            new Modifiers(
                held.contains("Shift"),
                held.contains("Control"),
                held.contains("Alt"),
                held.contains("Meta")))
        .withRelated(ElementAdapter.unwrapOrNull(event.related()));
  }
}
