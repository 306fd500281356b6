package dev.hookline.test.dom.kotest

import dev.hookline.test.dom.AuditOptions
import dev.hookline.test.dom.PageElement
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.Screen
import dev.hookline.test.dom.Searchable
import dev.hookline.test.dom.internal.assertion.AuditChecks
import dev.hookline.test.dom.internal.assertion.Check
import dev.hookline.test.dom.internal.assertion.ContentChecks
import dev.hookline.test.dom.internal.assertion.PageChecks
import dev.hookline.test.dom.internal.assertion.StateChecks
import dev.hookline.test.dom.internal.assertion.TreeChecks
import dev.hookline.test.dom.internal.query.TextMatch
import dev.hookline.test.internal.PortableMatcher
import io.kotest.matchers.Matcher
import io.kotest.matchers.MatcherResult
import java.nio.file.Path
import java.util.function.Predicate

/** Matches an element that is in the page, through any shadow roots. */
public fun beInTheDocument(): Matcher<PageElement> = matcher(StateChecks::inTheDocument)

/** Matches an element that is in the page, and no style or attribute hides it. */
public fun beVisible(): Matcher<PageElement> = matcher(StateChecks::visible)

/** Matches an element that shows no child element and no text but white space. */
public fun beEmptyElement(): Matcher<PageElement> = matcher(StateChecks::empty)

/** Matches an element that is not disabled, by itself or by an ancestor. */
public fun beEnabled(): Matcher<PageElement> = matcher(StateChecks::enabled)

/** Matches an element that has `required` or `aria-required`. */
public fun beRequired(): Matcher<PageElement> = matcher(StateChecks::required)

/** Matches an element that meets its constraints and has no `aria-invalid`. */
public fun beValid(): Matcher<PageElement> = matcher(StateChecks::valid)

/** Matches an element that is checked, natively or by `aria-checked`. */
public fun beChecked(): Matcher<PageElement> = matcher(StateChecks::checked)

/** Matches an element that is a checkbox in its mixed state. */
public fun bePartlyChecked(): Matcher<PageElement> = matcher(StateChecks::partlyChecked)

/** Matches an element that is a toggle button that is on. */
public fun bePressed(): Matcher<PageElement> = matcher(StateChecks::pressed)

/** Matches an element that is the innermost one with the focus. */
public fun beFocused(): Matcher<PageElement> = matcher(StateChecks::focused)

/** Matches a screen or element whose text is [text], with white space normalised. */
public fun haveText(text: String): Matcher<Searchable> = matcher(ContentChecks.text(TextMatch.of(text)))

/** Matches a screen or element whose text has [regex] somewhere in it. */
public fun haveText(regex: Regex): Matcher<Searchable> = matcher(ContentChecks.text(TextMatch.of(regex.toPattern())))

/** Matches a screen or element whose text passes [test]. */
public fun haveText(test: Predicate<String>): Matcher<Searchable> = matcher(ContentChecks.text(TextMatch.of(test)))

/** Matches an element whose accessible name is [text], with white space normalised. */
public fun haveAccessibleName(text: String): Matcher<PageElement> =
    matcher(ContentChecks.accessibleName(TextMatch.of(text)))

/** Matches an element whose accessible name has [regex] somewhere in it. */
public fun haveAccessibleName(regex: Regex): Matcher<PageElement> =
    matcher(ContentChecks.accessibleName(TextMatch.of(regex.toPattern())))

/** Matches an element whose accessible name passes [test]. */
public fun haveAccessibleName(test: Predicate<String>): Matcher<PageElement> =
    matcher(ContentChecks.accessibleName(TextMatch.of(test)))

/** Matches an element whose accessible description is [text], with white space normalised. */
public fun haveAccessibleDescription(text: String): Matcher<PageElement> =
    matcher(ContentChecks.accessibleDescription(TextMatch.of(text)))

/** Matches an element whose accessible description has [regex] somewhere in it. */
public fun haveAccessibleDescription(regex: Regex): Matcher<PageElement> =
    matcher(ContentChecks.accessibleDescription(TextMatch.of(regex.toPattern())))

/** Matches an element whose accessible description passes [test]. */
public fun haveAccessibleDescription(test: Predicate<String>): Matcher<PageElement> =
    matcher(ContentChecks.accessibleDescription(TextMatch.of(test)))

/** Matches an element whose `aria-errormessage`, while it is marked invalid, is [text], with white space normalised. */
public fun haveErrorMessage(text: String): Matcher<PageElement> =
    matcher(ContentChecks.errorMessage(TextMatch.of(text)))

