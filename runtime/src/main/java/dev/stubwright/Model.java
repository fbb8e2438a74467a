package dev.stubwright;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value of an object or union schema. It is immutable and keeps all the JSON that it was read from, whether or not
 * that fits the schema: a mismatch is a {@link DataException} from the accessor that asks for the value.
 *
 * <p>Two models are equal if their JSON is. {@code toString} hides passwords and {@code writeOnly} values.
 */
public interface Model {
    /** Whether the property is present, even as null. */
    boolean has(String name);

    /**
     * A property by its wire name, declared or not, with no conversion: an unmodifiable map or list, a {@code String},
     * {@code Boolean}, {@code Long}, {@code BigInteger} or {@code BigDecimal}. Null if it is absent or null.
     */
    @Nullable
    Object get(String name);

    /** The same JSON, read by another schema. */
    <T> T as(Schema<T> schema);

    /** Compact JSON, with nothing left out. */
    String toJson();

    /**
     * The properties as {@link #get} gives them, declared ones first.
     *
     * @throws DataException if this is a union's variant that holds no JSON object
     */
    Map<String, @Nullable Object> toMap();

    /** Every departure from the schema; empty if there is none. */
    List<Violation> validate();

    /** The schema that this value was read or built by. */
    Schema<?> descriptor();
}
