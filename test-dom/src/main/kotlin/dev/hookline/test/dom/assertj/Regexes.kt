package dev.hookline.test.dom.assertj

/** The text has [regex] somewhere in it. */
public fun ScreenAssert.hasText(regex: Regex): ScreenAssert = hasText(regex.toPattern())

/** The text has [regex] somewhere in it. */
public fun ElementAssert.hasText(regex: Regex): ElementAssert = hasText(regex.toPattern())

/** The accessible name has [regex] somewhere in it. */
public fun ElementAssert.hasAccessibleName(regex: Regex): ElementAssert = hasAccessibleName(regex.toPattern())

/** The accessible description has [regex] somewhere in it. */
public fun ElementAssert.hasAccessibleDescription(regex: Regex): ElementAssert =
    hasAccessibleDescription(regex.toPattern())

/** The error message has [regex] somewhere in it. */
public fun ElementAssert.hasErrorMessage(regex: Regex): ElementAssert = hasErrorMessage(regex.toPattern())

/** The title has [regex] somewhere in it. */
public fun ScreenAssert.hasTitle(regex: Regex): ScreenAssert = hasTitle(regex.toPattern())
