package usage.apidocs;

import dev.hookline.State;
import dev.hookline.Subscription;
import dev.hookline.async.ActionState;
import dev.hookline.async.Promise;
import dev.hookline.element.Component;
import dev.hookline.html.ElementNode;
import dev.hookline.html.FormData;
import dev.hookline.test.HookHarness;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.Site;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.springframework.test.web.servlet.MockMvc;

/** Declares the names that the examples in doc comments take for granted. Nothing runs it. */
public abstract class ExampleApp {
  public record User(String name) {}

  public record Post(int likes) {}

  public record Receipt(String number) {}

  public interface Api {
    CompletableFuture<User> load(int id);
  }

  public interface Shop {
    CompletableFuture<Receipt> order(FormData data);
  }

  public interface Bus {
    Subscription subscribe(Consumer<Integer> listener);
  }

  public interface Room {
    Subscription connect(Runnable connected);
  }

  public interface Toasts {
    void show(String message, String theme);
  }

  public interface Server {
    int requests();
  }

  public interface History {
    void set(String text);

    void undo();

    int position();
  }

  protected static final Component CART = Component.hostless("Cart").render(() -> null);
  protected static final Component COUNTER = Component.hostless("Counter").render(() -> null);

  protected Api api;
  protected Bus bus;
  protected Object cache;
  protected State<Integer> count;
  protected HookHarness<String> hook;
  protected int id;
  protected List<String> items;
  protected ActionState<Post, Post> like;
  protected MockMvc mvc;
  protected String name;
  protected Path page;
  protected Post post;
  protected Room room;
  protected Screen screen;
  protected Server server;
  protected Shop shop;
  protected Site site;
  protected State<String> text;
  protected String theme;
  protected State<String> toast;
  protected Toasts toasts;
  protected Promise<User> user;

  protected abstract ElementNode profile(String userId);

  protected abstract History useHistory(String initial);

  protected abstract Promise<User> useQuery(Object sharedCache);
}
