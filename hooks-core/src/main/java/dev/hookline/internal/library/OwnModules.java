package dev.hookline.internal.library;

import java.lang.module.ModuleDescriptor;
import org.jspecify.annotations.Nullable;

/** Hookline's modules use each other's internals, so all must be of one version. */
public final class OwnModules {
  private OwnModules() {}

  /**
   * Throws an {@link IllegalStateException} if the jar of {@code member} and the core's state
   * different versions. It reads only what the class loader already holds.
   */
  public static void requireSameVersion(String artifact, Class<?> member) {
    String own = versionOf(member);
    String core = versionOf(OwnModules.class);
    if (own != null && core != null && !own.equals(core)) {
      throw new IllegalStateException(
          ("Hookline's %s %s needs hooks-core %s, but this program has hooks-core %s."
                  + " Give every dev.hookline dependency in your build the same version.")
              .formatted(artifact, own, own, core));
    }
  }

  /** Null for a class that was shaded into another jar, which states a version of its own. */
  private static @Nullable String versionOf(Class<?> member) {
    ModuleDescriptor module = member.getModule().getDescriptor();
    if (module != null) {
      // An automatic module's version is only a guess from the name of its file.
      boolean stated = module.name().equals("dev.hookline") && !module.isAutomatic();
      return stated ? module.rawVersion().orElse(null) : null;
    }
    Package home = member.getPackage();
    String title = home.getImplementationTitle();
    return title != null && title.startsWith("dev.hookline:")
        ? home.getImplementationVersion()
        : null;
  }
}
