package dev.hookline.internal.library;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnModulesTest {
  /** Stands for a class of another module, and so is of another package. */
  private static final Class<?> MEMBER = dev.hookline.Deps.class;

  @TempDir Path folder;

  @Test
  void aMixOfVersionsNamesBoth() {
    assertThatThrownBy(() -> checkBesideVersion2("dev.hookline:hooks-core", "0.1.0"))
        .cause()
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(
            "test-dom 0.2.0 needs hooks-core 0.2.0, but this program has hooks-core 0.1.0");
  }

  @Test
  void oneVersionPasses() {
    assertThatCode(() -> checkBesideVersion2("dev.hookline:hooks-core", "0.2.0"))
        .doesNotThrowAnyException();
  }

  @Test
  void theVersionOfAProgramThatShadesTheCoreDoesNotCount() {
    assertThatCode(() -> checkBesideVersion2("shop", "7.0")).doesNotThrowAnyException();
  }

  private void checkBesideVersion2(String coreTitle, String coreVersion) throws Exception {
    URL[] jars = {
      jar(OwnModules.class, coreTitle, coreVersion), jar(MEMBER, "dev.hookline:test-dom", "0.2.0")
    };
    try (URLClassLoader loader = new URLClassLoader(jars, null)) {
      loader
          .loadClass(OwnModules.class.getName())
          .getMethod("requireSameVersion", String.class, Class.class)
          .invoke(null, "test-dom", loader.loadClass(MEMBER.getName()));
    }
  }

  private URL jar(Class<?> content, String title, String version) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.IMPLEMENTATION_TITLE, title);
    manifest.getMainAttributes().put(Attributes.Name.IMPLEMENTATION_VERSION, version);
    Path file = folder.resolve(content.getSimpleName() + ".jar");
    String entry = content.getName().replace('.', '/') + ".class";
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest);
        InputStream bytes = content.getResourceAsStream("/" + entry)) {
      jar.putNextEntry(new JarEntry(entry));
      bytes.transferTo(jar);
    }
    return file.toUri().toURL();
  }
}
