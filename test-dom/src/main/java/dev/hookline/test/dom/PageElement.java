package dev.hookline.test.dom;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import dev.hookline.html.Handler;
import dev.hookline.test.dom.internal.a11y.AccessibleDescription;
import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.action.UserAction;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.ElementAccess;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.user.Choices;
import dev.hookline.test.dom.internal.user.User;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.htmlunit.html.DomElement;
import org.jspecify.annotations.Nullable;

/** An element on a screen. Each read gives the state at that moment. */
public final class PageElement implements Searchable {
  static {
    ElementAccess.install(element -> ((PageElement) element).settled());
  }

  final Session session;
  final TreeElement element;

  PageElement(Session session, TreeElement element) {
    this.session = session;
    this.element = element;
  }

  /**
   * Clicks as a person does: it sends the pointer and mouse events, moves the focus and does what
   * the click means, such as submitting a form. It returns once the renders and effects have run,
   * and throws what any of them or a listener threw.
   *
   * <pre>{@code
   * screen.get(byRole(Role.BUTTON).named("Add")).click();
   * assertThat(screen).hasText(containing("1 item"));
   * }</pre>
   *
   * <p>As in a browser, a click on a disabled control does nothing.
   *
   * @throws AssertionError if the element is hidden, inert, behind a modal dialog or no longer in
   *     the page, or has {@code pointer-events: none}
   * @see #click(String)
   */
  public void click() {
    perform("clicked", user -> user.click(element));
  }

  /** Clicks while modifier keys are held, such as {@code Shift} or {@code Control+Alt}. */
  public void click(String modifiers) {
    perform(modifiers + "-clicked", user -> user.click(element, modifiers));
  }

  /** Clicks twice, which ends with {@code dblclick}. */
  public void doubleClick() {
    perform("double-clicked", user -> user.doubleClick(element));
  }

  /** Clicks with the right button, which sends {@code contextmenu}. */
  public void rightClick() {
    perform("right-clicked", user -> user.rightClick(element));
  }

  /**
   * Presses here, moves to {@code target} and releases. On something draggable that is an HTML
   * drag, which drops only if the target prevents {@code dragover}. On anything else, the page gets
   * the pointer's own events.
   */
  public void dragTo(PageElement target) {
    Objects.requireNonNull(target, "The target is null.");
    session.perform(
        new UserAction("dragged").at(element).to(target.element),
        user -> user.drag(element, target.settled()));
  }

  /** Drags files here from outside the page, and lets go of them. */
  public void dropFiles(FormFile... files) {
    perform("dropped " + namesOf(files) + " on", user -> user.dropFiles(element, List.of(files)));
  }

  /** Moves the mouse here, unless it is here, and holds its left button down. */
  public void pointerDown() {
    perform("pressed the mouse on", user -> user.pointerDown(element));
  }

  /**
   * Moves the mouse to the element's centre, as {@link #hover} does. After {@link #pointerDown},
   * that begins or continues a drag.
   */
  public void pointerMove() {
    hover();
  }

  /** The same, to a place so many CSS pixels from the element's top left corner. */
  public void pointerMove(double x, double y) {
    perform("moved the mouse to", user -> user.pointerMove(element, x, y));
  }

  /**
   * Moves the mouse here, unless it is here, and releases its button. That ends a drag, or else
   * clicks the nearest element that holds both this one and the pressed one.
   */
  public void pointerUp() {
    perform("released the mouse on", user -> user.pointerUp(element));
  }

  /**
   * Turns the wheel over the element, by CSS pixels to the right and down. Unless a listener
   * prevents it, that scrolls the nearest element whose {@code overflow} allows, or else the page.
   */
  public void wheel(double dx, double dy) {
    perform("turned the wheel over", user -> user.wheel(element, dx, dy));
  }

  /** Moves the mouse onto the element. */
  public void hover() {
    perform("hovered over", user -> user.hover(element));
  }

  /** Moves the mouse off the element, to the bare page. */
  public void unhover() {
    perform("moved the mouse off", user -> user.unhover(element));
  }

  /** Gives the element the focus, without the mouse. Fails if it cannot have it. */
  public void focus() {
    perform("focused", user -> user.focus(element));
  }

  /**
   * Focuses the element, then presses and releases a key.
   *
   * <pre>{@code
   * screen.get(byLabel("Search")).press("Enter");
   * }</pre>
   *
   * @param keys a character or a key's name, after any modifiers, as in {@code Shift+ArrowLeft}
   * @throws IllegalArgumentException if there is no such key
   * @throws AssertionError if the element cannot have the focus
   * @see Screen#press
   */
  public void press(String keys) {
    if (!isFocused()) {
      focus();
    }
    session.perform(
        new UserAction("pressed").keys(keys).at("on", element), user -> user.press(keys));
  }

