package usage.examples

import dev.hookline.Hooks.createContext
import dev.hookline.Hooks.useContext
import dev.hookline.Hooks.useProvider
import dev.hookline.Hooks.useState
import dev.hookline.element.Component
import dev.hookline.html.Html.button
import dev.hookline.html.Html.host
import dev.hookline.html.Html.slot

private data class Theme(val dark: Boolean, val toggle: () -> Unit)

private val theme = createContext(Theme(dark = false) {})

/** Holds the theme for all that is inside it. */
val themeRoot: Component =
    Component.named("theme-root").shadow().render {
        var dark by useState(false)
        useProvider(theme, Theme(dark) { dark = !dark })
        slot()
    }

/** Switches the nearest [themeRoot] between light and dark. */
val themeToggle: Component =
    Component.named("theme-toggle").shadow().render {
        val (dark, toggle) = useContext(theme)
        button("Dark mode").attr("aria-pressed", dark).onClick { toggle() }
    }

/** Shows its children in the theme's colors. */
val themedCard: Component =
    Component.named("themed-card").shadow().styles(":host { color: black } :host([dark]) { color: white }").render {
        host(slot()).attr("dark", useContext(theme).dark)
    }
