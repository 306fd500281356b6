package dev.hookline.playground.server

import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.condition.DisabledOnOs
import org.junit.jupiter.api.condition.OS
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Path
import java.nio.file.attribute.PosixFilePermissions
import kotlin.io.path.getPosixFilePermissions
import kotlin.io.path.setPosixFilePermissions
import kotlin.io.path.writeText

class SecretTest(@param:TempDir private val folder: Path) {
    private val file = folder.resolve("hookline/secret")

    @Test
    fun `is made once for each file, and reads its first format`() {
        val secret = Secret.keptIn(file).text
        assertThat(Secret.keptIn(file).text).isEqualTo(secret).isNotEqualTo(Secret.keptIn(folder.resolve("other")).text)
        file.writeText("hookline-secret 1 ${"ab".repeat(24)}\n")
        assertThat(Secret.keptIn(file).text).isEqualTo("ab".repeat(24))
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    fun `is for its owner only, and is replaced once others could read it`() {
        val first = Secret.keptIn(file).text
        assertThat(PosixFilePermissions.toString(file.getPosixFilePermissions())).isEqualTo("rw-------")
        file.setPosixFilePermissions(PosixFilePermissions.fromString("rw-r--r--"))
        assertThat(Secret.keptIn(file).text).isNotEqualTo(first)
        assertThat(PosixFilePermissions.toString(file.getPosixFilePermissions())).isEqualTo("rw-------")
    }

    @Test
    fun `never overwrites another file`() {
        val notes = folder.resolve("notes").apply { writeText("mine") }
        assertThatThrownBy {
            Secret.keptIn(notes)
        }.hasMessage("$notes holds something other than a secret of this version")
        assertThatThrownBy {
            Secret.keptIn(notes.resolve("secret"))
        }.hasMessageStartingWith("Cannot keep the secret in")
        assertThat(notes).hasContent("mine")
    }
}
