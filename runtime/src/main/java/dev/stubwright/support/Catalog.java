package dev.stubwright.support;

import dev.stubwright.Schema;
import dev.stubwright.description.Description;
import dev.stubwright.internal.api.Api;
import dev.stubwright.internal.decode.BodyReader;
import dev.stubwright.internal.schema.Tables;
import dev.stubwright.internal.validate.ResponseCheck;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The descriptor tables of one generated client. Thread-safe. */
public final class Catalog {
    /** The newest version of the contract that this runtime knows. It also runs code generated for every older one. */
    public static final int FORMAT = 2;

    private final Tables tables;
    private volatile @Nullable Api api;

    /** Where the tables come from. */
    @FunctionalInterface
    public interface Source {
        /** The table with this key, or null. */
        @Nullable
        Table find(String key);
    }

    /** A source of format 2. It is serialized with a model, and leads back to the catalog that reads it. */
    public interface Home extends Source, Serializable {
        /** The one catalog of these tables. */
        Catalog catalog();

        /** The converter whose class has this qualified name, or null. */
        default @Nullable Conversion<?, ?> conversion(String key) {
            return null;
        }

        /** The catalog of the client whose models are in this package, if some are shared with it; or null. */
        default @Nullable Catalog other(String key) {
            return null;
        }
    }

    private Catalog(Source source) {
        tables = new Tables(source, new ResponseCheck());
    }

    /**
     * Opens tables that were generated for a version of the contract. Nothing is loaded yet.
     *
     * @throws IllegalStateException if this runtime is too old for that version
     */
    public static Catalog of(int format, Source source) {
        if (format < 1 || format > FORMAT) {
            throw new IllegalStateException("This client was generated for format " + format + " of stubwright-runtime,"
                    + " but the runtime on the class path reads formats up to " + FORMAT
                    + ". Use a stubwright-runtime at least as new as the stubwright-processor.");
        }
        return new Catalog(source);
    }

    /** The schema with this key, typed as the generated code declares it. */
    @SuppressWarnings("unchecked")
    public <T> Schema<T> schema(String key) {
        return (Schema<T>) tables.schema(key);
    }

    /** The same, for the model class of a schema that has a converter: it gives the model itself. */
    @SuppressWarnings("unchecked")
    public <T> Schema<T> unconverted(String key) {
        return (Schema<T>) tables.schema(key).unconverted();
    }

    /** Everything that the tables describe. */
    public Description description() {
        Api known = api;
        if (known == null) {
            known = new Api(tables);
            api = known;
        }
        return known;
    }

    /** Reads the received body of a webhook or callback, typed as the generated code declares it. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T> T receive(String operation, @Nullable String contentType, byte[] body) {
        return (T) BodyReader.received(((Api) description()).incoming(operation), contentType, body);
    }
}
