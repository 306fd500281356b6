package dev.hookline.kotlin

import dev.hookline.html.Event
import dev.hookline.html.FormFile

/** The button that went down or up. */
public val Event.Mouse.button: Event.Button
    get() = button()

/** The distance from the left of the viewport, in CSS pixels. */
public val Event.Mouse.x: Double
    get() = x()

/** The distance from the top of the viewport, in CSS pixels. */
public val Event.Mouse.y: Double
    get() = y()

/** 1 for a click, 2 for the second of a double click, and 0 for a click by the keyboard. */
public val Event.Mouse.clickCount: Int
    get() = clickCount()

/** How far the wheel would scroll to the right. */
public val Event.Mouse.wheelX: Double
    get() = wheelX()

/** How far the wheel would scroll down. */
public val Event.Mouse.wheelY: Double
    get() = wheelY()

/** The key's place, such as `KeyA`. */
public val Event.Keyboard.code: String
    get() = code()

/** The kind of edit, such as `insertText`. */
public val Event.Keyboard.inputType: String
    get() = inputType()

/** The media types that it has. */
public val Event.Transfer.types: List<String>
    get() = types()

/** The files that are being pasted or dropped. */
public val Event.Transfer.files: List<FormFile>
    get() = files()
