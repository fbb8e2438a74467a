package dev.stubwright.internal.schema;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Converter;
import dev.stubwright.internal.json.Place;
import dev.stubwright.support.Conversion;

/** Calls a user's converter, and makes what goes wrong in it a fault of the value's place. */
@SuppressWarnings("unchecked")
final class UserConverters {
    private UserConverters() {}

    static Object read(Conversion<?, ?> conversion, Object value, Place place) {
        return call(conversion, true, value, place);
    }

    /** A value of another class is left as it is, so that {@code set} still takes plain JSON. */
    static Object write(Conversion<?, ?> conversion, Object value, Place place) {
        return conversion.type().isInstance(value) ? call(conversion, false, value, place) : value;
    }

    private static Object call(Conversion<?, ?> conversion, boolean reading, Object value, Place place) {
        Converter<Object, Object> converter = (Converter<Object, Object>) conversion.converter();
        try {
            return requireNonNull(reading ? converter.read(value) : converter.write(value), "it returned null");
        } catch (RuntimeException e) {
            // The cause's message may hold the value, which may be a secret.
            throw place.fault(
                    converter.getClass().getName() + " could not " + (reading ? "read" : "write") + " the value", e);
        }
    }
}
