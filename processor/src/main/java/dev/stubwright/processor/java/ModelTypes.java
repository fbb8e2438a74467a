package dev.stubwright.processor.java;

import dev.stubwright.Payload;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Shape;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The model types of one client, and the Java type of any schema. */
final class ModelTypes {
    private final Map<Shape, ModelType> types = new LinkedHashMap<>();
    private final Set<Shape> reached = new HashSet<>();

    /** Makes a type for every class that the values of a schema reach. */
    void reach(SchemaNode root) {
        Deque<SchemaNode> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Shape shape = pending.remove().shape();
            if (!reached.add(shape)) {
                continue;
            }
            if (shape.isClass()) {
                types.put(shape, new ModelType(shape));
            }
            // A union within a union gives its variants, and needs no type unless something else uses it.
            pending.addAll(shape.kind() == Kind.UNION ? shape.leaves() : shape.reach());
        }
    }

    Collection<ModelType> all() {
        return types.values();
    }

    @Nullable
    ModelType find(Shape shape) {
        return types.get(shape);
    }

    TypeRef typeOf(@Nullable SchemaNode schema) {
        return typeOf(schema, new HashSet<>(2));
    }

    private TypeRef typeOf(@Nullable SchemaNode schema, Set<Shape> enclosing) {
        // Java has no name for a list or a map that holds itself.
        if (schema == null || !enclosing.add(schema.shape())) {
            return TypeRef.OBJECT;
        }
        Shape shape = schema.shape();
        ModelType model = types.get(shape);
        if (model != null) {
            return model.type();
        }
        return switch (shape.kind()) {
            case LIST -> TypeRef.of(List.class, typeOf(shape.inner(), enclosing));
            case MAP -> TypeRef.of(Map.class, scalar(Kind.STRING), typeOf(shape.inner(), enclosing));
            default -> scalar(shape.kind());
        };
    }

    static TypeRef scalar(Kind kind) {
        return switch (kind) {
            case BOOLEAN -> TypeRef.of(Boolean.class);
            case INT -> TypeRef.of(Integer.class);
            case LONG -> TypeRef.of(Long.class);
            case FLOAT -> TypeRef.of(Float.class);
            case DOUBLE -> TypeRef.of(Double.class);
            case DECIMAL -> TypeRef.of(BigDecimal.class);
            case STRING -> TypeRef.of(String.class);
            case DATE -> TypeRef.of(LocalDate.class);
            case DATE_TIME -> TypeRef.of(OffsetDateTime.class);
            case UUID -> TypeRef.of(UUID.class);
            case BASE64, BASE64_URL -> TypeRef.BYTES;
            case BINARY -> TypeRef.of(Payload.class);
            default -> TypeRef.OBJECT;
        };
    }
}
