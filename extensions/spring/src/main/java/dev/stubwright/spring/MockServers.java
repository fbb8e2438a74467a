package dev.stubwright.spring;

import java.lang.reflect.Field;
import org.springframework.http.client.AbstractClientHttpRequestFactoryWrapper;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.client.RestClient;

/** Tells whether a test has bound a {@code MockRestServiceServer} to a builder. */
final class MockServers {
    private MockServers() {}

    /** The builder has no getter for its factory. If its field cannot be read, the answer is no, which is the safe one. */
    static boolean isBound(RestClient.Builder builder) {
        Field field = ReflectionUtils.findField(builder.getClass(), null, ClientHttpRequestFactory.class);
        Object factory = field != null && field.trySetAccessible() ? ReflectionUtils.getField(field, builder) : null;
        while (factory instanceof AbstractClientHttpRequestFactoryWrapper wrapper) {
            factory = wrapper.getDelegate();
        }
        return factory != null && factory.getClass().getName().startsWith("org.springframework.test.web.client.");
    }
}
