package dev.hookline.playground

/** What the command line asks for. */
internal data class Options(val port: Int = DEFAULT_PORT, val help: Boolean = false) {
    companion object {
        private const val DEFAULT_PORT = 7420
        private val PORTS = 0..65535

        val USAGE =
            """
      Runs Hookline components on this JVM and shows them live in the browser.

      Options:
        --port N  Listen on port N of 127.0.0.1 (default $DEFAULT_PORT; 0 takes any free port).
        --help    Show this text.

      Through Maven: mvn -q -Pplay -Dplay.args="--port 8080"
      """
                .trimIndent()

        /** @throws StartException if an argument is not understood */
        fun parse(arguments: List<String>): Options {
            var options = Options()
            val rest = arguments.iterator()
            for (argument in rest) {
                options =
                    when {
                        argument == "--help" || argument == "-h" -> options.copy(help = true)
                        argument == "--port" -> options.copy(port = port(if (rest.hasNext()) rest.next() else ""))
                        argument.startsWith("--port=") -> options.copy(port = port(argument.substringAfter('=')))
                        else -> throw StartException("Unknown option \"$argument\". --help lists the options.")
                    }
            }
            return options
        }

        private fun port(text: String): Int = text.toIntOrNull()?.takeIf { it in PORTS }
            ?: throw StartException("--port takes a number from 0 to ${PORTS.last}, not \"$text\".")
    }
}

/** Why the playground cannot start, in one line that says what to do. */
internal class StartException(override val message: String) : Exception(message)