  /** Focuses the field, selects all its text and deletes it. */
  public void clear() {
    perform("cleared", user -> user.clear(element));
  }

  /** Focuses the element and pastes text at its caret. */
  public void paste(String text) {
    session.perform(
        new UserAction("pasted").text(text).at("into", element), user -> user.paste(element, text));
  }

  /** Clicks a checkbox, radio button or switch, unless it is checked. */
  public void check() {
    choose("checked", choices -> choices.check(element, true));
  }

  /** Clicks a checkbox or switch, if it is checked. */
  public void uncheck() {
    choose("unchecked", choices -> choices.check(element, false));
  }

  /** Chooses options of a {@code <select>} by label or value. A multiple one keeps the others. */
  public void select(String... options) {
    choose(
        "chose " + quoted(Stream.of(options)) + " in",
        choices -> choices.select(element, List.of(options), true));
  }

  /** Takes options, by label or value, out of a multiple select's choice. */
  public void deselect(String... options) {
    choose(
        "deselected " + quoted(Stream.of(options)) + " in",
        choices -> choices.select(element, List.of(options), false));
  }

  /**
   * Sets a date, time, range or color input, to a value such as {@code 2024-12-31} or {@code 7}.
   */
  public void pick(String value) {
    choose("picked " + Descriptions.quote(value) + " in", choices -> choices.pick(element, value));
  }

  /** Chooses files for a file input, or through its label. */
  public void upload(FormFile... files) {
    choose("chose " + namesOf(files) + " for", choices -> choices.upload(element, List.of(files)));
  }

  private static String namesOf(FormFile[] files) {
    return files.length == 0 ? "no files" : quoted(Stream.of(files).map(FormFile::name));
  }

  private static String quoted(Stream<String> texts) {
    return texts.map(Descriptions::quote).collect(Collectors.joining(", "));
  }

  private void choose(String verb, Consumer<Choices> action) {
    perform(verb, user -> user.choose(action));
  }

  private void perform(String verb, Consumer<User> action) {
    session.perform(verb, element, action);
  }

  /**
   * Clicks at the end of the field's text, then presses a key for each character.
   *
   * <pre>{@code
   * PageElement search = screen.get(byLabel("Search"));
   * search.type("hooks");
   * assertThat(search).hasValue("hooks");
   * }</pre>
   *
   * @param text a line break is Enter, and a tab is Tab
   * @throws AssertionError if the element is disabled or cannot be clicked, or a click on it gives
   *     nothing the focus
   * @see #clear
   * @see #press
   */
  public void type(String text) {
    session.perform(
        new UserAction("typed").text(text).at("into", element), user -> user.type(element, text));
  }

  /** The attribute's value, or null if it is absent. */
  public @Nullable String attribute(String name) {
    return settled().attribute(name);
  }

  /** What a form control holds; empty for other elements. */
  public String value() {
    return settled().handle().value();
  }

  /** The values of the options that a {@code <select>} has chosen; none for other elements. */
  public List<String> selectedValues() {
    return settled().is("select")
        ? FormControl.of(element).selectedOptions().stream()
            .map(option -> FormControl.of(option).value())
            .toList()
        : List.of();
  }

  /** The files that a file input holds; none for other elements. */
  public List<FormFile> files() {
    return settled().handle().files();
  }

  /** Whether a checkbox or radio button is checked. */
  public boolean isChecked() {
    return Forms.isChecked(settled());
  }

  /** Whether this is the innermost element with the focus. */
  public boolean isFocused() {
    return settled().equals(session.page().focus().current());
  }

  /** The tag name, in lower case for HTML. */
  public String tag() {
    return settled().tag();
  }

  /** A CSS property's value after the cascade, with variables resolved; empty if it has none. */
  public String style(String property) {
    return session.page().styles().computed(settled(), property);
  }

  /** Whether it is in the page and neither it nor an ancestor is hidden. */
  public boolean isVisible() {
    return settled().isConnected() && session.page().styles().isVisible(element);
  }

  /** The ARIA role, given or implied, such as {@code button}. */
  public String role() {
    return Roles.of(settled());
  }

  /** The name that a screen reader announces. */
  public String accessibleName() {
    return AccessibleNames.exposed(settled());
  }

  /** The description that a screen reader announces after the name. */
  public String accessibleDescription() {
    return AccessibleDescription.of(settled());
  }

  /** The elements that a {@code <slot>} has been given; none for any other element. */
  public List<PageElement> assignedElements() {
    return FlatTree.assignedElements(settled()).stream()
        .map(assigned -> new PageElement(session, assigned))
        .toList();
  }

