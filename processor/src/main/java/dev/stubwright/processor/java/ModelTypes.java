package dev.stubwright.processor.java;

import dev.stubwright.Payload;
import dev.stubwright.internal.format.JdkType;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The model types of one client, and the Java type of any schema. */
final class ModelTypes {
    private final Map<Shape, ModelType> types = new LinkedHashMap<>();
    private final Set<Shape> reached = new LinkedHashSet<>();

    private final Map<String, TypeMapping> converters = new TreeMap<>();
    private final boolean marksNull;

    ModelTypes(List<TypeMapping> mappings, JavaRules rules) {
        this.marksNull = rules.has(JavaRules.Trait.NULL_MARKS);
        for (TypeMapping mapping : mappings) {
            if (mapping.converter() != null) {
                converters.put(mapping.converter().qualified(), mapping);
            }
        }
    }

    /** Makes a type for every class that the values of a schema reach. */
    void reach(SchemaNode root) {
        Deque<SchemaNode> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Shape shape = pending.remove().shape();
            if (!reached.add(shape)) {
                continue;
            }
            if (!shape.original().equals(shape)) {
                pending.add(shape.original().owner());
                continue;
            }
            if (shape.isClass()) {
                types.put(shape, new ModelType(shape));
            }
            // A union within a union gives its variants, and needs no type unless something else uses it.
            pending.addAll(shape.kind() == Kind.UNION ? shape.leaves() : shape.reach());
            pending.addAll(shape.ownProperties().values());
        }
    }

    /** The shapes that callers meet, in the order that they were reached. */
    Collection<Shape> reached() {
        return reached;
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

    /** The type of an item, a map's value or a whole body, where null stands for itself. */
    TypeRef elementOf(@Nullable SchemaNode schema) {
        return elementOf(schema, new HashSet<>(2));
    }

    private TypeRef elementOf(@Nullable SchemaNode schema, Set<Shape> enclosing) {
        TypeRef type = typeOf(schema, enclosing);
        return marksNull && (schema == null || schema.takesNull()) ? type.orNull() : type;
    }

    private TypeRef typeOf(@Nullable SchemaNode schema, Set<Shape> enclosing) {
        // Java has no name for a list or a map that holds itself.
        if (schema == null || !enclosing.add(schema.shape())) {
            return TypeRef.OBJECT;
        }
        TypeMapping mapping = mappingOf(schema.shape());
        return mapping != null ? mapping.as() : unconverted(schema.shape(), enclosing);
    }

    @Nullable
    TypeMapping mappingOf(Shape shape) {
        return shape.converter() == null ? null : converters.get(shape.converter());
    }

    /** The type that a shape would have with no converter. */
    TypeRef unconverted(Shape shape, Set<Shape> enclosing) {
        ModelType model = types.get(shape.original());
        if (model != null) {
            return model.type();
        }
        JdkType chosen = shape.jdkType();
        if (chosen != null) {
            return chosen == JdkType.UNPADDED_BYTES ? TypeRef.BYTES : TypeRef.of(chosen.javaClass);
        }
        return switch (shape.kind()) {
            case LIST -> TypeRef.of(List.class, elementOf(shape.inner(), enclosing));
            case MAP -> TypeRef.of(Map.class, scalar(Kind.STRING), elementOf(shape.inner(), enclosing));
            default -> scalar(shape.kind());
        };
    }

    /** The types that a setter takes: an open enum's also takes any string. */
    List<TypeRef> settable(SchemaNode schema) {
        Shape shape = schema.shape();
        boolean open = shape.isOpen() && shape.isEnum() && shape.kind() == Kind.STRING && shape.converter() == null;
        return open ? List.of(typeOf(schema), scalar(Kind.STRING)) : List.of(typeOf(schema));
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
