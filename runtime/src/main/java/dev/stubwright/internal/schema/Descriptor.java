package dev.stubwright.internal.schema;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Schema;
import dev.stubwright.Violation;
import dev.stubwright.description.Property;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.json.Place;
import dev.stubwright.support.Catalog;
import dev.stubwright.support.Table;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A schema, loaded from its table on first use. Creating one loads nothing, so static initialisers form no cycles. */
public final class Descriptor implements Schema<Object>, JsonReader.Guide {
    public static final Descriptor ANY = new Descriptor(
            new Tables(key -> null, (tree, schema) -> List.of()),
            null,
            TableRow.of(JsonObject.untyped(Map.of(Keys.TAKES_NULL, true))));

    private final Tables tables;

    private final @Nullable String key;
    private final TableRow inline;

    /** Whether its values pass through the user's converter, if its shape has one. */
    final boolean converts;

    private volatile @Nullable Parsed parsed;
    private volatile @Nullable ValueShape shape;
    private volatile @Nullable Map<Object, Integer> allowed;

    private static final class Parsed {
        final Keywords keywords;
        final Typing typing;
        final SchemaNotes notes;
        final @Nullable Table table;

        Parsed(Tables tables, TableRow row, @Nullable Table table) {
            this.table = table;
            keywords = new Keywords(tables, row);
            typing = new Typing(tables, row, keywords);
            notes = new SchemaNotes(row, typing.like == null ? SchemaNotes.NONE : typing.like.notes());
        }
    }

    Descriptor(Tables tables, @Nullable String key, TableRow inline) {
        this(tables, key, inline, true);
    }

    private Descriptor(Tables tables, @Nullable String key, TableRow inline, boolean converts) {
        this.converts = converts;
        this.tables = tables;
        this.key = key;
        this.inline = inline;
    }

    /** The same schema, whose values are its generated class's and not a converter's. */
    public Descriptor unconverted() {
        return new Descriptor(tables, null, TableRow.of(JsonObject.untyped(Map.of(Keys.LIKE, key()))), false);
    }

    /** The key of a schema that has a table of its own. */
    public String key() {
        return requireNonNull(key);
    }

    public Catalog.Home home() {
        return tables.home();
    }

    public Keywords keywords() {
        return parsed().keywords;
    }

    public SchemaNotes notes() {
        return parsed().notes;
    }

    Typing typing() {
        return parsed().typing;
    }

    private Parsed parsed() {
        Parsed known = parsed;
        return known == null ? parse() : known;
    }

    public ValueShape shape() {
        ValueShape known = shape;
        return known == null ? loadShape() : known;
    }

    private Parsed parse() {
        // Fetching a table may initialise a generated class, so it happens outside the lock.
        Table table = key == null ? null : tables.table(key);
        Parsed loaded = new Parsed(tables, table == null ? inline : TableRow.of(Tables.parse(table)), table);
        synchronized (this) {
            if (parsed == null) {
                parsed = loaded;
            }
            return parsed;
        }
    }

    private ValueShape loadShape() {
        Descriptor like = like();
        ValueShape loaded =
                like != null ? like.shape() : this == ANY ? ValueShape.ANY : new ValueShape(this, parsed().table);
        synchronized (this) {
            if (shape == null) {
                shape = loaded;
            }
            return shape;
        }
    }

    /** The schema whose shape this one borrows. */
    public @Nullable Descriptor like() {
        return typing().like;
    }

    public boolean isDiscriminated() {
        return typing().tagging != null;
    }

    /** Whether a value has this schema's JSON type, whatever its format or size. */
    public boolean admits(Object value) {
        return JsonTrees.hasType(value, type());
    }

    public boolean isSecret() {
        return notes().writeOnly || "password".equals(notes().format);
    }

    /** Whether this is the schema {@code false}. */
    public boolean isNever() {
        return keywords().never;
    }

    /** The values of {@code enum} or {@code const}, null aside. */
    public List<Object> values() {
        for (Descriptor schema = this; schema != null; schema = schema.like()) {
            List<Object> own = schema.typing().values;
            if (own != null) {
                List<Object> values = new ArrayList<>(own);
                values.removeAll(List.of(JsonNull.NULL));
                return values;
            }
        }
        return List.of();
    }

    /** The names that an object must have; a schema may require more than the one whose shape it borrows. */
    public List<String> requiredNames() {
        List<String> own = typing().requiredFields;
        return own != null ? own : shape().required;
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
    public Object container(JsonParser parser, JsonToken start, Place place) {
        return SlotReader.container(parser, start, this, place);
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
        return tables.check.violations(tree(value), this);
    }

    @Override
    public Optional<String> name() {
        return Optional.ofNullable(notes().name);
    }

    @Override
    public Type type() {
        return shape().kind.type;
    }

    @Override
    public boolean nullable() {
        return typing().takesNull;
    }

    @Override
    public Optional<String> format() {
        return Optional.ofNullable(notes().format);
    }

    @Override
    public Optional<String> description() {
        return Optional.ofNullable(notes().description);
    }

    @Override
    public List<@Nullable Object> enumValues() {
        return JsonTrees.plain(values());
    }

    @Override
    public Optional<Object> defaultValue() {
        return Optional.ofNullable(JsonTrees.plain(notes().defaultValue));
    }

    @Override
    public List<@Nullable Object> examples() {
        return JsonTrees.plain(notes().examples);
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
