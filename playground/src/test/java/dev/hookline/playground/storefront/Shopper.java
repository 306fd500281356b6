package dev.hookline.playground.storefront;

/** What a visitor does and sees, wherever the page runs. Each check waits until it holds. */
interface Shopper {
  /** Types into the search box, and pauses. */
  void search(String text);

  void type(String field, String text);

  void click(String button);

  void choose(String group, String radio);

  /** An element shows just this text. */
  void sees(String text);

  void seesNo(String text);

  /** The keyboard's focus is in this field. */
  void isIn(String field);
}
