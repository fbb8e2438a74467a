package dev.stubwright.internal.validate;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Schema;
import dev.stubwright.Violation;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Keywords;
import dev.stubwright.internal.schema.Union;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks one tree against one schema, and applies the keywords that combine schemas. */
public final class Validator {
    /** In a request {@code readOnly} properties are not required; in a response, {@code writeOnly} ones. */
    final boolean request;

    private final Map<Map.Entry<Object, Descriptor>, Boolean> verdicts = new HashMap<>();
    private @Nullable Set<Violation> problems = new LinkedHashSet<>();

    /** The schemas that are being applied to one value, innermost first. */
    private record Applying(Descriptor schema, @Nullable Applying outer, Repeats repeats) {}

    /** Parts that include the same parts may reach one schema by exponentially many paths, all for the same value. */
    private static final class Repeats {
        private static final int TOLERATED = 1000;

        private final Map<List<Object>, Boolean> verdicts = new HashMap<>(0);
        private int count;
    }

    private Validator(boolean request) {
        this.request = request;
    }

    public static List<Violation> ofResponse(Object value, Descriptor schema) {
        return new Validator(false).run(value, schema);
    }

    public static List<Violation> ofRequest(Object value, Descriptor schema) {
        return new Validator(true).run(value, schema);
    }

    /** The first few problems, for a message. */
    public static String summary(List<Violation> problems) {
        int shown = Math.min(problems.size(), 5);
        return problems.subList(0, shown)
                + (shown < problems.size() ? " and " + (problems.size() - shown) + " more" : "");
    }

    private List<Violation> run(Object value, Descriptor schema) {
        try {
            check(value, schema, Place.ROOT);
        } catch (StackOverflowError e) {
            throw Place.ROOT.fault("The value nests too deeply to validate on this thread's stack");
        }
        return List.copyOf(requireNonNull(problems));
    }

    /** Reports a problem, unless a schema is only being tried. Always false. */
    boolean fail(Place place, String message) {
        if (problems != null) {
            problems.add(new Violation(place.pointer(), message));
        }
        return false;
    }

    /** Checks a member or an item. */
    boolean check(Object value, Descriptor schema, Place place) {
        if (problems != null || !JsonTrees.isContainer(value)) {
            return apply(value, schema, place, null, null);
        }
        // Without this, nested unions would try every path through them.
        Map.Entry<Object, Descriptor> visit = Map.entry(value, schema);
        Boolean verdict = verdicts.get(visit);
        if (verdict == null) {
            verdict = apply(value, schema, place, null, null);
            verdicts.put(visit, verdict);
        }
        return verdict;
    }

    boolean fits(Object value, Descriptor schema) {
        return tries(value, schema, null, null);
    }

    private boolean tries(Object value, Descriptor schema, @Nullable Applying outer, @Nullable Set<Object> evaluated) {
        Set<Violation> reported = problems;
        problems = null;
        Set<Object> own = evaluated == null ? null : new HashSet<>();
        boolean fits = apply(value, schema, Place.ROOT, outer, own);
        problems = reported;
        if (fits && evaluated != null) {
            evaluated.addAll(requireNonNull(own));
        }
        return fits;
    }

    /** {@code evaluated} gathers the member names or item indexes that were checked, if anyone asks. */
    private boolean apply(
            Object value, Descriptor schema, Place place, @Nullable Applying outer, @Nullable Set<Object> evaluated) {
        if (isApplying(outer, schema)) {
            return true;
        }
        Repeats repeats = outer == null ? new Repeats() : outer.repeats;
        Applying here = new Applying(schema, outer, repeats);
        // Within a cycle a verdict may depend on the path, so none is reused until that is needed.
        if (++repeats.count < Repeats.TOLERATED || evaluated != null) {
            return applyOnce(value, here, place, evaluated);
        }
        List<Object> key = List.of(schema, problems == null);
        Boolean verdict = repeats.verdicts.get(key);
        if (verdict == null) {
            verdict = applyOnce(value, here, place, null);
            repeats.verdicts.put(key, verdict);
        }
        return verdict;
    }

