package dev.stubwright.support;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A constant of a generated enum. */
public interface WireEnum {
    /** The value on the wire; null for {@code UNRECOGNIZED}. */
    @JsonValue
    @Nullable
    Object value();

    /** For generated code: the constant with a value, else the last one. */
    static <E extends WireEnum> E find(E[] constants, Object value) {
        for (E constant : constants) {
            Object own = constant.value();
            if ((own instanceof BigDecimal number && value instanceof BigDecimal other)
                    ? number.compareTo(other) == 0
                    : Objects.equals(own, value)) {
                return constant;
            }
        }
        return constants[constants.length - 1];
    }
}
