package dev.hookline.test.dom

/** What an [audit][Searchable.audit] finds now. */
public val Searchable.violations: List<Violation>
    get() = audit()

/** The rule's name, such as `button-name`. */
public val Violation.rule: String
    get() = rule()

/** The W3C ACT rule's id; empty for a rule that is Hookline's own. */
public val Violation.actRule: String
    get() = actRule()

/** The element to change. */
public val Violation.element: PageElement
    get() = element()

/** What is wrong with the element. */
public val Violation.problem: String
    get() = problem()

/** How to fix it. */
public val Violation.fix: String
    get() = fix()
