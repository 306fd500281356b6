package dev.hookline.test.race;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;

/** One given order. Calls that it does not reach complete as they were made. */
final class FixedOrder implements Orders {
  private final Queue<Integer> left = new ArrayDeque<>();

  private FixedOrder() {}

  static FixedOrder asMade() {
    return new FixedOrder();
  }

  FixedOrder(String order) {
    for (String number : Objects.requireNonNull(order, "The order is null.").split(",", -1)) {
      if (!number.strip().matches("[1-9][0-9]{0,8}")) {
        throw new IllegalArgumentException(
            "An order is a list of call numbers, such as \"2, 1\", but this is \"" + order + "\".");
      }
      left.add(Integer.valueOf(number.strip()));
    }
  }

  @Override
  public int choose(List<Integer> waiting) {
    Integer number = left.poll();
    int index = number == null ? 0 : waiting.indexOf(number);
    if (index < 0) {
      throw new Mismatch("Call " + number + " is next in the order, but " + waiting + " wait.");
    }
    return index;
  }

  @Override
  public Coverage endRun() {
    if (!left.isEmpty()) {
      throw new Mismatch("The test ended before calls " + left + " of the order had completed.");
    }
    return new Coverage(1, false);
  }
}