    private boolean applyOnce(Object value, Applying here, Place place, @Nullable Set<Object> evaluated) {
        Descriptor schema = here.schema;
        Keywords keywords = schema.keywords();
        if (schema.isNever()) {
            return fail(place, "is not allowed");
        }
        if (keywords.blank && "".equals(value)) {
            return true;
        }
        if (value instanceof JsonNull && keywords.nullable) {
            return ValueRules.checkEnum(this, value, keywords, place);
        }
        boolean closes = keywords.unevaluatedProperties != null || keywords.unevaluatedItems != null;
        Set<Object> own = closes ? new HashSet<>() : evaluated;
        boolean fits = ValueRules.check(this, value, keywords, place);
        if (value instanceof JsonObject object) {
            fits &= ContainerRules.checkObject(this, object, schema, place, own);
        } else if (value instanceof JsonArray array) {
            fits &= ContainerRules.checkArray(this, array, keywords, place, own);
        }
        if (!fits && problems == null) {
            return false;
        }
        fits &= combined(value, here, place, own);
        if (closes) {
            fits &= ContainerRules.checkUnevaluated(this, value, keywords, place, requireNonNull(own));
            if (evaluated != null) {
                evaluated.addAll(own);
            }
        }
        return fits;
    }

    private static boolean isApplying(@Nullable Applying innermost, Descriptor schema) {
        for (Applying applying = innermost; applying != null; applying = applying.outer) {
            if (applying.schema == schema) {
                return true;
            }
        }
        return false;
    }

    private boolean combined(Object value, Applying here, Place place, @Nullable Set<Object> evaluated) {
        Keywords keywords = here.schema.keywords();
        boolean fits = true;
        Descriptor like = here.schema.like();
        for (Descriptor part : keywords.allOf.isEmpty() && like != null ? List.of(like) : keywords.allOf) {
            fits &= apply(value, part, place, here, evaluated);
        }
        if (value instanceof JsonObject object) {
            for (Map.Entry<String, Descriptor> dependent : keywords.dependentSchemas.entrySet()) {
                if (object.get(dependent.getKey()) != null) {
                    fits &= apply(value, dependent.getValue(), place, here, evaluated);
                }
            }
        }
        if (value instanceof JsonObject object && here.schema.isDiscriminated()) {
            fits &= discriminated(object, here, place, evaluated);
        } else {
            boolean varied = alternatives(value, here, false, place, evaluated);
            varied &= alternatives(value, here, true, place, evaluated);
            if (varied && problems != null && !request && here.schema.type() == Schema.Type.UNION) {
                ChosenVariants.check(this, value, here.schema, place);
            }
            fits &= varied;
        }
        Descriptor forbidden = keywords.not;
        if (forbidden != null && tries(value, forbidden, here, null)) {
            fits = fail(place, "fits a schema that it must not fit");
        }
        Descriptor condition = keywords.condition;
        if (condition != null) {
            Descriptor branch = tries(value, condition, here, evaluated) ? keywords.then : keywords.otherwise;
            fits &= branch == null || apply(value, branch, place, here, evaluated);
        }
        return fits;
    }

    private boolean alternatives(
            Object value, Applying here, boolean exactlyOne, Place place, @Nullable Set<Object> evaluated) {
        List<Descriptor> members = exactlyOne ? here.schema.keywords().oneOf : here.schema.keywords().anyOf;
        int fitting = 0;
        for (Descriptor member : members) {
            if (isApplying(here.outer, member)) {
                // A variant that includes its own union has been chosen already.
                return true;
            }
            fitting += tries(value, member, here, evaluated) ? 1 : 0;
        }
        if (fitting == 0 && !members.isEmpty()) {
            return fail(place, "fits no variant of " + (exactlyOne ? "oneOf" : "anyOf"));
        }
        return fitting <= 1 || !exactlyOne || fail(place, "fits " + fitting + " variants of oneOf");
    }

    private boolean discriminated(JsonObject object, Applying here, Place place, @Nullable Set<Object> evaluated) {
        Union union = here.schema.shape().union();
        for (Applying outer = here.outer; outer != null; outer = outer.outer) {
            if (union.includes(outer.schema.shape())) {
                // A child is checking its base, which must not send the value back down.
                return true;
            }
        }
        List<Descriptor> named = union.named(object);
        if (named.isEmpty()) {
            return fail(place, "has no " + union.property + " that names a variant");
        }
        Descriptor chosen = named.get(0);
        for (Descriptor variant : named) {
            chosen = named.size() > 1 && tries(object, variant, here, null) ? variant : chosen;
        }
        return apply(object, chosen, place, here, evaluated);
    }
}
