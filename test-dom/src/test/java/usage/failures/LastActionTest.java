package usage.failures;

import static dev.hookline.Hooks.*;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.HookTests.*;
import static dev.hookline.test.dom.DomTests.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookline.async.TimerHooks;
import dev.hookline.element.Component;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.html.Node;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.assertj.DomAssertions;
import dev.hookline.test.internal.Owner;
import java.time.Duration;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LastActionTest {
  @Test
  void aFailureReadsAsAStory() {
    Component page =
        Component.hostless("Page")
            .render(
                () -> {
                  TimerHooks.useTimeout(Duration.ofMillis(300), () -> {});
                  return form(label(text("Name"), input().attr("required", true)), button("Go"));
                });
    try (Screen screen = render(page)) {
      screen.get(byText("Go")).click();
      assertThatThrownBy(() -> screen.get(byText("Sent")))
          .hasMessageStartingWith("No element has the text \"Sent\".")
          .hasMessageContaining(
              """
              Last action: clicked button "Go". The form was not submitted, because textbox "Name" is required and empty.
              1 timer is pending, due in 300 ms""");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <input aria-label=A type=checkbox required>              | checkbox "A" is required and not checked
          <input aria-label=A type=radio name=r required><input type=radio name=r> | radio "A" is required and none of its group is checked
          <select aria-label=A required><option value="">-</select> | combobox "A" is required and has nothing chosen
          <input aria-label=A type=email value=x>                  | textbox "A" does not hold an email address
          <input aria-label=A type=url value=x>                    | textbox "A" does not hold a URL
          <input aria-label=A pattern=[0-9]+ value=x>              | textbox "A" does not match its pattern="[0-9]+"
          <input aria-label=A type=number min=3 value=2>           | spinbutton "A" holds 2, which is below its min="3"
          <input aria-label=A type=number max=3 value=4>           | spinbutton "A" holds 4, which is above its max="3"
          <input name=token required hidden>                       | the hidden <input name="token"> is required and empty
          <input aria-label=A required><input aria-label=B required> | textbox "A" is required and empty, and textbox "B" is required and empty
          """)
  void aBlockedSubmitNamesEachConstraint(String controls, String reason) {
    assertThat(after("<form>" + controls + "<button id=a>Go</button></form>", PageElement::click))
        .isEqualTo("clicked button \"Go\". The form was not submitted, because " + reason + ".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <button id=a disabled>Go</button>                        | The click did nothing, because button "Go" is disabled.
          <button disabled><b id=a>Go</b></button>                 | The click did nothing, because button "Go" is disabled.
          <fieldset disabled><button id=a>Go</button></fieldset>   | The click did nothing, because button "Go" is in a disabled <fieldset>.
          <label id=a for=b>A</label><input id=b disabled>         | The click did nothing, because textbox "A" is disabled.
          <button id=a aria-disabled=true>Go</button>              | because button "Go" has aria-disabled="true".
          <form></form><button id=a>Go</button>                    | because button "Go" is outside any form. Move it into one, or give it a form attribute.
          <form id=f></form><button id=a form=g>Go</button>        | because button "Go" has form="g", which is the id of no form.
          <form><button id=a type=button>Go</button></form>        | The form was not submitted, because button "Go" has type="button".
          <label id=a for=b>A</label>                              | its for="b" is the id of no element.
          <button id=a>Go</button>                                 | clicked button "Go".
          """)
  void aClickSaysWhatStoppedIt(String html, String ending) {
    assertThat(after(html, PageElement::click)).endsWith(ending);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <input id=a aria-label=A readonly>    | The text did not change, because textbox "A" is read-only.
          <input id=a aria-label=A maxlength=2> | The text was cut short, because textbox "A" has maxlength="2".
          <input id=a aria-label=A type=number> | Some characters were left out, because spinbutton "A" is a number field.
          <button id=a>A</button>               | Nothing was typed, because the focus is on button "A", which is not a text field.
          <input id=a aria-label=A maxlength=4> | typed "1x2y" into textbox "A".
          """)
  void typingSaysWhatWasLost(String html, String ending) {
    assertThat(after(html, field -> field.type("1x2y"))).endsWith(ending);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <form><input id=a><button disabled>Go</button></form> | because its default button "Go" is disabled.
          <form><input id=a><input></form>                      | because it has no submit button
          <input id=a>                                          | <input id="a"> is outside any form
          <form><input id=a required></form>                    | <input id="a"> is required and empty.
          """)
  void enterSaysWhyItDidNotSubmit(String html, String reason) {
    assertThat(after(html, field -> field.press("Enter"))).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <input id=a aria-label=A type=checkbox> | click       | checkbox "A" did not change
          <a id=a href=#x>A</a>                   | click       | the browser did not follow the link
          <form><button id=a>A</button></form>    | click       | the form was not submitted
          <input id=a>                            | keydown     | the browser ignored the key
          <input id=a>                            | beforeinput | the text did not change
          """)
  void aPreventedDefaultIsNamed(String html, String type, String result) {
    String story =
        after(
            html,
            element -> {
              element.on(EventType.named(type), Event::preventDefault);
              if (type.equals("click")) {
                element.click();
              } else {
                element.type("ab");
              }
            });
    assertThat(story)
        .endsWith(". A listener prevented the default action of " + type + ", so " + result + ".");
  }

  @Test
  void aDragSaysWhyNothingWasDropped() {
    try (Screen screen = renderHtml("<p draggable=true>Pike</p><p>Perch</p><p>Keep</p>")) {
      screen.get(byText("Pike")).dragTo(screen.get(byText("Keep")));
      assertThat(lastAction(screen))
          .isEqualTo(
              "dragged paragraph \"Pike\" to paragraph \"Keep\". Nothing was dropped, because no listener prevented dragover on paragraph \"Keep\".");
      screen.get(byText("Perch")).dragTo(screen.get(byText("Keep")));
      assertThat(lastAction(screen)).endsWith("paragraph \"Perch\" lacks draggable=\"true\".");
    }
  }

  @Test
  void aControlledFieldSaysWhyItUndidAnEdit() {
    assertThat(after(input().id("a").value(""), field -> field.type("Ada")))
        .endsWith(
            "is controlled by value(...) and has no input listener. Set its state in onInput.");
    assertThat(after(input().id("a").value("").onInput(event -> {}), field -> field.type("Ada")))
        .endsWith("and no listener changed the state that it is bound to.");
    assertThat(after(input().id("a").attr("type", "checkbox").checked(false), PageElement::check))
        .endsWith(
            "is controlled by checked(...) and has no change listener. Set its state in onChange.");
    assertThat(after(select(option("x"), option("y")).id("a").value("x"), it -> it.select("y")))
        .startsWith("chose \"y\" in <select id=\"a\">. The edit was undone");
    assertThat(after(input().id("a").value("").onChange(event -> {}), field -> field.type("Ada")))
        .endsWith("Use onInput to hear of each edit.");
  }

  @Test
  void waitsAssertionsAndRefusalsTellItToo() {
    String story = "Last action: clicked button \"Go\". The click did nothing";
    try (Screen screen =
        renderHtml(setup().timeout(Duration.ZERO), "<button disabled>Go</button><p hidden>x</p>")) {
      screen.get(byText("Go")).click();
      assertThatThrownBy(() -> screen.await(() -> false)).hasMessageContaining(story);
      assertThatThrownBy(() -> DomAssertions.assertThat(screen).hasText("y"))
          .hasMessageContaining(story);
      assertThatThrownBy(() -> screen.get(byText("Go")).type("x")).hasMessageContaining(story);
      assertThat(lastAction(screen)).startsWith("clicked button \"Go\".");
    }
  }

  @Test
  void theExtensionsNoteOnAPlainFailureTellsItAfterTheScreenHasClosed() throws Throwable {
    Owner owner = new Owner();
    owner.own(() -> after("<button id=a disabled>Go</button>", PageElement::click));
    Throwable failure = owner.finish(new AssertionError("expected: <1> but was: <0>"));
    assertThat(failure.getSuppressed()[0])
        .hasMessage(
            """
            The trace ends with:
              > clicked button "Go"
            Last action: clicked button "Go". The click did nothing, because button "Go" is disabled.""");
  }

  private static String after(String html, Consumer<PageElement> action) {
    return after(renderHtml(html), action);
  }

  private static String after(Node node, Consumer<PageElement> action) {
    return after(render(node), action);
  }

  private static String after(Screen screen, Consumer<PageElement> action) {
    try (screen) {
      action.accept(screen.get(byCss("#a")));
      return lastAction(screen);
    }
  }

  private static String lastAction(Screen screen) {
    String message = catchThrowable(() -> screen.get(byText("Missing"))).getMessage();
    return message.substring(message.indexOf("Last action: ") + "Last action: ".length());
  }
}
