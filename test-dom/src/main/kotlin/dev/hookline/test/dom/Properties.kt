package dev.hookline.test.dom

/** All the text in here, hidden or not. */
public val Searchable.text: String
    get() = text()

/** The innermost element with the focus, or else the body. */
public val Screen.focused: PageElement
    get() = focused()

/** What a form control holds. */
public val PageElement.value: String
    get() = value()

/** The tag name, in lower case for HTML. */
public val PageElement.tag: String
    get() = tag()

/** The ARIA role, given or implied. */
public val PageElement.role: String
    get() = role()

/** The name that a screen reader announces. */
public val PageElement.accessibleName: String
    get() = accessibleName()

/** The description that a screen reader announces after the name. */
public val PageElement.accessibleDescription: String
    get() = accessibleDescription()
