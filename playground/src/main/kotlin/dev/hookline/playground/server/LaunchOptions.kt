package dev.hookline.playground.server

import java.io.File
import java.nio.file.InvalidPathException
import java.nio.file.Path
import kotlin.io.path.Path
import kotlin.io.path.exists
import kotlin.io.path.isDirectory
import kotlin.io.path.listDirectoryEntries

/** What the command line and the environment ask for. */
internal data class LaunchOptions(
    val port: Int = DEFAULT_PORT,
    val classPath: List<Path> = emptyList(),
    val watch: Path? = null,
    val secretFile: Path = defaultSecretFile(),
    val help: Boolean = false,
    /** The folders of which [classPath] has every jar, and so also those that a build adds. */
    val jarFolders: List<Path> = emptyList(),
) {
    companion object {
        private const val DEFAULT_PORT = 7420
        const val SECRET_VARIABLE = "HOOKLINE_SECRET_FILE"
        private val PORTS = 0..65535

        val USAGE =
            """
            Edit, run, inspect and test Hookline components in the browser.

            Options:
              --port N          Listen on port N of 127.0.0.1 (default $DEFAULT_PORT; 0 takes any free port).
              --classpath PATH  Add your classes and libraries: folders, jars or DIR/*, joined by "${File.pathSeparator}".
              --watch DIR       List the components and previews under DIR, and reload them as they are saved.
              --help            Show this text.

            Code runs with your own rights, so keep the printed address to yourself. Its secret is kept in
            your configuration folder, or in the file that $SECRET_VARIABLE names.

            Through Maven: mvn -q -Pplay -Dplay.args="--port 8080"
            """.trimIndent()

        /** @throws StartException if an argument is not understood */
        fun parse(arguments: List<String>): LaunchOptions {
            var options = LaunchOptions()
            val rest = arguments.iterator()
            for (argument in rest) {
                fun value() = when {
                    '=' in argument -> argument.substringAfter('=')
                    rest.hasNext() -> rest.next()
                    else -> ""
                }
                options =
                    when (argument.substringBefore('=')) {
                        "--help", "-h" -> options.copy(help = true)
                        "--port" -> options.copy(port = port(value()))
                        "--classpath", "-cp" -> entries(value()).fold(options, ::withEntry)
                        "--watch" -> options.copy(watch = folder("--watch", value()))
                        else -> throw StartException("Unknown option \"$argument\". --help lists the options.")
                    }
            }
            return options
        }

        /** Where each system keeps a user's configuration, unless [variable] moves the file. */
        fun defaultSecretFile(
            system: String = System.getProperty("os.name"),
            variable: (String) -> String? = System::getenv,
        ): Path {
            fun named(name: String) = variable(name)?.takeIf(String::isNotEmpty)?.let(::Path)
            val home = Path(System.getProperty("user.home"))
            val configuration =
                when {
                    system.startsWith("Windows") -> named("LOCALAPPDATA") ?: home.resolve("AppData/Local")
                    system.startsWith("Mac") -> home.resolve("Library/Application Support")
                    else -> named("XDG_CONFIG_HOME") ?: home.resolve(".config")
                }
            return named(SECRET_VARIABLE)?.toAbsolutePath() ?: configuration.resolve("hookline/playground-secret")
        }

        private fun port(text: String): Int = text.toIntOrNull()?.takeIf { it in PORTS }
            ?: throw StartException("--port takes a number from 0 to ${PORTS.last}, not \"$text\".")

        private fun entries(text: String) = text.split(File.pathSeparator).filter(String::isNotBlank).ifEmpty {
            throw StartException("--classpath takes folders and jars, joined by \"${File.pathSeparator}\".")
        }

        private fun withEntry(options: LaunchOptions, entry: String): LaunchOptions {
            if (!entry.endsWith('*')) {
                return options.copy(classPath = options.classPath + listOf(existing("--classpath", entry)))
            }
            val folder = folder("--classpath", entry.dropLast(1).ifEmpty { "." })
            val jars = folder.listDirectoryEntries("*.jar").sorted()
            return options.copy(classPath = options.classPath + jars, jarFolders = options.jarFolders + listOf(folder))
        }

        private fun folder(option: String, text: String): Path {
            if (text.isEmpty()) throw StartException("$option takes a folder.")
            val path = existing(option, text)
            return path.takeIf { it.isDirectory() }
                ?: throw StartException("$option takes a folder, but $path is a file.")
        }

        private fun existing(option: String, text: String): Path {
            val path =
                try {
                    Path(text).toAbsolutePath().normalize()
                } catch (failure: InvalidPathException) {
                    throw StartException("$option names \"$text\", which is no path: ${failure.reason}.")
                }
            return path.takeIf { it.exists() } ?: throw StartException("$option names $path, which does not exist.")
        }
    }
}

/** Why the playground cannot start, in one line that says what to do. */
internal class StartException(override val message: String) : Exception(message)
