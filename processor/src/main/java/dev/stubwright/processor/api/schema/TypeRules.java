package dev.stubwright.processor.api.schema;

import dev.stubwright.internal.format.JdkType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An edition's rules for what type a schema has. These are edition 1's, which take each schema at its word. */
public class TypeRules {
    public static final TypeRules LITERAL = new TypeRules();

    TypeRules() {}

    /** Edition 2's, which go by what the author meant. */
    public static TypeRules close() {
        return new CloseTypeRules();
    }

    /** Rewrites a schema as it was read, before anything is derived from it. */
    void rewrite(SchemaNode schema) {}

    /** Completes a schema once its listed values are read. */
    void complete(SchemaNode schema) {}

    /** The JSON types that Java tells apart. */
    List<String> typesOf(Conjunction schema) {
        return schema.types();
    }

    /** The type of a scalar, if it is not its kind's. */
    @Nullable
    JdkType jdkTypeOf(String type, Conjunction schema) {
        return null;
    }

    /** Whether a choice between listed strings and any string is an enum. */
    boolean opensEnums() {
        return false;
    }

    /** Whether a schema with a choice is one class, with the properties of all alternatives. */
    boolean joins(Conjunction schema, SchemaNode choice) {
        return false;
    }

    /** Whether the properties that are written beside a choice stay on its union. */
    boolean keepsOwnProperties() {
        return false;
    }

    /** Whether an inline schema that repeats another has that one's type. */
    boolean findsTwins() {
        return false;
    }

    /** Whether an error that is declared only under a download's media types has its model as JSON. */
    public boolean typesHiddenErrors() {
        return false;
    }
}
