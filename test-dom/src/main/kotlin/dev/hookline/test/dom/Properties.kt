package dev.hookline.test.dom

import dev.hookline.html.Element
import dev.hookline.test.dom.http.Download
import dev.hookline.test.dom.http.SiteRequest
import dev.hookline.test.dom.http.SiteResponse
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

/** The text of the page's `<title>`. */
public val Screen.title: String
    get() = title()

/** The page's HTTP status, after any redirects. */
public val Screen.status: Int
    get() = status()

/** The response that the page was made from. */
public val Screen.response: SiteResponse
    get() = response()

/** The requests that were sent, the oldest first. */
public val Screen.requests: List<SiteRequest>
    get() = requests()

/** The requests that were not sent, because they would have left the site. */
public val Screen.blockedRequests: List<SiteRequest>
    get() = blockedRequests()

/** The responses that were files and not pages, the oldest first. */
public val Screen.downloads: List<Download>
    get() = downloads()

/** The values of the cookies that go to the page's address, by name. */
public val Screen.cookies: Map<String, String>
    get() = cookies()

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
