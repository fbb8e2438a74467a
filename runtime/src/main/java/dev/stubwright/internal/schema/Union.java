package dev.stubwright.internal.schema;

import dev.stubwright.Schema;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A union's variants, with nested unions opened up, and its discriminator. */
public final class Union {
    /** The variants as declared; some may be unions. */
    public final List<Descriptor> variants;

    /** The innermost variants, depth first, each once. */
    public final List<Descriptor> leaves = new ArrayList<>();

    /** The discriminator's property. */
    public final @Nullable String property;

    final @Nullable Descriptor fallback;
    private final boolean unmapped;

    private final Map<String, List<Descriptor>> mapping;
    private final IdentityHashMap<ValueShape, Descriptor> leavesByShape = new IdentityHashMap<>();
    private final List<Descriptor> wrapped = new ArrayList<>();
    private final @Nullable Descriptor onlyObject;
    private final @Nullable Descriptor onlyArray;

    Union(Descriptor owner) {
        variants = owner.typing().variants;
        Typing.Tagging tagging = owner.typing().tagging;
        property = tagging == null ? null : tagging.property();
        mapping = tagging == null ? Map.of() : tagging.mapping();
        fallback = tagging == null ? null : tagging.fallback();
        unmapped = tagging != null && tagging.unmapped();
        Set<Descriptor> opened = new HashSet<>(Set.of(owner));
        boolean discriminated = collect(owner, opened);
        onlyObject = discriminated ? null : only(Schema.Type.OBJECT);
        onlyArray = only(Schema.Type.ARRAY);
    }

    /** Gathers the leaves, and tells whether a discriminator stands anywhere on the way. */
    private boolean collect(Descriptor union, Set<Descriptor> opened) {
        boolean discriminated = union.isDiscriminated();
        for (Descriptor variant : union.typing().variants) {
            ValueShape shape = variant.shape();
            if (shape.kind == Kind.UNION) {
                discriminated |= opened.add(shape.owner()) && collect(shape.owner(), opened);
            } else if (leavesByShape.putIfAbsent(shape, variant) == null) {
                leaves.add(variant);
                if (shape.kind != Kind.OBJECT) {
                    wrapped.add(variant);
                }
            }
        }
        return discriminated;
    }

    private @Nullable Descriptor only(Schema.Type type) {
        Descriptor only = null;
        for (Descriptor leaf : leaves) {
            if (leaf.type() == type || leaf.type() == Schema.Type.ANY) {
                if (only != null || hasTag(leaf.shape())) {
                    return null;
                }
                only = leaf;
            }
        }
        return only;
    }

    private static boolean hasTag(ValueShape shape) {
        for (Field field : shape.fields) {
            if (field.schema.allowed().size() == 1) {
                return true;
            }
        }
        return false;
    }

    /** The variant that any object, or any array, must be, if its content cannot matter. */
    public @Nullable Descriptor onlyCandidate(boolean object) {
        return object ? onlyObject : onlyArray;
    }

    public boolean includes(ValueShape leaf) {
        return leavesByShape.containsKey(leaf);
    }

    /** The leaf that a container was bound to. */
    public @Nullable Descriptor leafOf(Object value) {
        if (value instanceof JsonObject object) {
            return leavesByShape.get(object.shape);
        }
        return value instanceof JsonArray array ? leavesByShape.get(array.shape) : null;
    }

    /** The variants that an object's discriminator names; more than one where variants share a value. */
    public List<Descriptor> named(JsonObject object) {
        Object value = property == null ? null : object.get(property);
        boolean scalar = value != null && !JsonTrees.isContainer(value) && !(value instanceof JsonNull);
        List<Descriptor> named = scalar ? mapping.get(String.valueOf(value)) : null;
        if (named != null) {
            return named;
        }
        return fallback == null ? List.of() : List.of(fallback);
    }

    /** The discriminator's value that names objects of this shape. */
    public @Nullable String valueFor(ValueShape shape) {
        for (Map.Entry<String, List<Descriptor>> entry : mapping.entrySet()) {
            for (Descriptor variant : entry.getValue()) {
                if (variant.shape() == shape || passesDown(variant.shape(), entry.getKey(), shape)) {
                    return entry.getKey();
                }
            }
        }
        return null;
    }

    /** A variant that is a union on another property has one value here for all of its own variants. */
    private boolean passesDown(ValueShape variant, String value, ValueShape leaf) {
        String other = variant.kind == Kind.UNION ? variant.union().property : null;
        if (property == null
                || other == null
                || other.equals(property)
                || !variant.union().includes(leaf)) {
            return false;
        }
        Map<Object, Integer> allowed = leaf.member(property).allowed();
        return allowed.isEmpty() || allowed.containsKey(value);
    }

    /** A variant may belong to several unions, so the one that it is sent as supplies the discriminator of each level. */
    JsonObject tagged(JsonObject object, Set<Union> asked) {
        if (leafOf(object) == null || !asked.add(this)) {
            return object;
        }
        ValueShape shape = ValueShape.of(object);
        String value = valueFor(shape);
        JsonObject tagged = object;
        if (property != null && value != null && object.get(property) == null) {
            Map<String, Object> members = new LinkedHashMap<>(object.members());
            members.put(property, Scalars.parse(value, shape.member(property)));
            tagged = (JsonObject) Binder.outgoing()
                    .bind(JsonObject.untyped(members).removing(object.removals), shape.owner(), object.place);
        }
        for (Descriptor variant : variants) {
            if (variant.shape().kind == Kind.UNION) {
                tagged = variant.shape().union().tagged(tagged, asked);
            }
        }
        return tagged;
    }

    /** Where the description has no mapping: the variants whose names an object's discriminator comes close to. */
    List<Descriptor> suggested(JsonObject object) {
        return unmapped && property != null && object.get(property) instanceof String value
                ? NearNames.near(value, mapping)
                : List.of();
    }

    /** The leaves that have no class of their own, in the order of the table's factories. */
    public List<Descriptor> wrapped() {
        return wrapped;
    }

    int wrapperIndex(Descriptor leaf) {
        return wrapped.indexOf(leavesByShape.get(leaf.shape()));
    }
}
