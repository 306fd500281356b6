package dev.hookline.test.dom

import dev.hookline.html.Element
import java.net.URI

/** All the text in here, hidden or not. */
public val Searchable.text: String
    get() = text()

/** The innermost element with the focus, or else the body. */
public val Screen.focused: PageElement
    get() = focused()

/** The page's address. */
public val Screen.url: URI
    get() = url()

/** The text that the user or the page last copied. */
public val Screen.clipboard: String
    get() = clipboard()

/** How far the page is scrolled. */
public val Screen.scrollPosition: Element.Scroll
    get() = scrollPosition()

/** How far its content is scrolled. */
public val PageElement.scrollPosition: Element.Scroll
    get() = scrollPosition()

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
