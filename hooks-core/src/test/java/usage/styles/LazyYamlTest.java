package usage.styles;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.style.Tokens;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LazyYamlTest {
  @Test
  void onlyYamlNeedsTheYamlLibrary() throws Exception {
    URL[] coreAlone = {Tokens.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader loader =
        new URLClassLoader(coreAlone, ClassLoader.getPlatformClassLoader())) {
      Class<?> tokens = loader.loadClass(Tokens.class.getName());
      Object fromMap = tokens.getMethod("of", Map.class).invoke(null, Map.of("gap", "4px"));
      assertEquals(":host {\n  --gap: 4px;\n}\n", tokens.getMethod("css").invoke(fromMap));
      assertThatThrownBy(() -> tokens.getMethod("yaml", String.class).invoke(null, "gap: 4px"))
          .rootCause()
          .hasMessageContaining("snakeyaml");
    }
  }
}
