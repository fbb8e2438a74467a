package dev.stubwright.internal.schema;

import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Picks the variant of a union that a value is. What it learns of nested values is remembered, so that all choices
 * in one tree take time in proportion to its size. Used by one thread, for one tree.
 */
public final class VariantChooser {
    /** One misfit outweighs any number of matches. */
    private static final long MISFIT = 1L << 32;

    private final boolean outgoing;
    private final Map<Map.Entry<Object, Descriptor>, Long> costs = new HashMap<>();

    public VariantChooser(boolean outgoing) {
        this.outgoing = outgoing;
    }

    private record Rank(Descriptor leaf, int missed, int met, int matched) {
        int against(Rank other) {
            if (missed != other.missed) {
                return other.missed - missed;
            }
            return met != other.met ? met - other.met : matched - other.matched;
        }
    }

    /** The innermost variant, or null if none fits. */
    public @Nullable Descriptor choose(ValueShape union, Object value) {
        return choose(union, value, null);
    }

    private @Nullable Descriptor choose(ValueShape shape, Object value, @Nullable List<ValueShape> enclosing) {
        Union union = shape.union();
        List<Descriptor> candidates = union.variants;
        boolean named = union.property != null && value instanceof JsonObject;
        if (named) {
            candidates = union.named((JsonObject) value);
            if (candidates.isEmpty()) {
                return guess(union, (JsonObject) value);
            }
        }
        Rank best = null;
        Descriptor first = null;
        for (Descriptor candidate : candidates) {
            Descriptor leaf =
                    candidate.shape().kind == Kind.UNION ? nested(shape, candidate, value, enclosing) : candidate;
            if (leaf == null || (named && candidates.size() == 1)) {
                first = first == null ? leaf : first;
                continue;
            }
            first = first == null && named ? leaf : first;
            Rank rank = rank(leaf, value);
            if (rank != null && (best == null || beats(rank, best, value))) {
                best = rank;
            }
        }
        return best == null ? first : best.leaf;
    }

    /** The one variant that the discriminator comes close to naming, if no other fits the properties better. */
    private @Nullable Descriptor guess(Union union, JsonObject object) {
        Descriptor guess = null;
        for (Descriptor variant : union.suggested(object)) {

            Descriptor leaf = variant.shape().kind == Kind.UNION ? ownForm(variant, object) : variant;
            Rank rank = leaf == null ? null : rank(leaf, object);
            if (rank != null && !isBeaten(rank, union, object)) {
                if (guess != null) {
                    return null;
                }
                guess = leaf;
            }
        }
        return guess;
    }

    /** What a variant that is itself a union stands for: the child that it names, else its own concrete form. */
    private static @Nullable Descriptor ownForm(Descriptor variant, JsonObject object) {
        Union inner = variant.shape().union();
        List<Descriptor> named = inner.named(object);
        Descriptor leaf = named.size() == 1 ? named.get(0) : inner.leaves.isEmpty() ? null : inner.leaves.get(0);
        boolean own = leaf != null && (named.size() == 1 || leaf.name().equals(variant.name()));
        return leaf != null && own && leaf.shape().kind == Kind.OBJECT ? leaf : null;
    }

    private boolean isBeaten(Rank rank, Union union, JsonObject object) {
        for (Descriptor leaf : union.leaves) {
            Rank other = rank(leaf, object);
            if (other != null && other.against(rank) > 0) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Descriptor nested(
            ValueShape outer, Descriptor inner, Object value, @Nullable List<ValueShape> enclosing) {
        // A union that was tried for this value has had its say, so cycles and diamonds cost nothing more.
        List<ValueShape> tried = enclosing == null ? new ArrayList<>(List.of(outer)) : enclosing;
        if (tried.contains(inner.shape())) {
            return null;
        }
        tried.add(inner.shape());
        return choose(inner.shape(), value, tried);
    }

    private boolean beats(Rank rank, Rank best, Object value) {
        int order = rank.against(best);
        return order != 0 ? order > 0 : cost(value, rank.leaf) < cost(value, best.leaf);
    }

    /** Null if the variant is out. */
    private @Nullable Rank rank(Descriptor leaf, Object value) {
        ValueShape shape = leaf.shape();
        if (!shape.admits(value) || leaf.isNever()) {
            return null;
        }
        int own = enumFit(leaf, value);
        int missed = own < 0 ? 1 : 0;
        int met = own > 0 ? 1 : 0;
        int matched = 0;
        if (value instanceof JsonObject object) {
            for (Field field : shape.fields) {
                Object member = object.get(field.name);
                if (member != null) {
                    matched++;
                    int fit = enumFit(field.schema, member);
                    if (fit < 0 && field.schema.allowed().size() == 1) {
                        return null;
                    }
                    missed += fit < 0 ? 1 : 0;
                    met += fit > 0 ? 1 : 0;
                }
            }
            missed += missing(leaf, object);
        }
        return new Rank(leaf, missed, met, matched);
    }

    /** Positive if the value is one of the schema's, negative if it is not, zero if the schema lists none. */
    private static int enumFit(Descriptor schema, Object value) {
        Map<Object, Integer> allowed = schema.allowed();
        if (allowed.isEmpty() || (value instanceof JsonNull && schema.nullable())) {
            return 0;
        }
        return allowed.containsKey(JsonTrees.key(value)) ? 1 : -1;
    }

    private int missing(Descriptor schema, JsonObject object) {
        ValueShape shape = schema.shape();
        int missing = 0;
        for (String name : schema.requiredNames()) {
            if (object.get(name) == null) {
                Field field = shape.field(name);
                boolean excused = field != null && (outgoing ? field.readOnly() : field.writeOnly());
                missing += excused ? 0 : 1;
            }
        }
        return missing;
    }

    /** How badly a value fits, at any depth: misfits count for, and declared properties that are present against. */
    private long cost(Object value, Descriptor schema) {
        if (!JsonTrees.isContainer(value)) {
            return measure(value, schema);
        }
        Map.Entry<Object, Descriptor> visit = Map.entry(value, schema);
        Long known = costs.get(visit);
        if (known == null) {
            known = measure(value, schema);
            costs.put(visit, known);
        }
        return known;
    }

    private long measure(Object value, Descriptor schema) {
        if (value instanceof JsonNull) {
            return schema.nullable() ? 0 : MISFIT;
        }
        ValueShape shape = schema.shape();
        if (shape.kind == Kind.UNION) {
            Descriptor leaf = choose(shape, value);
            return leaf == null ? MISFIT : cost(value, leaf);
        }
        if (!shape.admits(value) || schema.isNever()) {
            return MISFIT;
        }
        int listed = enumFit(schema, value);
        long cost = listed < 0 ? MISFIT : -listed;
        if (shape.kind == Kind.ANY) {
            return cost;
        }
        if (value instanceof JsonObject object) {
            cost += missing(schema, object) * MISFIT;
            for (Map.Entry<String, Object> member : object.members().entrySet()) {
                cost += cost(member.getValue(), shape.member(member.getKey()));
                cost -= shape.field(member.getKey()) == null ? 0 : 1;
            }
        } else if (value instanceof JsonArray array) {
            for (Object item : array.items) {
                cost += cost(item, shape.item());
            }
        } else if (Scalars.typed(value, shape.kind) == null) {
            cost += MISFIT;
        }
        return cost;
    }
}
