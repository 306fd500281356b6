package dev.hookline.playground.gallery

import dev.hookline.test.dom.Role

/** What each widget of the gallery must do, both on test-dom and in Chromium. */
internal val SCENARIOS: Map<Example, WidgetUser.() -> Unit> =
    mapOf(
        "autocomplete" to WidgetUser::autocomplete,
        "sortable" to WidgetUser::sortable,
        "routes" to WidgetUser::routes,
        "menu" to WidgetUser::menu,
        "modal" to WidgetUser::modal,
        "feed" to WidgetUser::feed,
    ).mapKeys { (id, _) -> EXAMPLES.single { it.id == id } }

private val STATUS = Part(Role.STATUS)

private fun button(name: String) = Part(Role.BUTTON, name)

private fun option(name: String) = Part(Role.OPTION, name)

private fun WidgetUser.pressToFocus(keys: String, part: Part) {
    press(keys)
    seesFocusOn(part)
}

private fun WidgetUser.autocomplete() {
    val field = Part(Role.COMBOBOX, "Fish")
    click(field)
    seesCount(Role.OPTION, 15)
    type("ch")
    seesAll(Role.OPTION, "Chub", "Perch", "Roach", "Tench")
    seesText(STATUS, "4 found")
    press("ArrowUp")
    seesActive(field, option("Tench"))
    press("ArrowDown")
    seesActive(field, option("Chub"))
    press("Enter")
    seesValue(field, "Chub")
    seesAttribute(field, "aria-expanded", "false")

    press("Escape")
    seesValue(field, "")
    press("Alt+ArrowDown")
    seesAttribute(field, "aria-expanded", "true")
    seesAttribute(field, "aria-activedescendant", null)
    click(option("Carp"))
    seesValue(field, "Carp")
    seesFocusOn(field)

    press("Backspace")
    seesAll(Role.OPTION, "Carp")
    press("Escape")
    seesCount(Role.OPTION, 0)
    seesValue(field, "Car")
    press("ArrowDown")
    seesActive(field, option("Carp"))
    clickOutside()
    seesCount(Role.OPTION, 0)
}

private fun WidgetUser.sortable() {
    val list = Part(Role.LISTBOX, "Steps")
    drag(option("Cast"), onto = option("Strike"))
    seesAll(Role.OPTION, "Bait the hook", "Strike", "Cast", "Wait", "Land it")
    seesText(STATUS, "Cast is now 3 of 5")
    drag(option("Wait"), onto = option("Strike"))
    seesAll(Role.OPTION, "Bait the hook", "Wait", "Strike", "Cast", "Land it")

    click(option("Strike"))
    press("ArrowDown")
    seesActive(list, option("Cast"))
    press("Alt+ArrowUp")
    seesText(STATUS, "Cast is now 3 of 5")
    seesActive(list, option("Cast"))
    pressToFocus("Tab", button("Move up"))
    press("Enter")
    seesAll(Role.OPTION, "Bait the hook", "Cast", "Wait", "Strike", "Land it")
    press("Enter")
    seesAttribute(button("Move up"), "aria-disabled", "true")
    seesFocusOn(button("Move up"))
}

private fun WidgetUser.routes() {
    fun heading(name: String) = Part(Role.HEADING, name)
    val fish = Part(Role.LINK, "Fish")
    seesAll(Role.HEADING, "River guide")
    click(fish)
    seesFocusOn(heading("All fish"))
    seesAttribute(fish, "aria-current", "page")
    pressToFocus("Tab", Part(Role.LINK, "Perch"))
    pressToFocus("Enter", heading("Perch"))
    seesAttribute(fish, "aria-current", null)
    back()
    seesFocusOn(heading("All fish"))
    back()
    seesFocusOn(heading("River guide"))
    forward()
    seesAll(Role.LISTITEM, "Perch", "Pike", "Tench")
}

private fun WidgetUser.menu() {
    fun item(name: String) = Part(Role.MENUITEM, name)
    val opener = button("Actions")
    click(opener)
    seesFocusOn(item("Rename"))
    seesAttribute(opener, "aria-expanded", "true")
    pressToFocus("ArrowUp", item("Archive"))
    pressToFocus("d", item("Duplicate"))
    pressToFocus("d", item("Download"))
    pressToFocus("Enter", opener)
    seesText(STATUS, "You chose Download")
    seesAttribute(opener, "aria-expanded", "false")

    pressToFocus("ArrowUp", item("Archive"))
    pressToFocus("Home", item("Rename"))
    pressToFocus("Escape", opener)
    pressToFocus("Enter", item("Rename"))
    pressToFocus("Shift+Tab", opener)
    seesCount(Role.MENU, 0)
    pressToFocus("ArrowDown", item("Rename"))
    pressToFocus("Tab", button("Clear"))
    seesCount(Role.MENU, 0)

    click(opener)
    click(item("Share"))
    seesText(STATUS, "You chose Share")
    click(opener)
    seesFocusOn(item("Rename"))
    clickOutside()
    seesAttribute(opener, "aria-expanded", "false")
    seesCount(Role.MENU, 0)
}

private fun WidgetUser.modal() {
    val opener = button("Invite")
    val name = Part(Role.TEXTBOX, "Name")
    click(opener)
    seesFocusOn(name)
    seesAttribute(Part(Role.DIALOG, "Invite an angler"), "open", "")
    type("Nobody")
    pressToFocus("Shift+Tab", button("Send"))
    pressToFocus("Tab", name)
    pressToFocus("Escape", opener)
    seesCount(Role.DIALOG, 0)

    for (guest in listOf("Ada", "Grace")) {
        pressToFocus("Enter", name)
        seesValue(name, "")
        type(guest)
        pressToFocus("Enter", opener)
    }
    seesAll(Role.BUTTON, "Invite", "×", "×")
    pressToFocus("Tab", button("Dismiss: Invited Ada"))
    pressToFocus("Enter", opener)
    seesText(Part(Role.LOG, "Notifications"), "Invited Grace×")
    waitSeconds(6)
    seesAll(Role.BUTTON, "Invite")
}

private fun WidgetUser.feed() {
    fun article(number: Int) = Part(Role.ARTICLE, "Catch $number")
    fun loads(total: Int) {
        seesAttribute(Part(Role.FEED, "Catches"), "aria-busy", "true")
        waitSeconds(1)
        seesText(STATUS, "$total catches")
        seesCount(Role.ARTICLE, total)
    }
    loads(8)
    scrollTo(article(8))
    loads(16)
    click(button("Go to last"))
    seesFocusOn(article(16))
    loads(24)
    pressToFocus("PageDown", article(17))
    seesAttribute(article(17), "aria-posinset", "17")
    pressToFocus("PageUp", article(16))
    pressToFocus("Control+End", button("Go to first"))
    pressToFocus("Enter", article(1))
    pressToFocus("Control+Home", button("Go to last"))
    seesCount(Role.ARTICLE, 24)
}
