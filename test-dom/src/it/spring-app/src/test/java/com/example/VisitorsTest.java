package com.example;

import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

/** Adds to the test that the manual shows. */
class VisitorsTest extends ExpensesTest {
  @Test
  void eachScreenIsAVisitorWhoSignsInAndOut() {
    try (Screen ada = visit(site, "");
        Screen stranger = visit(site, "")) {
      ada.get(byRole(Role.LINK).named("New claim")).click();
      ada.get(byLabel("Name")).type("ada");
      ada.get(byRole(Role.BUTTON).named("Sign in")).click();
      assertThat(ada.get(byRole(Role.ALERT))).hasText("Wrong name or password");

      ada.get(byLabel("Name")).type("ada");
      ada.get(byLabel("Password")).type("engine");
      ada.get(byRole(Role.BUTTON).named("Sign in")).click();
      assertThat(ada).hasTitle("New claim");

      stranger.get(byRole(Role.LINK).named("New claim")).click();
      assertThat(stranger).hasTitle("Sign in");

      ada.get(byRole(Role.BUTTON).named("Sign out")).click();
      ada.back();
      ada.reload();
      assertThat(ada).hasTitle("Sign in");
    }
  }

  @Test
  void aMissingPageIsTheAppsErrorPage() {
    try (Screen screen = visit(site, "nowhere")) {
      assertThat(screen).hasStatus(404).hasTitle("That did not work");
      assertThat(screen.get(byText("Not Found: " + screen.url().getPath()))).isVisible();
    }
  }

  @Test
  void aFormWithoutItsCsrfTokenIsForbidden() {
    try (Screen screen = visit(site, "login")) {
      screen.get(byCss("[name=_csrf]")).node().remove();
      screen.get(byRole(Role.BUTTON).named("Sign in")).click();
      assertThat(screen).hasStatus(403).hasTitle("That did not work");
    }
  }
}
