package dev.hookline.test.dom;

import dev.hookline.internal.engine.Lint;
import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.action.LastAction;
import dev.hookline.test.dom.internal.action.ObstacleWatch;
import dev.hookline.test.dom.internal.action.OfflineExits;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.query.FailureNotes;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.user.User;
import dev.hookline.test.internal.Driver;
import java.util.function.Supplier;

/** The page that a screen shows, and its user. On a site, each page gives way to the next. */
final class CurrentPage {
  private final Driver driver;
  private final Runnable settleMidAction;
  private final Supplier<String> situation;
  private final LastAction lastAction;
  private Page page;
  private User user;
  private boolean isTaken;

  /**
   * Starts with an empty page.
   *
   * @param situation what each failure says of the page's address and the last action
   */
  CurrentPage(
      Driver driver, Runnable settleMidAction, Supplier<String> situation, LastAction lastAction) {
    this.driver = driver;
    this.settleMidAction = settleMidAction;
    this.situation = situation;
    this.lastAction = lastAction;
    page = create();
    user = new User(page);
  }

  Page page() {
    return page;
  }

  User user() {
    return user;
  }

  /** An empty page in place of this one, in the same window and with the same keys held. */
  Page takeEmpty() {
    if (isTaken) {
      Page next = create();
      next.window().continueFrom(page.window());
      next.styles().sheets().startWith(driver.sheets().given());
      next.passwords().continueFrom(page.passwords());
      page = next;
      user = user.movedTo(next);
    }
    isTaken = true;
    return page;
  }

  /** Refuses an element of a page that has been left. */
  void require(TreeElement element) {
    if (!element.tree().equals(page.tree())) {
      throw new AssertionError(
          FailureNotes.addTo(
              "Cannot use %s: it belongs to an earlier page, %s, which has been replaced. Find it again on the screen."
                  .formatted(
                      Descriptions.of(element, AccessibleNames.of(element)),
                      Page.of(element).window().address().url()),
              page));
    }
  }

  private Page create() {
    Page made = new Page(driver::report, settleMidAction, driver.root().scheduler::execute);
    made.focus().autofocus().enable();
    made.passwords().keep();
    made.describePendingWith(driver::describePending);
    made.describeSituationWith(situation);
    ObstacleWatch.install(made, lastAction);
    Lint lint = driver.root().lint();
    if (lint != null) {
      made.events().watchListeners(lint::listens);
    }
    made.setExits(new OfflineExits(lastAction));
    driver.aroundTasks(made.sharedNodes()::takeWrites, made.sharedNodes()::publish);
    return made;
  }
}
