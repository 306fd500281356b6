// The WAI-ARIA modal dialog pattern. showModal() makes the page inert, closes on Escape and gives
// the focus back. Any descendant can send a toast up a channel, and a portal shows it.

val TOASTS = ComponentChannel.named<String>("toasts")

data class ToastProps(val text: String, val remove: () -> Unit, val dismiss: () -> Unit)

val TOAST_CSS = """
    div {
        display: flex; align-items: center; justify-content: space-between; gap: 1rem;
        margin-top: 0.5rem; padding: 0.3rem 0.3rem 0.3rem 1rem; border-radius: 0.5rem;
        background: light-dark(#152426, #e3edee); color: Canvas; box-shadow: 0 6px 20px #0003;
    }
    button { margin: 0; border: 0; background: none; outline-color: currentColor }
"""

val Toast = Component.named("toast-note").styles(TOAST_CSS).renderWith { props: ToastProps ->
    var hovered by useState(false)
    var focused by useState(false)
    // A toast waits for someone who is reading it or about to use it.
    useTimeout(if (hovered || focused) null else 6.seconds, props.remove)
    html {
        div {
            onPointerEnter { hovered = true }
            onPointerLeave { hovered = false }
            onFocusIn { focused = true }
            onFocusOut { focused = false }
            +props.text
            button {
                attr("aria-label", "Dismiss: ${props.text}")
                onClick { props.dismiss() }
                +"×"
            }
        }
    }
}

val InviteDialog = component("InviteDialog") { dialog: Ref<Element?> ->
    val id = useId()
    val toast = useChannel(TOASTS)
    val first = useRef<Element>()
    val last = useRef<Element>()
    var guest by useState("")

    fun keepTabInside(event: Event<*>) {
        val (edge, other) = if (event.shiftKey) first to last else last to first
        if (event.key == "Tab" && event.target == edge.current) {
            event.preventDefault()
            other.current?.focus()
        }
    }

    html {
        dialog {
            ref(dialog)
            attr("aria-labelledby", id)
            onKeyDown(::keepTabInside)
            onClose { guest = "" }
            h2 { attr("id", id); +"Invite an angler" }
            form {
                onSubmit { event ->
                    event.preventDefault()
                    toast("Invited ${guest.trim()}")
                    dialog.current?.close()
                }
                label {
                    +"Name"
                    textInput {
                        ref(first)
                        required = true
                        pattern = ".*\\S.*"
                        value(guest)
                        onInput { guest = it.value }
                    }
                }
                footer {
                    button(type = ButtonType.button) { onClick { dialog.current?.close() }; +"Cancel" }
                    button(classes = "primary") { ref(last); +"Send" }
                }
            }
        }
    }
}

val CSS = """
    dialog {
        padding: 0.75rem 1.25rem 1rem; color: inherit; background: light-dark(#fff, #1d2a2e);
        border: 1px solid var(--line); border-radius: 0.75rem; box-shadow: 0 12px 40px #0005;
    }
    dialog::backdrop { background: #0007 }
    footer { margin-top: 1rem; text-align: end }
    .primary { background: var(--accent); color: Canvas }
"""

data class Note(val id: Int, val text: String)

val Club = Component.named("angling-club").styles(CSS).render {
    val dialog = useRef<Element>()
    val opener = useRef<Element>()
    val sent = useRef(0)
    val (notes, setNotes) = useState(emptyList<Note>())
    useChannelHost(TOASTS) { text ->
        val note = Note(++sent.current, text)
        setNotes.update { it + note }
    }
    html {
        button {
            ref(opener)
            attr("aria-haspopup", "dialog")
            onClick { dialog.current?.showModal() }
            +"Invite"
        }
        child(InviteDialog(dialog))
        portal {
            // The live region is there before its first toast, or a screen reader would miss that.
            div {
                role = "log"
                attr("aria-label", "Notifications")
                style = "position: fixed; inset: auto 1rem 1rem auto; min-width: 14rem"
                for (note in notes) {
                    val remove = { setNotes.update { it - note } }
                    val dismiss = {
                        opener.current?.focus()
                        remove()
                    }
                    child(Toast(ToastProps(note.text, remove, dismiss)).key(note.id))
                }
            }
        }
    }
}
