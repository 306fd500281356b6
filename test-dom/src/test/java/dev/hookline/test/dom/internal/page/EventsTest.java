package dev.hookline.test.dom.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.tree.FlatTree;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class EventsTest {
  private static final EventType<String> PING = EventType.named("ping");

  private final TestPage html =
      new TestPage(
          """
          <div id=outer><x-a id=host><x-shadow delegates><p id=inner><slot id=slot>fallback</slot></p>\
          <input id=one><input id=two></x-shadow><b id=light>given</b><i id=unslotted slot=no>lost</i>\
          </x-a></div>""");

  private void listen(EventType<String> type, String... ids) {
    for (String id : ids) {
      html.get(id).handle().on(type, event -> html.log.add(id + ":" + TestPage.id(event.target())));
    }
  }

  @Test
  void aComposedEventIsRetargetedToTheHost() {
    listen(PING, "inner", "host", "outer");
    html.get("inner").handle().dispatch(PING.bubbles().composed(), "");
    assertThat(html.log).containsExactly("inner:inner", "host:host", "outer:host");
  }

  @Test
  void anEventThatIsNotComposedStaysInItsRoot() {
    listen(PING, "inner", "host");
    html.get("slot").handle().dispatch(PING.bubbles(), "");
    assertThat(html.log).containsExactly("inner:slot");
  }

  @Test
  void aSlottedElementsEventPassesThroughItsSlot() {
    listen(PING, "slot", "inner", "host", "outer");
    html.get("light").handle().dispatch(PING.bubbles(), "");
    assertThat(html.log).containsExactly("slot:light", "inner:light", "host:light", "outer:light");
  }

  @Test
  void anEventThatDoesNotBubbleIsCapturedAndReachesTheHost() {
    listen(PING, "host", "outer");
    listen(PING.capture(), "inner", "outer");
    html.page.events().window().on(PING.capture(), event -> html.log.add("window"));
    html.get("slot").handle().dispatch(PING.composed(), "");
    assertThat(html.log).containsExactly("window", "outer:host", "inner:slot", "host:host");
  }

  @Test
  void stoppingPropagationLetsTheElementsOtherListenersRun() {
    html.on("light", "ping", Event::stopPropagation);
    listen(PING.once(), "light", "outer");
    html.get("light").handle().dispatch(PING.bubbles(), "");
    html.get("light").handle().dispatch(PING.bubbles(), "");
    assertThat(html.log).containsExactly("light:light");
  }

  @Test
  void onlyACancelableEventCanBePrevented() {
    html.on("light", "ping", Event::preventDefault);
    assertThat(html.get("light").handle().dispatch(PING, "")).isTrue();
    assertThat(html.get("light").handle().dispatch(PING.cancelable(), "")).isFalse();
  }

  @Test
  void aThrowIsReportedAndStopsNoOtherListener() {
    IOException failure = new IOException();
    html.on(
        "light",
        "ping",
        event -> {
          throw failure;
        });
    listen(PING, "light");
    html.get("light").handle().dispatch(PING, "");
    assertThat(html.errors).containsExactly(failure);
    assertThat(html.log).containsExactly("light:light");
  }

  @Test
  void theHostSettlesOnlyAfterTheUsersOwnEvents() {
    html.onSettle = () -> html.log.add("settle");
    html.on("light", "ping", event -> html.get("outer").handle().dispatch(PING, ""));
    listen(PING, "outer");
    html.get("light").handle().dispatch(PING, "");
    html.page.events().asUser(() -> html.get("light").handle().dispatch(PING, ""));
    assertThat(html.log).containsExactly("outer:outer", "outer:outer", "settle");
  }

  @Test
  void aHostDelegatesFocusAndHidesMovesWithinIt() {
    html.record("focusin focusout");
    html.get("host").handle().focus();
    assertThat(html.focused()).isEqualTo("one");
    html.get("two").handle().focus();
    html.get("host").handle().blur();
    assertThat(html.log).containsExactly("focusin host", "focusout host");
  }

  @Test
  void theFlatTreeShowsWhatSlotsWereGivenOrElseTheirFallback() {
    assertThat(FlatTree.text(html.get("outer"))).isEqualTo("given");
    assertThat(html.page.styles().isVisible(html.get("unslotted"))).isFalse();
    html.page.setAttribute(html.get("slot"), "name", "other");
    assertThat(FlatTree.text(html.get("outer"))).isEqualTo("fallback");
  }
}
