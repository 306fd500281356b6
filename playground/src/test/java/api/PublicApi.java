package api;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kotlin.Metadata;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KCallable;
import kotlin.reflect.KFunction;
import kotlin.reflect.KParameter;
import kotlin.reflect.KVisibility;
import kotlin.reflect.jvm.ReflectJvmMapping;

/** A line for each type, supertype and member that a program outside Hookline can use. */
final class PublicApi {
  private static final List<String> ONE_CLASS_OF_EACH_MODULE =
      List.of(
          "dev.hookline.Hooks",
          "dev.hookline.coroutines.CoroutineSlot",
          "dev.hookline.test.HookTests",
          "dev.hookline.test.dom.DomTests",
          "dev.hookline.playground.MainKt");

  private static final int KOTLIN_CLASS = 1;

  private PublicApi() {}

  static List<String> lines() throws Exception {
    Set<String> lines = new TreeSet<>();
    for (String anchor : ONE_CLASS_OF_EACH_MODULE) {
      for (String name :
          classNames(
              Path.of(load(anchor).getProtectionDomain().getCodeSource().getLocation().toURI()))) {
        if (isInApiPackage(name) && isVisible(load(name))) {
          describe(load(name)).forEach(line -> lines.add(name + ": " + shortened(line)));
        }
      }
    }
    return List.copyOf(lines);
  }

  private static boolean isInApiPackage(String name) {
    return !name.contains(".internal.")
        && (!name.contains(".playground.") || name.contains(".playground.islands."));
  }

  private static List<String> describe(Class<?> type) {
    List<String> lines = new ArrayList<>();
    Stream.of(type.getDeclaredConstructors())
        .filter(PublicApi::isVisible)
        .map(Constructor::toGenericString)
        .forEach(lines::add);
    Stream.of(type.getDeclaredMethods())
        .filter(PublicApi::isVisible)
        .map(method -> method.toGenericString() + kotlinView(method))
        .forEach(lines::add);
    Stream.of(type.getDeclaredFields())
        .filter(PublicApi::isVisible)
        .map(Field::toGenericString)
        .forEach(lines::add);
    if (!lines.isEmpty() || !isKotlinFile(type)) {
      // Later JDKs print "sealed", which is none of a caller's concern.
      lines.add(type.toGenericString().replaceAll("(non-)?sealed ", ""));
      Stream.concat(
              Stream.ofNullable(type.getGenericSuperclass()),
              Stream.of(type.getGenericInterfaces()))
          .map(Type::getTypeName)
          .filter(supertype -> !supertype.equals("java.lang.Object"))
          .forEach(supertype -> lines.add("is a " + supertype));
    }
    return lines.stream().filter(line -> !line.contains(".internal.")).toList();
  }

  /** Kotlin callers also rely on the names of parameters, on their defaults and on nullability. */
  private static String kotlinView(Method method) {
    if (!isKotlinFile(method.getDeclaringClass())
        || !(kotlinDeclarationOf(method) instanceof KFunction<?> function)) {
      return "";
    }
    return function.getParameters().stream()
        .map(PublicApi::describe)
        .collect(Collectors.joining(", ", " in Kotlin (", "): " + function.getReturnType()));
  }

  private static String describe(KParameter parameter) {
    return Objects.requireNonNullElse(parameter.getName(), "this")
        + ": "
        + parameter.getType()
        + (parameter.isOptional() ? " = ..." : "");
  }

  private static boolean isVisible(Class<?> type) {
    boolean kotlinInternal =
        type.isAnnotationPresent(Metadata.class)
            && !isKotlinFile(type)
            && JvmClassMappingKt.getKotlinClass(type).getVisibility() != KVisibility.PUBLIC;
    return isOpen(type.getModifiers())
        && !type.isSynthetic()
        && !type.isAnonymousClass()
        && !kotlinInternal
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(Member member) {
    if (!isOpen(member.getModifiers()) || member.isSynthetic()) {
      return false;
    }
    if (!member.getDeclaringClass().isAnnotationPresent(Metadata.class)) {
      return true;
    }
    KCallable<?> declaration = kotlinDeclarationOf(member);
    return declaration == null
        ? !member.getName().contains("$")
        : declaration.getVisibility() != KVisibility.INTERNAL;
  }

  private static KCallable<?> kotlinDeclarationOf(Member member) {
    if (member instanceof Constructor<?> constructor) {
      return ReflectJvmMapping.getKotlinFunction(constructor);
    }
    // A property is found through its field, also from its getter.
    for (Field field : member.getDeclaringClass().getDeclaredFields()) {
      if (field.equals(member) || member.getName().equalsIgnoreCase("get" + field.getName())) {
        return ReflectJvmMapping.getKotlinProperty(field);
      }
    }
    return ReflectJvmMapping.getKotlinFunction((Method) member);
  }

  private static boolean isKotlinFile(Class<?> type) {
    return type.isAnnotationPresent(Metadata.class)
        && type.getAnnotation(Metadata.class).k() != KOTLIN_CLASS;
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

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, PublicApi.class.getClassLoader());
  }
}
