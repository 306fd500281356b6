package dev.hookline.test.internal.strict;

import dev.hookline.Snapshot;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and replaces, by reflection, what lambdas and their kin have captured. */
final class Closures {
  private static final int MAX_DEPTH = 6;

  /** Empty for a class in a module that is not open to us, as the JDK's are. */
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          // A Kotlin suspend lambda keeps its own locals beside its captures, which start with $.
          boolean suspending =
              type.getSuperclass() != null
                  && type.getSuperclass().getName().endsWith("SuspendLambda");
          return Arrays.stream(type.getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()))
              .filter(
                  field ->
                      !suspending
                          || field.getName().startsWith("$")
                          || field.getName().startsWith("this$"))
              .filter(Field::trySetAccessible)
              .toList();
        }
      };

  private Closures() {}

  /** A lambda or method reference of either language, or an anonymous class. */
  static boolean isClosure(Object value) {
    Class<?> type = value.getClass();
    return type.isHidden()
        || (type.isAnonymousClass() && !(value instanceof Enum))
        || type.getName().contains("$sam$");
  }

  static List<Field> fieldsOf(Class<?> type) {
    return FIELDS.get(type);
  }

  static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("The field was made accessible.", impossible);
    }
  }

  /**
   * The same function, but with its own stand-in for each state that it has captured. That is what
   * ties a read to this function, however late it comes and on whatever thread.
   */
  @SuppressWarnings("unchecked") // A copy is of the same class.
  static <F> F withTrackedStates(F function) {
    return isClosure(function) ? (F) tracked(function, 0) : function;
  }

  private static Object tracked(Object closure, int depth) {
    List<Field> fields = fieldsOf(closure.getClass());
    @Nullable Object[] captures = new Object[fields.size()];
    boolean replaced = false;
    for (int i = 0; i < captures.length; i++) {
      Object captured = read(fields.get(i), closure);
      captures[i] = standIn(captured, depth + 1);
      replaced |= captures[i] != captured;
    }
    try {
      return replaced ? refill(closure, fields, captures) : closure;
    } catch (ReflectiveOperationException | RuntimeException closed) {
      // A function that cannot be rebuilt runs as it is, with its states unwatched.
      return closure;
    }
  }

  private static @Nullable Object standIn(@Nullable Object captured, int depth) {
    if (captured instanceof Snapshot<?> state) {
      return TrackedState.of(state);
    }
    return captured != null && depth <= MAX_DEPTH && isClosure(captured)
        ? tracked(captured, depth)
        : captured;
  }

  /** A lambda's fields cannot be written, but its constructor takes them in order. */
  private static Object refill(Object closure, List<Field> fields, @Nullable Object[] captures)
      throws ReflectiveOperationException {
    if (closure.getClass().isHidden()) {
      Constructor<?> constructor = closure.getClass().getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return constructor.newInstance(captures);
    }
    for (int i = 0; i < captures.length; i++) {
      fields.get(i).set(closure, captures[i]);
    }
    return closure;
  }
}
