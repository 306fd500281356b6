package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.tree.TreeElement;
import org.jspecify.annotations.Nullable;

/** Takes the links that are followed and the forms that are sent, once no listener has objected. */
public interface Exits {
  /** Those of a page that stays where it is. It follows a link only to one of its own fragments. */
  Exits NONE =
      new Exits() {
        @Override
        public void follow(TreeElement link, Modifiers held) {
          // With a modifier, the link opens elsewhere or is saved.
          if (held.equals(Modifiers.NONE)) {
            Page.of(link).window().fragments().follow(link);
          }
        }

        @Override
        public void submit(TreeElement form, @Nullable TreeElement submitter) {}
      };

  void follow(TreeElement link, Modifiers held);

  void submit(TreeElement form, @Nullable TreeElement submitter);
}
