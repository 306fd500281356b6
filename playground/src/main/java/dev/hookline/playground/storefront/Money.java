package dev.hookline.playground.storefront;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;

/** An amount in US dollars. */
record Money(long cents) {
  static final Money ZERO = new Money(0);

  Money plus(Money other) {
    return new Money(cents + other.cents);
  }

  Money times(int count) {
    return new Money(cents * count);
  }

  String formatted() {
    return NumberFormat.getCurrencyInstance(Locale.US).format(BigDecimal.valueOf(cents, 2));
  }
}