/** Matches an element whose `aria-errormessage`, while it is marked invalid, has [regex] somewhere in it. */
public fun haveErrorMessage(regex: Regex): Matcher<PageElement> =
    matcher(ContentChecks.errorMessage(TextMatch.of(regex.toPattern())))

/** Matches an element whose `aria-errormessage`, while it is marked invalid, passes [test]. */
public fun haveErrorMessage(test: Predicate<String>): Matcher<PageElement> =
    matcher(ContentChecks.errorMessage(TextMatch.of(test)))

/** Matches an element that has this role. */
public fun haveRole(role: Role): Matcher<PageElement> = matcher(ContentChecks.role(role))

/** Matches an element that has this attribute, with any value. */
public fun haveAttribute(name: String): Matcher<PageElement> = matcher(ContentChecks.attribute(name, null))

/** Matches an element that has this attribute, with exactly this value. */
public fun haveAttribute(name: String, value: String): Matcher<PageElement> =
    matcher(ContentChecks.attribute(name, value))

/** Matches an element that has each of these classes, given with spaces between them. */
public fun haveClass(names: String): Matcher<PageElement> = matcher(ContentChecks.classes(names))

/** Matches an element that has this value for a CSS property, with variables resolved. */
public fun haveStyle(property: String, value: String): Matcher<PageElement> =
    matcher(ContentChecks.style(property, value))

/** Matches an element that is a form control with exactly this value. */
public fun haveValue(value: String): Matcher<PageElement> = matcher(ContentChecks.value(value))

/** Matches an element that shows this value, or these selected options. */
public fun haveDisplayValue(vararg values: String): Matcher<PageElement> =
    matcher(ContentChecks.displayValue(values.asList()))

/** Matches an element that is a form that would submit these values, a list standing for several or none. */
public fun haveFormValues(vararg values: Pair<String, Any?>): Matcher<PageElement> =
    matcher(ContentChecks.formValues(values.toMap()))

/** Matches an element that is [other] or holds it, through shadow roots and slots. */
public fun containElement(other: PageElement): Matcher<PageElement> = matcher(ContentChecks.contains(other))

/** Matches this accessibility [tree], leaving aside blank lines and a common indent. */
public fun haveAccessibilityTree(tree: String): Matcher<Searchable> = matcher(TreeChecks.tree(tree))

/** Matches the accessibility tree in [file]. A missing file is written, and fails once. */
public fun matchSnapshot(file: Path): Matcher<Searchable> = matcher(TreeChecks.snapshot(file))

/** As [haveAccessibilityTree], for the [Searchable.fullAccessibilityTree]. */
public fun haveFullAccessibilityTree(tree: String): Matcher<Searchable> = matcher(TreeChecks.fullTree(tree))

/** As [matchSnapshot], for the [Searchable.fullAccessibilityTree]. */
public fun matchFullSnapshot(file: Path): Matcher<Searchable> = matcher(TreeChecks.fullSnapshot(file))

/** Matches a screen whose address has this [path], encoded or not. */
public fun havePath(path: String): Matcher<Screen> = matcher(PageChecks.path(path))

/** Matches a screen whose address has exactly this [query], such as `q=a+b&page=2`; empty for none. */
public fun haveQuery(query: String): Matcher<Screen> = matcher(PageChecks.query(query))

/** Matches a screen whose query has exactly these decoded [values] for [name]. Give none if it must be absent. */
public fun haveQueryParameter(name: String, vararg values: String): Matcher<Screen> =
    matcher(PageChecks.queryParameter(name, values.asList()))

/** Matches a screen whose title is [text], with white space normalised. */
public fun haveTitle(text: String): Matcher<Screen> = matcher(PageChecks.title(TextMatch.of(text)))

/** Matches a screen whose title has [regex] somewhere in it. */
public fun haveTitle(regex: Regex): Matcher<Screen> = matcher(PageChecks.title(TextMatch.of(regex.toPattern())))

/** Matches a screen whose title passes [test]. */
public fun haveTitle(test: Predicate<String>): Matcher<Screen> = matcher(PageChecks.title(TextMatch.of(test)))

/** Matches a screen whose page came with this HTTP [status]. */
public fun haveStatus(status: Int): Matcher<Screen> = matcher(PageChecks.status(status))

/** Matches a screen or element whose [audit][Searchable.audit] finds no violation. */
public fun passAudit(): Matcher<Searchable> = passAudit(AuditOptions.all())

/** The same, without the rules and parts that the [options] leave out. */
public fun passAudit(options: AuditOptions): Matcher<Searchable> = matcher(AuditChecks.passes(options))

private fun <T : Searchable> matcher(check: Check<T>): Matcher<T> =
    PortableMatcher { subject -> check.on(subject).let { MatcherResult(it.holds(), it::message, it::negatedMessage) } }
