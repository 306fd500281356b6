package api;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the changes to the public API that no update of the listing may accept. */
final class ApiRules {
  private static final Pattern HOOKLINE_TYPE =
      Pattern.compile("\\bdev\\.hookline(\\.[a-z][a-z0-9]*)*\\.[A-Z][\\w$]*");

  private ApiRules() {}

  /** The declarations of these types that name one of Hookline's types which is not API. */
  static List<String> leaks(List<Class<?>> types) {
    return types.stream()
        .flatMap(
            type ->
                PublicApi.declarations(type).stream()
                    .filter(ApiRules::namesAHiddenType)
                    .map(line -> type.getName() + ": " + line))
        .toList();
  }

  /**
   * The abstract methods that a program's own subclass of a listed type would now lack. They may be
   * the type's own, or come from any supertype.
   */
  static List<String> newAbstractMethods(List<Class<?>> types, List<String> listing) {
    Set<String> listed = Set.copyOf(listing);
    List<String> found = new ArrayList<>();
    for (Class<?> type : types) {
      if (!listed.contains(PublicApi.line(type, PublicApi.EXTENSIBLE))) {
        continue;
      }
      Set<String> written = new HashSet<>();
      addListedAbstractMethods(type, listed, written);
      for (Method method : methodsToWrite(type)) {
        if (!written.contains(signature(method))) {
          found.add(type.getName() + " needs " + signature(method));
        }
      }
    }
    return found;
  }

  private static boolean namesAHiddenType(String declaration) {
    return HOOKLINE_TYPE
        .matcher(declaration)
        .results()
        .map(MatchResult::group)
        .anyMatch(name -> !PublicApi.isApi(name));
  }

  /** Follows only the listed supertypes, since a new one may bring methods of its own. */
  private static void addListedAbstractMethods(
      Class<?> type, Set<String> listed, Set<String> signatures) {
    if (!type.getName().startsWith("dev.hookline.")) {
      methodsToWrite(type).forEach(method -> signatures.add(signature(method)));
      return;
    }
    for (Method method : type.getDeclaredMethods()) {
      if (isAbstract(method) && listed.contains(PublicApi.line(type, PublicApi.describe(method)))) {
        signatures.add(signature(method));
      }
    }
    for (Type supertype : PublicApi.supertypes(type)) {
      if (listed.contains(PublicApi.line(type, PublicApi.describe(supertype)))) {
        addListedAbstractMethods(PublicApi.erasure(supertype), listed, signatures);
      }
    }
  }

  private static List<Method> methodsToWrite(Class<?> type) {
    List<Method> methods = new ArrayList<>(List.of(type.getMethods()));
    // getMethods leaves out those that are not public. Of these, the nearest declaration counts.
    Set<String> seen = new HashSet<>();
    for (Class<?> at = type; at != null; at = at.getSuperclass()) {
      for (Method method : at.getDeclaredMethods()) {
        if (seen.add(signature(method)) && !Modifier.isPublic(method.getModifiers())) {
          methods.add(method);
        }
      }
    }
    return methods.stream()
        .filter(method -> isAbstract(method) && method.getDefaultValue() == null)
        .filter(method -> !(type.isInterface() && isObjectMethod(method)))
        .toList();
  }

  private static boolean isObjectMethod(Method method) {
    return Stream.of(Object.class.getMethods())
        .anyMatch(inherited -> signature(inherited).equals(signature(method)));
  }

  private static boolean isAbstract(Method method) {
    return Modifier.isAbstract(method.getModifiers());
  }

  private static String signature(Method method) {
    return method.getName() + Arrays.toString(method.getParameterTypes());
  }
}
