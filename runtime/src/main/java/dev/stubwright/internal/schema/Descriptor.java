package dev.stubwright.internal.schema;

import dev.stubwright.Schema;
import dev.stubwright.Violation;
import dev.stubwright.description.Property;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonNull;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.validate.Validator;
import dev.stubwright.support.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A schema, loaded from its table on first use. Creating one loads nothing, so static initialisers form no cycles. */
public final class Descriptor implements Schema<Object> {
    public static final Descriptor ANY =
            new Descriptor(new Tables(key -> null), null, TableRow.of(JsonObject.untyped(Map.of("takesNull", true))));

    final Tables tables;

    private final @Nullable String key;
    private final TableRow inline;
    private volatile @Nullable Keywords keywords;
    private volatile @Nullable ValueShape shape;
    private volatile @Nullable Map<Object, Integer> allowed;
    private volatile @Nullable List<String> requiredNames;

    Descriptor(Tables tables, @Nullable String key, TableRow inline) {
        this.tables = tables;
        this.key = key;
        this.inline = inline;
    }

    public Keywords keywords() {
        Keywords known = keywords;
        return known == null ? loadKeywords() : known;
    }

    public ValueShape shape() {
        ValueShape known = shape;
        return known == null ? loadShape() : known;
    }

    private Keywords loadKeywords() {
        // Fetching a table may initialise a generated class, so it happens outside the lock.
        Table table = key == null ? null : tables.table(key);
        Keywords loaded = new Keywords(tables, table == null ? inline : TableRow.of(Tables.parse(table)), table);
        synchronized (this) {
            if (keywords == null) {
                keywords = loaded;
            }
            return keywords;
        }
    }

    private ValueShape loadShape() {
        Descriptor like = keywords().schema("like");
        ValueShape loaded =
                like != null ? like.shape() : this == ANY ? ValueShape.ANY : new ValueShape(this, keywords());
        synchronized (this) {
            if (shape == null) {
                shape = loaded;
            }
            return shape;
        }
    }

    /** The schema whose shape this one borrows. */
    public @Nullable Descriptor like() {
        return keywords().schema("like");
    }

    /** A keyword of this schema, else of the one whose shape it borrows. */
    public @Nullable Object annotation(String keyword) {
        for (Descriptor schema = this; schema != null; schema = schema.like()) {
            Object value = schema.keywords().row.get(keyword);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    public boolean isReadOnly() {
        return Boolean.TRUE.equals(annotation("readOnly"));
    }

    public boolean isWriteOnly() {
        return Boolean.TRUE.equals(annotation("writeOnly"));
    }

    public boolean isSecret() {
        return isWriteOnly() || "password".equals(annotation("format"));
    }

    /** Whether this is the schema {@code false}. */
    public boolean isNever() {
        return keywords().row.flag("never");
    }

    /** The values of {@code enum} or {@code const}, null aside. */
    public List<Object> values() {
        for (Descriptor schema = this; schema != null; schema = schema.like()) {
            Keywords own = schema.keywords();
            String keyword = own.firstOf("values", "enum");
            if (own.row.has(keyword)) {
                List<Object> values = new ArrayList<>(own.row.list(keyword));
                values.removeAll(List.of(JsonNull.NULL));
                return values;
            }
        }
        return List.of();
    }

    /** The names that an object must have; a schema may require more than the one whose shape it borrows. */
    List<String> requiredNames() {
        List<String> known = requiredNames;
        if (known == null) {
            TableRow row = keywords().row;
            known = row.has("requiredFields") ? row.texts("requiredFields") : shape().required;
            requiredNames = known;
        }
        return known;
    }

    /** The position of each of {@link #values}, by its {@link JsonTrees#key}. */
    Map<Object, Integer> allowed() {
        Map<Object, Integer> known = allowed;
        if (known == null) {
            known = new HashMap<>();
            List<Object> values = values();
            for (int i = 0; i < values.size(); i++) {
                known.putIfAbsent(JsonTrees.key(values.get(i)), i);
            }
            allowed = known;
        }
        return known;
    }

    @Override
    public Object fromJson(String json) {
        return TypedViews.required(JsonReader.DEFAULT.read(json, this), this, Place.ROOT);
    }

    @Override
    public Object fromJson(byte[] json) {
        return TypedViews.required(JsonReader.DEFAULT.read(json, this), this, Place.ROOT);
    }

    @Override
    public Object from(Object value) {
        return TypedViews.required(tree(value), this, Place.ROOT);
    }

    private Object tree(@Nullable Object value) {
        return Binder.incoming().accept(value, this, Place.ROOT);
    }

    @Override
    public String toJson(@Nullable Object value) {
        return JsonWriter.text(tree(value));
    }

    @Override
    public @Nullable Object toPlain(@Nullable Object value) {
        return JsonTrees.plain(tree(value));
    }

    @Override
    public List<Violation> validate(@Nullable Object value) {
        return Validator.ofResponse(tree(value), this);
    }

    @Override
    public Optional<String> name() {
        return Optional.ofNullable((String) annotation("name"));
    }

    @Override
    public Type type() {
        return shape().kind.type;
    }

    @Override
    public boolean nullable() {
        return keywords().nullable;
    }

    @Override
    public Optional<String> format() {
        return Optional.ofNullable((String) annotation("format"));
    }

    @Override
    public Optional<String> description() {
        return Optional.ofNullable((String) annotation("description"));
    }

    @Override
    public List<@Nullable Object> enumValues() {
        return JsonTrees.plain(values());
    }

    @Override
    public Optional<Object> defaultValue() {
        return Optional.ofNullable(JsonTrees.plain(annotation("default")));
    }

    @Override
    public List<@Nullable Object> examples() {
        return JsonTrees.plain(annotation("examples") instanceof JsonArray examples ? examples.items : List.of());
    }

    @Override
    public Optional<Schema<?>> items() {
        return type() == Type.ARRAY ? Optional.<Schema<?>>of(shape().item()) : Optional.empty();
    }

    @Override
    public List<Schema<?>> variants() {
        return type() == Type.UNION ? List.<Schema<?>>copyOf(shape().union().variants) : List.of();
    }

    @Override
    public List<Property> properties() {
        return List.<Property>of(shape().fields);
    }

    @Override
    public Optional<Schema<?>> additionalProperties() {
        Descriptor rest = shape().rest();
        return type() == Type.OBJECT && !rest.isNever() ? Optional.<Schema<?>>of(rest) : Optional.empty();
    }

    @Override
    public String toString() {
        return name().orElse(type().name().toLowerCase(Locale.ROOT));
    }
}
