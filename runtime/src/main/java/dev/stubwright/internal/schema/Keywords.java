package dev.stubwright.internal.schema;

import dev.stubwright.internal.format.Keys;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a schema asserts of its values, as JSON Schema 2020-12. The schemas that it applies are not loaded yet. */
public final class Keywords {
    public final List<String> types;

    /** This is the schema {@code false}. */
    public final boolean never;

    /** OpenAPI 3.0's mark, which lets null pass whatever else is asserted. */
    public final boolean nullable;

    /** The empty string passes whatever else is asserted, and stands for no value. */
    public final boolean blank;

    /** The values of {@code enum} or {@code const}; null if there is neither. */
    public final @Nullable List<Object> allowed;

    public final List<String> required;
    public final Bounds bounds;

    /** Empty if the schema states none of its own. */
    public final String format;

    public final List<Descriptor> allOf;
    public final List<Descriptor> anyOf;
    public final List<Descriptor> oneOf;
    public final @Nullable Descriptor not;
    public final @Nullable Descriptor condition;
    public final @Nullable Descriptor then;
    public final @Nullable Descriptor otherwise;

    public final Map<String, Descriptor> properties;
    public final Map<String, Descriptor> patternProperties;
    public final @Nullable Descriptor additionalProperties;
    public final @Nullable Descriptor unevaluatedProperties;
    public final @Nullable Descriptor propertyNames;
    public final Map<String, Descriptor> dependentSchemas;
    public final Map<String, List<String>> dependentRequired;

    public final List<Descriptor> prefixItems;
    public final @Nullable Descriptor items;
    public final @Nullable Descriptor contains;
    public final @Nullable Descriptor unevaluatedItems;

    Keywords(Tables tables, TableRow row) {
        types = row.texts(Keys.TYPE);
        never = row.flag(Keys.NEVER);
        nullable = row.flag(Keys.NULLABLE);
        blank = row.flag(Keys.BLANK);
        allowed = row.has(Keys.ENUM) ? row.list(Keys.ENUM) : null;
        required = row.texts(Keys.REQUIRED);
        bounds = new Bounds(row);
        format = row.text(Keys.FORMAT, "");
        allOf = tables.schemas(row, Keys.ALL_OF);
        anyOf = tables.schemas(row, Keys.ANY_OF);
        oneOf = tables.schemas(row, Keys.ONE_OF);
        not = tables.schemaIfAny(row.get(Keys.NOT));
        condition = tables.schemaIfAny(row.get(Keys.IF));
        then = tables.schemaIfAny(row.get(Keys.THEN));
        otherwise = tables.schemaIfAny(row.get(Keys.ELSE));
        properties = tables.schemasByName(row, Keys.PROPERTIES);
        patternProperties = tables.schemasByName(row, Keys.PATTERN_PROPERTIES);
        additionalProperties = tables.schemaIfAny(row.get(Keys.ADDITIONAL_PROPERTIES));
        unevaluatedProperties = tables.schemaIfAny(row.get(Keys.UNEVALUATED_PROPERTIES));
        propertyNames = tables.schemaIfAny(row.get(Keys.PROPERTY_NAMES));
        dependentSchemas = tables.schemasByName(row, Keys.DEPENDENT_SCHEMAS);
        dependentRequired = row.row(Keys.DEPENDENT_REQUIRED).textsByName();
        prefixItems = tables.schemas(row, Keys.PREFIX_ITEMS);
        items = tables.schemaIfAny(row.get(Keys.ITEMS));
        contains = tables.schemaIfAny(row.get(Keys.CONTAINS));
        unevaluatedItems = tables.schemaIfAny(row.get(Keys.UNEVALUATED_ITEMS));
    }

    /** The members of {@code oneOf}, else of {@code anyOf}. */
    public List<Descriptor> alternatives() {
        return oneOf.isEmpty() ? anyOf : oneOf;
    }
}
