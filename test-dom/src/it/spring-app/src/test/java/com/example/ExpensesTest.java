package com.example;

import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.springframework.security.test.web.servlet.setup.SecurityMockMvcConfigurers.springSecurity;
import static org.springframework.test.web.servlet.setup.MockMvcBuilders.webAppContextSetup;

import dev.hookline.html.FormFile;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import dev.hookline.test.dom.spring.MockMvcSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.web.context.WebApplicationContext;

@SpringBootTest
class ExpensesTest {
  Site site;

  @BeforeEach
  void setUp(WebApplicationContext context) {
    site = MockMvcSite.of(webAppContextSetup(context).apply(springSecurity()).build());
  }

  @Test
  void aClaimIsSentOnceItIsCorrect() {
    try (Screen screen = visit(site, "claims/new")) {
      screen.get(byLabel("Name")).type("ada");
      screen.get(byLabel("Password")).type("engine");
      screen.get(byRole(Role.BUTTON).named("Sign in")).click();

      screen.get(byLabel("Purpose")).type("Café & train");
      screen.get(byLabel("Amount")).type("900");
      screen.get(byRole(Role.BUTTON).named("Send")).click();
      assertThat(screen.get(byText("Claim 500 at most"))).isVisible();
      // This message is in the page too, but Bootstrap hides it.
      assertThat(screen.get(byText("Say what it was for").includingHidden())).isNotVisible();

      screen.get(byLabel("Amount")).clear();
      screen.get(byLabel("Amount")).type("90");
      screen.get(byLabel("Receipt")).upload(FormFile.of("ticket.txt", "text/plain", "Paid"));
      screen.get(byRole(Role.BUTTON).named("Send")).click();

      assertThat(screen).hasTitle("Café & train");
      assertThat(screen.get(byRole(Role.ALERT))).hasText("Claim sent");
      assertThat(screen.get(byText("ticket.txt, 4 bytes"))).isVisible();
    }
  }
}
