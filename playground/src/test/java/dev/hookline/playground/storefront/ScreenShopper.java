package dev.hookline.playground.storefront;

import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;

/** A visitor on test-dom, who audits each state in which they read something. */
record ScreenShopper(Screen screen) implements Shopper {
  @Override
  public void search(String text) {
    screen.get(byRole(Role.SEARCHBOX)).type(text);
    screen.advance(Storefront.SEARCH_PAUSE);
  }

  @Override
  public void type(String field, String text) {
    screen.get(byRole(Role.TEXTBOX).named(field)).type(text);
  }

  @Override
  public void click(String button) {
    screen.find(byRole(Role.BUTTON).named(button)).click();
  }

  @Override
  public void choose(String group, String radio) {
    screen.get(byRole(Role.RADIOGROUP).named(group)).get(byRole(Role.RADIO).named(radio)).click();
  }

  @Override
  public void sees(String text) {
    screen.find(byText(text));
    assertThat(screen).passesAudit();
  }

  @Override
  public void seesNo(String text) {
    screen.awaitGone(byText(text));
  }

  @Override
  public void isIn(String field) {
    assertThat(screen.get(byRole(Role.TEXTBOX).named(field))).isFocused();
  }
}
