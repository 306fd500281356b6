package dev.hookline.playground.server

import java.io.IOException
import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.StandardCopyOption.ATOMIC_MOVE
import java.nio.file.attribute.AclEntry
import java.nio.file.attribute.AclEntryPermission
import java.nio.file.attribute.AclEntryType
import java.nio.file.attribute.AclFileAttributeView
import java.nio.file.attribute.PosixFileAttributeView
import java.security.MessageDigest
import java.security.SecureRandom
import java.util.HexFormat
import kotlin.io.path.createParentDirectories
import kotlin.io.path.createTempFile
import kotlin.io.path.deleteIfExists
import kotlin.io.path.exists
import kotlin.io.path.fileAttributesViewOrNull
import kotlin.io.path.readText
import kotlin.io.path.writeText

/** What a page must know before it may run code. */
internal class Secret private constructor(val text: String) {
    /** Takes the same time wherever [offered] differs. */
    fun matches(offered: String?): Boolean = MessageDigest.isEqual(offered.orEmpty().toByteArray(), text.toByteArray())

    companion object {
        private const val HEADER = "hookline-secret 1 "
        private const val BYTES = 24
        private val STORED = Regex("$HEADER([0-9a-f]{${BYTES * 2}})\\s*")

        /**
         * The secret that [file] holds, so that an open page outlasts a restart. A new one is made if there
         * is none, or if others could have read it.
         *
         * @throws SecretFileException if the file cannot be used
         */
        fun keptIn(file: Path): Secret = try {
            Secret(read(file)?.takeIf { isPrivate(file) } ?: create(file))
        } catch (failure: IOException) {
            throw SecretFileException(
                "Cannot keep the secret in $file (${failure.javaClass.simpleName}: ${failure.message})",
            )
        }

        private fun read(file: Path): String? {
            val content = if (file.exists()) file.readText() else ""
            if (content.isEmpty()) return null
            return STORED.matchEntire(content)?.groupValues?.get(1)
                ?: throw SecretFileException("$file holds something other than a secret of this version")
        }

        private fun isPrivate(file: Path): Boolean {
            file.fileAttributesViewOrNull<PosixFileAttributeView>()?.let { view ->
                return view.readAttributes().permissions().all { it.name.startsWith("OWNER") }
            }
            val view = file.fileAttributesViewOrNull<AclFileAttributeView>() ?: return true
            return view.acl.all { it.principal() == view.owner }
        }

        private fun create(file: Path): String {
            val secret = HexFormat.of().formatHex(ByteArray(BYTES).also(SecureRandom()::nextBytes))
            // On POSIX, only its owner can read a new temporary file. Windows needs an access control list.
            val draft = createTempFile(file.toAbsolutePath().createParentDirectories().parent, "secret")
            try {
                draft.fileAttributesViewOrNull<AclFileAttributeView>()?.apply {
                    val everything = AclEntryPermission.entries.toSet()
                    val forOwner = AclEntry.newBuilder().setType(AclEntryType.ALLOW).setPrincipal(owner)
                    acl = listOf(forOwner.setPermissions(everything).build())
                }
                draft.writeText("$HEADER$secret\n")
                Files.move(draft, file, ATOMIC_MOVE)
            } finally {
                draft.deleteIfExists()
            }
            return secret
        }
    }
}

internal class SecretFileException(override val message: String) : Exception(message)
