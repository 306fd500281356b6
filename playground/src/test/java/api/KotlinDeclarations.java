package api;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Collectors;
import kotlin.Metadata;
import kotlin.PublishedApi;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.jvm.internal.Reflection;
import kotlin.reflect.KCallable;
import kotlin.reflect.KMutableProperty;
import kotlin.reflect.KParameter;
import kotlin.reflect.KProperty;
import kotlin.reflect.KVisibility;
import kotlin.reflect.jvm.ReflectJvmMapping;

/** What Kotlin says of a class or a member, where that differs from what the JVM says. */
final class KotlinDeclarations {
  private static final int CLASS = 1;

  private KotlinDeclarations() {}

  /** Whether the class only holds a file's top-level declarations, or is the compiler's own. */
  static boolean isFile(Class<?> type) {
    return isKotlin(type) && type.getAnnotation(Metadata.class).k() != CLASS;
  }

  /** Whether Kotlin hides a class that is public to the JVM. */
  static boolean hides(Class<?> type) {
    return isKotlin(type)
        && !isFile(type)
        && JvmClassMappingKt.getKotlinClass(type).getVisibility() != KVisibility.PUBLIC;
  }

  /** As for a class. An inline function copies its calls of published members into programs. */
  static boolean hides(Member member) {
    if (!isKotlin(member.getDeclaringClass())) {
      return false;
    }
    KCallable<?> declaration = declarationOf(member);
    if (declaration == null) {
      return member.getName().contains("$");
    }
    return declaration.getVisibility() == KVisibility.INTERNAL && !isPublished(member);
  }

  /**
   * What Kotlin callers of a top-level function or property also rely on: names, defaults and
   * nullability. Empty for any other method.
   */
  static String signatureOf(Method method) {
    KCallable<?> declaration = isFile(method.getDeclaringClass()) ? declarationOf(method) : null;
    if (declaration == null) {
      return "";
    }
    if (declaration instanceof KProperty<?> property) {
      // Not "val" or "var": a setter has its own line, so adding one changes no other.
      String receiver =
          property.getParameters().isEmpty() ? "" : property.getParameters().get(0).getType() + ".";
      return " in Kotlin " + receiver + property.getName() + ": " + property.getReturnType();
    }
    return declaration.getParameters().stream()
        .map(KotlinDeclarations::describe)
        .collect(Collectors.joining(", ", " in Kotlin (", "): " + declaration.getReturnType()));
  }

  private static String describe(KParameter parameter) {
    return Objects.requireNonNullElse(parameter.getName(), "this")
        + ": "
        + parameter.getType()
        + (parameter.isOptional() ? " = ..." : "");
  }

  private static KCallable<?> declarationOf(Member member) {
    if (member instanceof Constructor<?> constructor) {
      return ReflectJvmMapping.getKotlinFunction(constructor);
    }
    if (member.getDeclaringClass().isEnum() && Modifier.isStatic(member.getModifiers())) {
      // These are the compiler's own, and Kotlin's reflection throws for "entries".
      return null;
    }
    for (KCallable<?> candidate : declarationsIn(member.getDeclaringClass())) {
      if (candidate instanceof KProperty<?> property && isPartOf(property, member)) {
        return property;
      }
    }
    return member instanceof Method method ? ReflectJvmMapping.getKotlinFunction(method) : null;
  }

  /** An extension property has no field, so only this list leads to it. */
  private static Collection<KCallable<?>> declarationsIn(Class<?> type) {
    return isFile(type)
        ? Reflection.getOrCreateKotlinPackage(type).getMembers()
        : JvmClassMappingKt.getKotlinClass(type).getMembers();
  }

  private static boolean isPartOf(KProperty<?> property, Member member) {
    return member.equals(ReflectJvmMapping.getJavaField(property))
        || member.equals(ReflectJvmMapping.getJavaGetter(property))
        || (property instanceof KMutableProperty<?> mutable
            && member.equals(ReflectJvmMapping.getJavaSetter(mutable)));
  }

  /** Reflection does not see this annotation, so this reads the class file. */
  private static boolean isPublished(Member member) {
    return member instanceof Method method
        && new ClassFileImporter()
            .importClass(method.getDeclaringClass())
            .getMethod(method.getName(), method.getParameterTypes())
            .isAnnotatedWith(PublishedApi.class.getName());
  }

  private static boolean isKotlin(Class<?> type) {
    return type.isAnnotationPresent(Metadata.class);
  }
}
