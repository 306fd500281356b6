// The WAI-ARIA menu button pattern. The menu is a popover, so the browser closes it on Escape or a
// click outside, and gives the focus back to the button.

val ACTIONS = listOf("Rename", "Duplicate", "Share", "Download", "Archive")

/** Where a key leads from the item at [index], or null if it means nothing in a menu. */
fun itemAfter(key: String, index: Int): Int? = when (key) {
    "ArrowDown" -> (index + 1).mod(ACTIONS.size)
    "ArrowUp" -> (index - 1).mod(ACTIONS.size)
    "Home" -> 0
    "End" -> ACTIONS.lastIndex
    else -> ACTIONS.indices
        .map { (index + 1 + it) % ACTIONS.size }
        .find { ACTIONS[it].take(1).equals(key, ignoreCase = true) }
}

val CSS = """
    [aria-haspopup] { anchor-name: --actions }
    [aria-haspopup]::after { content: " ▾" / "" }
    [role=menu] {
        position-anchor: --actions; position-area: bottom span-right;
        position-try-fallbacks: flip-block; inset: auto; margin: 4px 0; padding: 4px; width: 11rem;
        color: inherit; background: light-dark(#fff, #1d2a2e);
        border: 1px solid var(--line); border-radius: 0.5rem; box-shadow: 0 6px 20px #0003;
    }
    [role=menuitem] {
        display: block; width: 100%; margin: 0; border: 0; background: none; text-align: start;
    }
    [role=menuitem]:focus { background: var(--accent); color: Canvas; outline-color: #0000 }
"""

val ActionsMenu = Component.named("actions-menu").styles(CSS).render {
    val id = useId()
    val menu = useRef<Element>()
    val items = useElements("[role=menuitem]")
    var open by useState(false)
    var active by useState(0)
    var chosen by useState<String?>(null)

    useEffect(deps(open, active)) {
        if (open) items.get()[active].focus()
    }

    fun onButtonKey(event: Event<*>) {
        if (event.key != "ArrowDown" && event.key != "ArrowUp") return
        event.preventDefault()
        active = if (event.key == "ArrowDown") 0 else ACTIONS.lastIndex
        menu.current?.showPopover()
    }

    fun onMenuKey(event: Event<*>) {
        if (event.key == "Tab") {
            // Closing puts the focus on the button. Tab goes on from there, and Shift+Tab stays.
            if (event.shiftKey) event.preventDefault()
            menu.current?.hidePopover()
        } else if (!event.ctrlKey && !event.metaKey && !event.altKey) {
            active = itemAfter(event.key, active) ?: return
            event.preventDefault()
        }
    }

    html {
        button {
            attr("id", "$id-button")
            attr("popovertarget", id)
            attr("aria-haspopup", "menu")
            attr("aria-controls", id)
            attr("aria-expanded", "$open")
            onClick { active = 0 }
            onKeyDown(::onButtonKey)
            +"Actions"
        }
        div {
            ref(menu)
            role = "menu"
            attr("id", id)
            attr("popover", "auto")
            attr("aria-labelledby", "$id-button")
            onToggle { open = it.target.property("popoverOpen") == true }
            onKeyDown(::onMenuKey)
            for ((index, action) in ACTIONS.withIndex()) {
                button {
                    role = "menuitem"
                    tabIndex = "-1"
                    onPointerMove { active = index }
                    onClick {
                        chosen = action
                        menu.current?.hidePopover()
                    }
                    +action
                }
            }
        }
        button { onClick { chosen = null }; +"Clear" }
        p { output { +(chosen?.let { "You chose $it" } ?: "Nothing chosen") } }
    }
}
