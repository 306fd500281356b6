package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.focus.Focus;
import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Submits and resets forms. After its event, a submission goes to the page's {@link Exits}. */
public final class FormRequests {
  private final Set<TreeElement> submitting = new HashSet<>();
  private final Set<TreeElement> resetting = new HashSet<>();

  FormRequests() {}

  public static boolean isSubmitButton(TreeElement element) {
    if (!element.is("button")) {
      return element.is(InputType.SUBMIT) || element.is(InputType.IMAGE);
    }
    return element.attributeIs("type", "submit")
        || !(element.attributeIs("type", "button")
            || element.attributeIs("type", "reset")
            || element.has("command")
            || element.has("commandfor"));
  }

  /** Validates the form, fires its submit event, and tells whether a browser would now send it. */
  public static boolean submit(TreeElement form, @Nullable TreeElement submitter) {
    Forms.controls(form).stream()
        .filter(TreeElement::isControl)
        .forEach(control -> FormControl.of(control).noteInteraction());
    boolean unchecked =
        form.has("novalidate") || (submitter != null && submitter.has("formnovalidate"));
    Focus focus = Page.of(form).focus();
    BooleanSupplier accepted =
        () ->
            (unchecked || validate(form))
                && EventTarget.of(form)
                    .fire(PageEvent.of(BrowserEvents.SUBMIT).withRelated(submitter));
    if (!unlessUnderWay(Page.of(form).formRequests().submitting, form, accepted)) {
      return false;
    }
    boolean closes =
        (submitter != null && submitter.has("formmethod"))
            ? submitter.attributeIs("formmethod", "dialog")
            : form.attributeIs("method", "dialog");
    TreeElement dialog = form.ancestor("dialog");
    if (closes && dialog != null) {
      focus.dialogs().close(dialog, submitter == null ? null : submitter.attribute("value"));
    }
    if (!closes && form.isConnected()) {
      Page.of(form).exits().submit(form, submitter);
    }
    return !closes;
  }

  private static boolean validate(TreeElement form) {
    boolean isValid = Forms.reportValidity(Forms.controls(form), Page.of(form).focus()::request);
    if (!isValid) {
      Page.met(Obstacle.INVALID_FORM, form);
    }
    return isValid;
  }

  /** Resets the form's controls, unless a listener prevents that. */
  public static void reset(TreeElement form) {
    if (!unlessUnderWay(
        Page.of(form).formRequests().resetting,
        form,
        () -> EventTarget.of(form).fire(BrowserEvents.RESET))) {
      return;
    }
    List<TreeElement> all = Forms.controls(form);
    List<FormControl> builtIn =
        all.stream().filter(TreeElement::isControl).map(FormControl::of).toList();
    builtIn.forEach(FormControl::reset);
    Page.of(form)
        .events()
        .atOnce(
            () -> {
              all.stream()
                  .flatMap(control -> Stream.ofNullable(CustomControl.of(control)))
                  .forEach(CustomControl::reset);
              builtIn.forEach(FormControl::edited);
            });
  }

  /** A listener that asks for the very thing that it is hearing of is ignored, as in a browser. */
  private static boolean unlessUnderWay(
      Set<TreeElement> underWay, TreeElement form, BooleanSupplier events) {
    if (!underWay.add(form)) {
      return false;
    }
    try {
      return events.getAsBoolean();
    } finally {
      underWay.remove(form);
    }
  }
}
