package org.jetbrains.jps.javac;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/** Stands in for the class through which IntelliJ's builder wraps what it hands to processors. */
public final class APIWrappers {
    private APIWrappers() {}

    private record Forwarding(Object delegate) implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws Exception {
            return method.invoke(delegate, arguments);
        }
    }

    public static <T> T wrap(Class<T> type, T delegate) {
        return type.cast(Proxy.newProxyInstance(
                APIWrappers.class.getClassLoader(), new Class<?>[] {type}, new Forwarding(delegate)));
    }

    /** Null for what it did not wrap. */
    public static <T> T unwrap(Class<? extends T> type, T wrapper) {
        return Proxy.getInvocationHandler(wrapper) instanceof Forwarding known ? type.cast(known.delegate) : null;
    }
}
