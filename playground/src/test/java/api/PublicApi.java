package api;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A line for each type, supertype and member that a program outside Hookline can use. */
final class PublicApi {
  private static final List<String> ONE_CLASS_OF_EACH_MODULE =
      List.of(
          "dev.hookline.Hooks",
          "dev.hookline.coroutines.CoroutineSlot",
          "dev.hookline.test.HookTests",
          "dev.hookline.test.dom.DomTests",
          "dev.hookline.playground.MainKt");

  /** The line of a type that a program can implement or extend. */
  static final String EXTENSIBLE = "can be extended";

  private PublicApi() {}

  static List<Class<?>> types() throws Exception {
    List<Class<?>> types = new ArrayList<>();
    for (String anchor : ONE_CLASS_OF_EACH_MODULE) {
      URI module = load(anchor).getProtectionDomain().getCodeSource().getLocation().toURI();
      classNames(Path.of(module)).stream()
          .filter(PublicApi::isApi)
          .forEach(name -> types.add(load(name)));
    }
    return types;
  }

  static List<String> lines(List<Class<?>> types) {
    return types.stream()
        .flatMap(type -> declarations(type).stream().map(declaration -> line(type, declaration)))
        .distinct()
        .sorted()
        .toList();
  }

  static String line(Class<?> type, String declaration) {
    return type.getName() + ": " + shortened(declaration);
  }

  /** Whether programs may use the class of this name. */
  static boolean isApi(String name) {
    boolean inApiPackage =
        !name.contains(".internal.")
            && (!name.contains(".playground.") || name.contains(".playground.islands."));
    return inApiPackage && isVisible(load(name));
  }

  /** What a program can use of a type, with all names in full. */
  static List<String> declarations(Class<?> type) {
    List<String> lines = new ArrayList<>();
    visible(type.getDeclaredConstructors()).map(Constructor::toGenericString).forEach(lines::add);
    visible(type.getDeclaredMethods()).map(PublicApi::describe).forEach(lines::add);
    visible(type.getDeclaredFields()).map(Field::toGenericString).forEach(lines::add);
    if (lines.isEmpty() && KotlinDeclarations.isFile(type)) {
      return lines;
    }
    // Only later JDKs print "sealed", so the EXTENSIBLE line stands for that.
    lines.add(type.toGenericString().replaceAll("(non-)?sealed ", ""));
    supertypes(type).forEach(supertype -> lines.add(describe(supertype)));
    if (isExtensible(type)) {
      lines.add(EXTENSIBLE);
    }
    return lines;
  }

  static String describe(Method method) {
    return method.toGenericString() + KotlinDeclarations.signatureOf(method);
  }

  static String describe(Type supertype) {
    return "is a " + supertype.getTypeName();
  }

  static List<Type> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(supertype -> !supertype.equals(Object.class))
        .toList();
  }

  static Class<?> erasure(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  /** The compiler decides this. A comment that asks users not to implement a type does not. */
  private static boolean isExtensible(Class<?> type) {
    if (type.isSealed() || Modifier.isFinal(type.getModifiers())) {
      return false;
    }
    return type.isInterface() || visible(type.getDeclaredConstructors()).findAny().isPresent();
  }

  private static boolean isVisible(Class<?> type) {
    return isOpen(type.getModifiers())
        && !type.isSynthetic()
        && !type.isAnonymousClass()
        && !KotlinDeclarations.hides(type)
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Stream.of(members)
        .filter(member -> isOpen(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !KotlinDeclarations.hides(member));
  }

  private static boolean isOpen(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String shortened(String line) {
    return line.replaceAll("\\b(java|kotlinx?|dev\\.hookline)(\\.[a-z]+)*\\.(?=[A-Z])", "")
        .replace("synchronized ", "");
  }

  private static List<String> classNames(Path location) throws IOException {
    if (Files.isDirectory(location)) {
      return classNamesBelow(location);
    }
    try (FileSystem jar = FileSystems.newFileSystem(location)) {
      return classNamesBelow(jar.getPath("/"));
    }
  }

  private static List<String> classNamesBelow(Path top) throws IOException {
    try (Stream<Path> files = Files.walk(top.resolve("dev"))) {
      return files
          .map(file -> top.relativize(file).toString())
          .filter(name -> name.endsWith(".class") && !name.contains("-"))
          .map(name -> name.substring(0, name.lastIndexOf('.')).replaceAll("[/\\\\]", "."))
          .toList();
    }
  }

  static Class<?> load(String name) {
    try {
      return Class.forName(name, false, PublicApi.class.getClassLoader());
    } catch (ClassNotFoundException missing) {
      throw new IllegalArgumentException(name + " is not on the class path.", missing);
    }
  }
}