  /** False for a control that is disabled, by itself or by a fieldset or option group around it. */
  public boolean isEnabled() {
    return !Forms.isDisabled(settled());
  }

  /** Whether a control meets its constraints, or all the controls of a form or fieldset do. */
  public boolean isValid() {
    return validationMessage().isEmpty();
  }

  /** What the browser would say is wrong; empty if it {@link #isValid}. */
  public String validationMessage() {
    return settled().handle().validity().message();
  }

  /** What this form or fieldset, or this control's form, would submit without a button. */
  public FormData formData() {
    return settled().handle().formData();
  }

  /** Calls {@code handler} for each event of this type, until the result is closed. */
  public <D extends @Nullable Object> Subscription on(EventType<D> type, Handler<D> handler) {
    return settled().handle().on(type, handler);
  }

  /**
   * Dispatches one event here, with no default action.
   *
   * @return false if a listener prevented its default
   */
  public <D extends @Nullable Object> boolean dispatch(EventType<D> type, D detail) {
    return fire(new PageEvent<>(type, detail));
  }

  /** Dispatches one of the browser's events, such as {@code scroll}, with its usual options. */
  public boolean dispatch(String type) {
    return fire(User.event(type, null));
  }

  /** Dispatches one of the browser's events with a key, as in {@code ("keydown", "Shift+Tab")}. */
  public boolean dispatch(String type, String keys) {
    return fire(User.event(type, keys));
  }

  /** Starts to record the events of this type that reach the element. */
  public <D extends @Nullable Object> EventLog<D> record(EventType<D> type) {
    return new EventLog<>(session, settled(), List.of(type));
  }

  /** Starts to record the events with these names that reach the element. */
  public EventLog<@Nullable Object> record(String... types) {
    return new EventLog<@Nullable Object>(
        session, settled(), Stream.of(types).map(EventType::<@Nullable Object>named).toList());
  }

  private boolean fire(PageEvent<?> event) {
    perform("dispatched " + event.type() + " on", user -> EventTarget.of(element).fire(event));
    return !event.isDefaultPrevented();
  }

  /**
   * Sets the size that the page's code sees, in CSS pixels, since a test has no layout. The
   * position stays as it is.
   */
  public void setSize(double width, double height) {
    Element.Bounds box = session.window().layout().statedBox(settled());
    setBoundingBox(box == null ? 0 : box.x(), box == null ? 0 : box.y(), width, height);
  }

  /** Sets the position in the viewport and the size that the page's code sees, in CSS pixels. */
  public void setBoundingBox(double x, double y, double width, double height) {
    Element.Bounds box = new Element.Bounds(x, y, width, height);
    if (width < 0 || height < 0 || !Double.isFinite(x + y + width + height)) {
      throw new IllegalArgumentException(
          "A box needs finite numbers and a size that is not negative, but is " + box + ".");
    }
    session.change(window -> window.layout().setBox(settled(), box));
  }

  /** Whether it is in view, which it is not until a test says so or it is scrolled into view. */
  public boolean isInView() {
    return session.window().layout().isInView(settled());
  }

  /**
   * Sets whether the page's code sees any of the element in the viewport. An element that is not
   * displayed is always out of view.
   */
  public void setInView(boolean inView) {
    session.change(window -> window.layout().setInView(settled(), inView));
  }

  /** Brings it into view. No scroll position changes, and no other element leaves the view. */
  public void scrollIntoView() {
    perform("scrolled to", user -> session.window().layout().scrollIntoView(element));
  }

  /** How far its content is scrolled. */
  public Element.Scroll scrollPosition() {
    return session.window().layout().scroll(settled());
  }

  /** Scrolls its content to a position in CSS pixels. A change sends {@code scroll}. */
  public void scrollTo(double left, double top) {
    perform("scrolled", user -> session.window().layout().scrollTo(element, left, top));
  }

  /** Sets props and attributes, calls exposed methods and moves it, as a script would. */
  public ElementScript script() {
    return new ElementScript(session, settled());
  }

  /**
   * HtmlUnit's node. The screen notices writes to its attributes, text, children, value,
   * checkedness and selected options. As with a script's writes, they send no event.
   *
   * <p>The node's own {@code click()}, {@code type(...)} and {@code focus()} would reach no
   * listener, so they throw or are named in later failures. Use the methods of this class.
   */
  public DomElement node() {
    settled();
    session.page().sharedNodes().share();
    return element.node();
  }

  TreeElement settled() {
    return session.settled(element);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PageElement that && element.equals(that.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode();
  }

  @Override
  public String toString() {
    return element.toString();
  }
}
