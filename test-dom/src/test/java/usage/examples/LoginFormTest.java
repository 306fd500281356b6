package usage.examples;

import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.html.FormData;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LoginFormTest {
  private final List<FormData> logins = new ArrayList<>();
  private final Screen screen = render(setup().strict(), LoginForm.of(logins::add));
  private final PageElement email = screen.get(byLabel("Email"));
  private final PageElement password = screen.get(byLabel("Password"));

  @AfterEach
  void closeScreen() {
    screen.close();
  }

  @Test
  void enterLogsIn() {
    email.type("ada@example.com\tsecret\n");
    assertThat(logins)
        .containsExactly(
            FormData.empty().with("email", "ada@example.com").with("password", "secret"));
  }

  @Test
  void aFailedAttemptExplainsEachFieldAndFocusesTheFirst() {
    email.type("ada");
    assertThat(screen.getAll(byRole(Role.ALERT))).isEmpty();
    screen.get(byText("Log in")).click();
    assertThat(logins).isEmpty();
    assertThat(email.get(byRole(Role.ALERT))).hasText("Please enter an email address.");
    assertThat(password.get(byRole(Role.ALERT))).hasText("Please fill out this field.");
    screen.type("@example.com");
    assertThat(email).isValid().hasValue("ada@example.com");
    assertThat(email.query(byRole(Role.ALERT))).isEmpty();
  }

  @Test
  void clearEmptiesTheFieldsAndHidesTheirErrors() {
    email.type("ada\n");
    screen.get(byText("Clear")).click();
    assertThat(email.get(byCss("input"))).hasValue("");
    assertThat(screen.getAll(byRole(Role.ALERT))).isEmpty();
  }
}
