package docs.examples;

import static dev.hookline.Hooks.deps;
import static dev.hookline.async.AsyncHooks.*;
import static dev.hookline.test.HookTests.renderHook;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.async.Promise;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class UserNameTest {
  interface Users {
    CompletableFuture<String> name(int id);
  }

  static String useName(Users users, int id) {
    Promise<String> name = useFuture(deps(users, id), abort -> users.name(id));
    if (name instanceof Promise.Rejected<String> failed) {
      return "Could not load: " + failed.error().getMessage();
    }
    return name.orElse("Loading");
  }

  @Test
  void showsTheNameOnceItHasLoaded() {
    var answer = new CompletableFuture<String>();
    Users users = id -> answer;
    try (var hook = renderHook(() -> useName(users, 7))) {
      assertEquals("Loading", hook.current());
      answer.complete("Ada");
      assertEquals("Ada", hook.current());
    }
  }
}
