package dev.hookline.kotlin

import dev.hookline.html.Element
import dev.hookline.html.FormData
import dev.hookline.html.FormFile

/** The tag name, in lower case for HTML. */
public val Element.tag: String
    get() = tag()

/** The text of all descendants. */
public val Element.text: String
    get() = text()

/** What a form control holds now. */
public val Element.value: String
    get() = value()

/** The values of all the options that a select has chosen. */
public val Element.values: List<String>
    get() = values()

/** The files that a file input holds. */
public val Element.files: List<FormFile>
    get() = files()

/** What this form, or this control's form, would submit. */
public val Element.formData: FormData
    get() = formData()

/** The element that this one is a child of. */
public val Element.parent: Element?
    get() = parent()

/** The innermost element of the page that has the focus. */
public val Element.activeElement: Element?
    get() = activeElement()

/** Where the element is, and how large. */
public val Element.boundingBox: Element.Bounds
    get() = boundingBox()

/** How far it is scrolled. */
public val Element.scrollPosition: Element.Scroll
    get() = scrollPosition()

/** What is selected in this text field. */
public val Element.selection: Element.Selection?
    get() = selection()
