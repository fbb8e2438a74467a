package dev.stubwright.processor.java;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Shape;
import dev.stubwright.processor.api.schema.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes each model that extends one other by {@code allOf} a subtype of it. */
final class Subtypes {
    /** The compiler gives each setter a bridge for every level above it, so the work grows with the cube of this. */
    private static final int MAX_LEVELS = 24;

    private Subtypes() {}

    /** Returns the concrete forms that parents need, which are not named yet. */
    static List<ModelType> link(ModelTypes models) {
        Map<ModelType, ModelType> parents = new LinkedHashMap<>();
        for (ModelType type : models.all()) {
            ModelType parent = type.shape.isEnum() ? null : parentOf(type, models);
            if (parent != null
                    && fieldsOf(type).keySet().containsAll(fieldsOf(parent).keySet())) {
                parents.put(type, parent);
            }
        }
        parents.forEach((type, parent) -> type.parent = isOwnAncestor(type, parents) ? null : parent);
        List<ModelType> tooDeep = parents.keySet().stream()
                .filter(type ->
                        type.schema().member() == null && type.ancestors().size() >= MAX_LEVELS)
                .toList();
        tooDeep.forEach(type -> type.parent = null);
        detachOpenUnions(models);
        List<ModelType> bases = new ArrayList<>();
        for (ModelType type : models.all()) {
            ModelType parent = type.parent;
            if (parent == null) {
                continue;
            }
            if (parent.shape.kind() == Kind.OBJECT && parent.base == null) {
                parent.base = new ModelType(parent.shape);
                parent.base.parent = parent;
                parent.children.add(parent.base);
                bases.add(parent.base);
            } else if (type.schema().isBase()) {
                parent.base = type;
            }
            parent.children.add(type);
        }
        return bases;
    }

    private static @Nullable ModelType parentOf(ModelType type, ModelTypes models) {
        SchemaNode schema = type.schema();
        if (schema.member() != null) {
            return type.shape.kind() == Kind.OBJECT ? unionAround(schema, models) : null;
        }
        List<Shape> extended = schema.extended();
        if (extended.size() > 1) {
            // Beside the base of a hierarchy, the others only lend their properties.
            extended = extended.stream()
                    .filter(shape -> shape.owner().hasDiscriminator())
                    .toList();
        }
        ModelType parent = extended.size() == 1 ? models.find(extended.get(0)) : null;
        boolean choice = parent != null && parent.shape.kind() == Kind.UNION && baseOf(parent.shape) == null;
        return choice && type.shape.kind() == Kind.UNION ? null : parent;
    }

    /** The union that a variant was made for, to hold the union's own properties. */
    private static @Nullable ModelType unionAround(SchemaNode variant, ModelTypes models) {
        Site site = variant.site();
        if (site == null || !site.parent().isShaped()) {
            return null;
        }
        ModelType union = models.find(site.parent().shape());
        return union != null || site.parent().member() == null ? union : unionAround(site.parent(), models);
    }

    private static boolean isOwnAncestor(ModelType type, Map<ModelType, ModelType> parents) {
        Set<ModelType> seen = new HashSet<>();
        ModelType above = parents.get(type);
        while (above != null && seen.add(above)) {
            above = parents.get(above);
        }
        return seen.contains(type);
    }

    /** A union can promise its parent's methods only if each of its variants descends from it. */
    private static void detachOpenUnions(ModelTypes models) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (ModelType union : models.all()) {
                if (union.shape.kind() == Kind.UNION && union.closed && !isClosed(union, models)) {
                    union.closed = false;
                    union.parent = null;
                    changed = true;
                }
            }
        }
    }

    private static boolean isClosed(ModelType union, ModelTypes models) {
        return union.shape.leaves().stream()
                .map(leaf -> models.find(leaf.shape()))
                .allMatch(leaf -> leaf != null && leaf.ancestors().contains(union));
    }

    /** The properties that a type passes on. */
    static Map<String, SchemaNode> fieldsOf(ModelType type) {
        return holderOfFields(type).shape().kind() == Kind.OBJECT
                ? holderOfFields(type).shape().fields()
                : type.shape.ownProperties();
    }

    /** The schema of a type, or that of its concrete form if it is the base of a hierarchy. */
    static SchemaNode holderOfFields(ModelType type) {
        return Objects.requireNonNullElse(baseOf(type.shape), type.schema());
    }

    private static @Nullable SchemaNode baseOf(Shape union) {
        SchemaNode first = union.variants().isEmpty() ? null : union.variants().get(0);
        return first != null && first.isBase() ? first : null;
    }
}
