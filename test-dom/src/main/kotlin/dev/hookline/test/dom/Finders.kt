package dev.hookline.test.dom

import kotlin.jvm.optionals.getOrNull

/** The one match, or null if there is none. Fails if there is more than one. */
public fun Searchable.queryOrNull(finder: Finder): PageElement? = query(finder).getOrNull()

/** Finds elements by their role. Each argument that is given narrows the search, as in [RoleFinder]. */
public fun byRole(
    role: Role,
    name: String? = null,
    level: Int? = null,
    checked: Boolean? = null,
    selected: Boolean? = null,
    pressed: Boolean? = null,
    expanded: Boolean? = null,
): RoleFinder = DomTests.byRole(role)
    .narrowed(name) { named(it) }
    .narrowed(level, RoleFinder::level)
    .narrowed(checked, RoleFinder::checked)
    .narrowed(selected, RoleFinder::selected)
    .narrowed(pressed, RoleFinder::pressed)
    .narrowed(expanded, RoleFinder::expanded)

/** The same, for an accessible name in which [name] is found. */
public fun byRole(
    role: Role,
    name: Regex,
    level: Int? = null,
    checked: Boolean? = null,
    selected: Boolean? = null,
    pressed: Boolean? = null,
    expanded: Boolean? = null,
): RoleFinder = byRole(role, null, level, checked, selected, pressed, expanded).named(name)

private fun <V : Any> RoleFinder.narrowed(value: V?, narrow: RoleFinder.(V) -> RoleFinder) =
    if (value == null) this else narrow(value)

/** Keeps the elements in whose accessible name [regex] is found. */
public fun RoleFinder.named(regex: Regex): RoleFinder = named(regex.toPattern())

/** Keeps the elements in whose accessible description [regex] is found. */
public fun RoleFinder.describedAs(regex: Regex): RoleFinder = describedAs(regex.toPattern())

/** Keeps the elements in whose `aria-valuetext` [regex] is found. */
public fun RoleFinder.valueText(regex: Regex): RoleFinder = valueText(regex.toPattern())

/** Finds elements by their own text, in which [regex] is found. */
public fun byText(regex: Regex): Finder = DomTests.byText(regex.toPattern())

/** Finds elements by their label, in which [regex] is found. */
public fun byLabel(regex: Regex): Finder = DomTests.byLabel(regex.toPattern())

/** Finds elements by their `placeholder`, in which [regex] is found. */
public fun byPlaceholder(regex: Regex): Finder = DomTests.byPlaceholder(regex.toPattern())

/** Finds elements by what they show now, in which [regex] is found. */
public fun byDisplayValue(regex: Regex): Finder = DomTests.byDisplayValue(regex.toPattern())

/** Finds elements by their `alt` text, in which [regex] is found. */
public fun byAltText(regex: Regex): Finder = DomTests.byAltText(regex.toPattern())

/** Finds elements by their `title`, in which [regex] is found. */
public fun byTitle(regex: Regex): Finder = DomTests.byTitle(regex.toPattern())

/** Finds elements by their `data-testid`, in which [regex] is found. */
public fun byTestId(regex: Regex): Finder = DomTests.byTestId(regex.toPattern())
