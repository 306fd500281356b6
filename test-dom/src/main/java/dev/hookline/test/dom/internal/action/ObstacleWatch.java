package dev.hookline.test.dom.internal.action;

import dev.hookline.test.dom.internal.page.Obstacle;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.Map;

/** Turns what stands in the user's way on a page into notes on the last action. */
public final class ObstacleWatch {
  private final LastAction action;

  private ObstacleWatch(LastAction action) {
    this.action = action;
  }

  /** Has the page tell {@code action} of its events and obstacles. */
  public static void install(Page page, LastAction action) {
    ObstacleWatch watch = new ObstacleWatch(action);
    page.events().watchUser(watch::sent);
    page.events().watchPrevented(watch::prevented);
    page.watchObstacles(watch::met);
  }

  private void met(Obstacle obstacle, TreeElement element) {
    action.noteOnce(Map.entry(obstacle, element), () -> ObstacleWording.of(obstacle, element));
  }

  private void sent(TreeElement target, String type) {
    action.sent(target, type);
    if (type.equals("pointerdown") || type.equals("keypress")) {
      TreeElement marked =
          FlatTree.closest(target, above -> above.attributeIs("aria-disabled", "true"));
      if (marked != null) {
        action.noteOnce(
            Map.entry("aria-disabled", marked), () -> ObstacleWording.ariaDisabled(marked));
      }
    }
  }

  private void prevented(TreeElement target, String type) {
    if (action.isUnderWay()) {
      action.noteOnce(Map.entry(type, target), () -> ObstacleWording.prevented(type, target));
    }
  }
}
