package dev.hookline.bench;

import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The workload {@code journey}. */
@State(Scope.Thread)
public class JourneyBenchmark {
  private final Site site = new JourneySite();

  @Benchmark
  public void journey() {
    try (Screen screen = visit(site, "/")) {
      sees(screen, "Welcome, guest");
      screen.get(byRole(Role.LINK).named("Sign in")).click();
      sees(screen, "Please sign in");
      screen.get(byLabel("Name")).type("ada");
      screen.get(byLabel("Password")).type("secret");
      screen.get(byRole(Role.BUTTON).named("Continue")).click();
      sees(screen, "Signed in as ada");
      screen.get(byRole(Role.LINK).named("New order")).click();
      sees(screen, "Choose a tea");
      screen.get(byLabel("Tea")).type("Sencha");
      screen.get(byLabel("Grams")).type("250");
      screen.get(byRole(Role.BUTTON).named("Save")).click();
      sees(screen, "Saved Sencha-250");
    }
  }

  /** The search finds only what is visible, and fails if the closed modal's message counts too. */
  private static void sees(Screen screen, String message) {
    assertEquals(message, screen.get(byRole(Role.STATUS)).text());
  }
}
