package dev.stubwright.conformance;

import dev.stubwright.DataException;
import dev.stubwright.Model;
import dev.stubwright.Violation;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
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

    private final List<DataException> failures = new ArrayList<>();

    private Accessors() {}

    /**
     * The failures at places that {@code validate()} does not report.
     *
     * @throws RuntimeException if an accessor gives another type than it declares, or fails in another way
     */
    public static List<DataException> unexplainedFailures(Supplier<@Nullable Object> root, List<Violation> problems) {
        Accessors accessors = new Accessors();
        accessors.visit(root, Object.class);
        return accessors.failures.stream()
                .filter(failure -> problems.stream().noneMatch(problem -> explains(problem, failure)))
                .toList();
    }

    /** A value that fits no variant of a union is reported at the union, which encloses the place. */
    private static boolean explains(Violation problem, DataException failure) {
        return problem.pointer().equals(failure.pointer())
                || (problem.message().contains("variant") && failure.pointer().startsWith(problem.pointer() + "/"));
    }

    private void visit(Supplier<@Nullable Object> source, Type declared) {
        Object value;
        try {
            value = source.get();
        } catch (DataException e) {
            failures.add(e);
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
