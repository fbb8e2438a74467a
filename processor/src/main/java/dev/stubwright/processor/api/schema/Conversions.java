package dev.stubwright.processor.api.schema;

import dev.stubwright.internal.format.JdkType;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.TimeSpelling;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives shapes the Java types that the edition or the user chose for them. */
final class Conversions {
    /** What sets a schema's Java type apart from that of another with the same layout. */
    private record Wish(@Nullable JdkType edition, @Nullable TypeChoice user) {}

    private final TypeRules rules;
    private final Diagnostics diagnostics;
    private final Map<String, TypeChoice> byFormat = new HashMap<>();
    private final Map<SchemaNode, TypeChoice> bySchema = new HashMap<>();
    private final Set<TypeChoice> unused = new LinkedHashSet<>();
    private final Set<String> formats = new TreeSet<>();

    Conversions(
            TypeRules rules, List<TypeChoice> choices, Map<String, SchemaNode> components, Diagnostics diagnostics) {
        this.rules = rules;
        this.diagnostics = diagnostics;
        for (TypeChoice choice : choices) {
            SchemaNode schema = components.get(choice.schema());
            if (!choice.format().isEmpty()) {
                unused.add(choice);
                once(choice, byFormat.put(choice.format(), choice));
            } else if (schema == null) {
                refuse(
                        choice,
                        "matches nothing: this client has no such component."
                                + Spelling.hint(choice.schema(), components.keySet()));
            } else if (!choice.schema().equals(schema.name)) {
                refuse(
                        choice,
                        "names a bare reference to " + schema.name
                                + ", which is no type of its own. Name that schema.");
            } else {
                once(choice, bySchema.put(schema, choice));
            }
        }
    }

    private void once(TypeChoice choice, @Nullable TypeChoice earlier) {
        if (earlier != null) {
            unused.remove(earlier);
            refuse(choice, "stands twice.");
        }
    }

    /** Whether a schema that only constrains another may also have its Java type. */
    boolean agree(SchemaNode schema, SchemaNode target) {
        return wishOf(schema).equals(wishOf(target));
    }

    private Wish wishOf(SchemaNode schema) {
        Conjunction all = schema.conjunction();
        List<String> types = rules.typesOf(all);
        boolean listed = all.values().size() > 1 || !all.offered().isEmpty();
        TypeChoice user = listed ? null : byFormat.get(all.text("format"));
        for (SchemaNode part : bySchema.isEmpty() ? List.<SchemaNode>of() : all.parts) {
            user = bySchema.getOrDefault(part, user);
        }
        return new Wish(listed || types.size() != 1 ? null : rules.jdkTypeOf(types.get(0), all), user);
    }

    void apply(Shape shape) {
        Wish wish = wishOf(shape.owner);
        shape.jdkType = shape.isClass() ? null : wish.edition;
        formats.add(shape.owner.conjunction().text("format"));
        TypeChoice choice = wish.user;
        // A class that extends a chosen one is a type of its own, which the converter does not know.
        boolean inherited = choice != null && choice.format().isEmpty() && !bySchema.containsKey(shape.owner);
        boolean base = shape.owner.concrete && shape.kind == Kind.OBJECT;
        if (choice == null || base || (inherited && (shape.isClass() || shape.inner != null))) {
            return;
        }
        unused.remove(choice);
        if (choice.converter() != null) {
            shape.converter = choice.converter();
        } else {
            chooseJdkType(shape, choice);
        }
    }

    private void chooseJdkType(Shape shape, TypeChoice choice) {
        List<JdkType> fitting =
                Stream.of(JdkType.values()).filter(type -> fits(type, shape)).toList();
        shape.jdkType = fitting.stream()
                .filter(type -> type.javaClass.getName().equals(choice.className()))
                .findFirst()
                .orElse(null);
        if (shape.jdkType == null) {
            String known =
                    fitting.stream().map(type -> type.javaClass.getSimpleName()).collect(Collectors.joining(", "));
            refuse(
                    choice,
                    "needs a converter to make a " + choice.className() + " of " + shape.kind.expectation + "."
                            + (known.isEmpty() ? "" : " These need none: " + known + "."));
        }
    }

    private static boolean fits(JdkType type, Shape shape) {
        boolean seconds = TimeSpelling.of(shape.owner.conjunction().text("format")) == TimeSpelling.UNIX_TIME;
        return switch (shape.kind) {
            case INT, LONG, FLOAT, DOUBLE, DECIMAL ->
                type.isNumber() || type == JdkType.STRING || (seconds && type.isMoment());
            case STRING -> type != JdkType.UNPADDED_BYTES;
            case DATE -> type == JdkType.STRING || type == JdkType.LOCAL_DATE;
            case DATE_TIME -> type == JdkType.STRING || type == JdkType.LOCAL_DATE_TIME || type.isMoment();
            case UUID -> type == JdkType.STRING || type == JdkType.UUID;
            case BASE64, BASE64_URL -> type == JdkType.STRING;
            default -> false;
        };
    }

    /** Reports the choices that no shape has met. */
    void finish() {
        for (TypeChoice choice : unused) {
            refuse(
                    choice,
                    "matches nothing: no schema of this client has that format, enums aside."
                            + (formats.contains(choice.format()) ? "" : Spelling.hint(choice.format(), formats)));
        }
    }

    private void refuse(TypeChoice choice, String why) {
        diagnostics.report(Rule.INVALID_OPTION, choice + " " + why);
    }
}
