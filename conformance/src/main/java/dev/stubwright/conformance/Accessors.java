package dev.stubwright.conformance;

import dev.stubwright.DataException;
import dev.stubwright.Model;
import dev.stubwright.Problem;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls every generated accessor of a value, recursively, as a user's program might. */
public final class Accessors {
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Stream.of(type.getDeclaredMethods())
                    .filter(method -> method.getModifiers() == Modifier.PUBLIC && method.getParameterCount() == 0)
                    .filter(method -> !method.getName().equals("toBuilder"))
                    .toList();
        }
    };

    private final List<Problem> problems;

    private Accessors(List<Problem> problems) {
        this.problems = problems;
    }

    /** Fails if a value is not of its declared type, or if an accessor throws where validation reports nothing. */
    public static void callAll(Supplier<@Nullable Object> root, List<Problem> problems) {
        new Accessors(problems).visit(root, Object.class);
    }

    private void visit(Supplier<@Nullable Object> source, Type declared) {
        Object value;
        try {
            value = source.get();
        } catch (DataException e) {
            // A value that fits no variant of a union is reported at the union, which encloses the place.
            boolean reported = problems.stream()
                    .anyMatch(problem -> problem.pointer().equals(e.pointer())
                            || (problem.message().contains("variant")
                                    && e.pointer().startsWith(problem.pointer() + "/")));
            if (!reported) {
                throw new Mismatch("an accessor throws where validate() reports nothing: " + e.getMessage()
                        + "; it reports " + problems);
            }
            return;
        }
        Class<?> raw = (Class<?>) (declared instanceof ParameterizedType generic ? generic.getRawType() : declared);
        if (value != null && !raw.isPrimitive() && !raw.isInstance(value)) {
            throw Mismatch.of("the class of a value", raw, value.getClass());
        }
        Type[] arguments = declared instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()
                : new Type[] {Object.class};
        Type inner = arguments[arguments.length - 1];
        if (value instanceof Optional<?> optional) {
            visit(() -> optional.orElse(null), inner);
        } else if (value instanceof List<?> items) {
            IntStream.range(0, items.size()).forEach(i -> visit(() -> items.get(i), inner));
        } else if (value instanceof Map<?, ?> map) {
            map.keySet().forEach(key -> visit(() -> map.get(key), inner));
        } else if (value instanceof Model model) {
            ACCESSORS
                    .get(model.getClass())
                    .forEach(method -> visit(() -> call(method, model), method.getGenericReturnType()));
        }
    }

    private static @Nullable Object call(Method accessor, Model model) {
        try {
            return accessor.invoke(model);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof DataException cause
                    ? cause
                    : new IllegalStateException(accessor.toString(), e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
