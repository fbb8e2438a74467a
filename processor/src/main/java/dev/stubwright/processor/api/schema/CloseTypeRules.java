package dev.stubwright.processor.api.schema;

import dev.stubwright.internal.format.JdkType;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.TimeSpelling;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Edition 2's rules for types. */
final class CloseTypeRules extends TypeRules {
    private static final Set<String> NUMBER_FORMATS = Set.of(
            "int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64", "float", "double", "decimal");

    /** How .NET starts the pattern of a number that may be quoted. */
    private static final String QUOTED_NUMBER = "^-?(?:0|[1-9]\\d*)";

    @Override
    void rewrite(SchemaNode schema) {
        Object format = schema.annotations.get("format");
        if (schema.types.equals(List.of("object"))
                && ("file".equals(format) || "binary".equals(format))
                && schema.byName("properties").isEmpty()) {
            schema.types = List.of("string");
            schema.annotations.put("format", "binary");
        }
        Enums.retypeWords(schema);
        Blanks.remove(schema);
    }

    @Override
    void complete(SchemaNode schema) {
        Enums.open(schema);
        SchemaNode unevaluated = schema.one("unevaluatedProperties");
        if (unevaluated != null && unevaluated.source.size() > 0) {
            schema.unevaluated = unevaluated;
        }
    }

    @Override
    List<String> typesOf(Conjunction schema) {
        List<String> types = schema.types();
        boolean quotable = types.size() == 2
                && types.contains("string")
                && (types.contains("integer") || types.contains("number"))
                && (NUMBER_FORMATS.contains(schema.text("format"))
                        || schema.parts.stream()
                                .anyMatch(part -> part.assertions.get("pattern") instanceof String pattern
                                        && pattern.startsWith(QUOTED_NUMBER)));
        return quotable ? List.of(types.contains("integer") ? "integer" : "number") : types;
    }

    @Override
    @Nullable
    JdkType jdkTypeOf(String type, Conjunction schema) {
        String format = schema.text("format");
        if (TimeSpelling.of(format) == TimeSpelling.UNIX_TIME && !type.equals("boolean")) {
            return JdkType.INSTANT;
        }
        if (!type.equals("string")) {
            return type.equals("integer") && format.equals("uint64") ? JdkType.BIG_INTEGER : null;
        }
        Kind kind = Formats.kindOf(type, schema);
        if (kind != Kind.STRING) {
            return kind == Kind.BASE64_URL ? JdkType.UNPADDED_BYTES : null;
        }
        return switch (format) {
            case "int32" -> JdkType.INTEGER;
            case "int64", "uint32" -> JdkType.LONG;
            case "uint64" -> JdkType.BIG_INTEGER;
            case "decimal", "decimal128" -> JdkType.BIG_DECIMAL;
            case "duration" -> JdkType.DURATION;
            case "time" -> JdkType.OFFSET_TIME;
            case "time-local", "local-time", "partial-time" -> JdkType.LOCAL_TIME;
            case "date-time-local", "local-date-time" -> JdkType.LOCAL_DATE_TIME;
            case "date-local", "local-date" -> JdkType.LOCAL_DATE;
            default -> TimeSpelling.of(format) == TimeSpelling.HTTP_DATE ? JdkType.OFFSET_DATE_TIME : null;
        };
    }

    @Override
    boolean opensEnums() {
        return true;
    }

    /** A value may be several members of an {@code anyOf} at once, and members that add no property are no types. */
    @Override
    boolean joins(Conjunction schema, SchemaNode choice) {
        Set<String> own = schema.declarers().keySet();
        List<Conjunction> members =
                Choices.membersOf(choice).stream().map(SchemaNode::conjunction).toList();
        if (own.isEmpty()
                || !schema.types().equals(List.of("object"))
                || schema.discriminating() != null
                || !members.stream().allMatch(member -> List.of("object").containsAll(member.types()))) {
            return false;
        }
        boolean standAlone = members.stream()
                .allMatch(member ->
                        member.includesNamed() && member.declarers().keySet().containsAll(own));
        boolean tagged = members.stream().allMatch(CloseTypeRules::hasTag);
        boolean addNothing = members.stream()
                .allMatch(member -> own.containsAll(member.declarers().keySet())
                        && Choices.of(member).isEmpty());
        return !standAlone && (addNothing || (!tagged && !choice.applied.containsKey("oneOf")));
    }

    private static boolean hasTag(Conjunction member) {
        return member.discriminating() != null
                || member.parts.stream()
                        .flatMap(part -> part.byName("properties").values().stream())
                        .anyMatch(property -> property.conjunction().values().size() == 1);
    }

    @Override
    boolean keepsOwnProperties() {
        return true;
    }

    @Override
    boolean findsTwins() {
        return true;
    }

    @Override
    public boolean typesHiddenErrors() {
        return true;
    }
}
