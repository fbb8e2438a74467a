package dev.stubwright.benchmarks;

import dev.stubwright.DataException;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.Blackhole;

/** Calls every accessor of either side's models, recursively, through lambdas that are made once. */
final class Getters {
    private static final ClassValue<List<Function<Object, Object>>> BY_CLASS = new ClassValue<>() {
        @Override
        protected List<Function<Object, Object>> computeValue(Class<?> type) {
            boolean model = type.getPackageName().endsWith(".model") && !type.isEnum();
            return !model
                    ? List.of()
                    : Stream.of(type.getDeclaredMethods())
                            .filter(method ->
                                    method.getModifiers() == Modifier.PUBLIC && method.getParameterCount() == 0)
                            .filter(method -> !method.getName()
                                    .matches("to(Builder|String|UrlQueryString)|hashCode|.*_JsonNullable"))
                            .map(Getters::lambda)
                            .toList();
        }
    };

    private Getters() {}

    static void callAll(Object value, Blackhole sink) {
        if (value == null || value instanceof String) {
            sink.consume(value);
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresent(present -> callAll(present, sink));
        } else if (value instanceof AbstractList<?> items) {
            items.forEach(item -> callAll(item, sink));
        } else {
            sink.consume(value);
            for (Function<Object, Object> getter : BY_CLASS.get(value.getClass())) {
                try {
                    callAll(getter.apply(value), sink);
                } catch (DataException departure) {
                    // GitHub's own example lacks a required property.
                    sink.consume(departure);
                }
            }
        }
    }

    @SuppressWarnings("unchecked")
    private static Function<Object, Object> lambda(Method getter) {
        try {
            MethodHandle target = MethodHandles.lookup().unreflect(getter);
            return (Function<Object, Object>) LambdaMetafactory.metafactory(
                            MethodHandles.lookup(),
                            "apply",
                            MethodType.methodType(Function.class),
                            MethodType.genericMethodType(1),
                            target,
                            target.type().wrap())
                    .getTarget()
                    .invoke();
        } catch (Throwable e) {
            throw new IllegalStateException(getter.toString(), e);
        }
    }
}
