package dev.stubwright.internal.schema;

import dev.stubwright.Model;
import dev.stubwright.Schema;
import dev.stubwright.internal.format.JdkType;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.SlotNames;
import dev.stubwright.support.Conversion;
import dev.stubwright.support.Data;
import dev.stubwright.support.Models;
import dev.stubwright.support.Table;
import dev.stubwright.support.WireEnum;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.sym.PropertyNameMatcher;

/** How values of a schema are laid out and typed. Schemas that only add constraints to another share its shape. */
public final class ValueShape implements SlotNames {
    private static final Field[] NO_FIELDS = {};

    public static final ValueShape ANY = new ValueShape();

    public final Kind kind;
    public final Field[] fields;

    /** The names that must be present, declared as properties or not. */
    final List<String> required;

    private final @Nullable Descriptor owner;
    private final @Nullable Table table;
    private final Map<String, Field> fieldsByName = new HashMap<>(4);
    private final @Nullable Descriptor inner;
    private final @Nullable PropertyNameMatcher matcher;
    private final boolean plainString;

    /** The type of a scalar, if it is not its kind's. */
    public final @Nullable JdkType jdkType;

    final @Nullable Conversion<?, ?> conversion;
    private volatile @Nullable Union union;
    private volatile @Nullable Descriptor unevaluated;

    private ValueShape() {
        kind = Kind.ANY;
        fields = NO_FIELDS;
        required = List.of();
        owner = null;
        table = null;
        inner = null;
        matcher = null;
        plainString = false;
        jdkType = null;
        conversion = null;
    }

    ValueShape(Descriptor owner, @Nullable Table table) {
        Typing typing = owner.typing();
        this.owner = owner;
        this.table = table;
        kind = typing.kind;
        jdkType = typing.jdkType;
        conversion = typing.conversion;
        plainString = kind == Kind.STRING && constants().isEmpty() && jdkType == null && conversion == null;
        required = typing.requiredFields != null ? typing.requiredFields : owner.keywords().required;
        fields = kind == Kind.OBJECT ? fieldsOf(typing, new HashSet<>(required)) : NO_FIELDS;
        boolean plainNames = fields.length > 0;
        for (Field field : fields) {
            fieldsByName.put(field.name, field);
            plainNames &= !field.name.isEmpty() && field.name.indexOf(0) < 0;
        }
        // Jackson's matcher packs names into ints, where an empty name or a NUL looks like padding.
        matcher = plainNames ? JsonReader.matcherOf(List.copyOf(typing.fields.keySet())) : null;
        inner = kind == Kind.LIST ? typing.item : kind.type == Schema.Type.OBJECT ? typing.rest : null;
    }

    /** The shape that an object was read or built by. */
    public static ValueShape of(JsonObject object) {
        return object.shape instanceof ValueShape shape ? shape : ANY;
    }

    public static ValueShape of(JsonArray array) {
        return array.shape instanceof ValueShape shape ? shape : ANY;
    }

    private static Field[] fieldsOf(Typing typing, Set<String> required) {
        Field[] fields = new Field[typing.fields.size()];
        int slot = 0;
        for (Map.Entry<String, Descriptor> property : typing.fields.entrySet()) {
            String name = property.getKey();
            fields[slot] = new Field(slot, name, property.getValue(), required.contains(name), typing.fills.get(name));
            slot++;
        }
        return fields;
    }

    /** The schema that defines this shape. */
    public Descriptor owner() {
        return owner == null ? Descriptor.ANY : owner;
    }

    public @Nullable Field field(String name) {
        return fields.length == 0 ? null : fieldsByName.get(name);
    }

    @Override
    public int slotOf(String name) {
        Field field = field(name);
        return field == null ? -1 : field.slot;
    }

    @Override
    public String nameOf(int slot) {
        return fields[slot].name;
    }

    @Override
    public byte[] encodedNameOf(int slot) {
        return fields[slot].encodedName();
    }

    public @Nullable Object[] newSlots() {
        return JsonObject.newSlots(fields.length);
    }

    /** Whether a value has this shape's JSON type, whatever its format or size. */
    public boolean admits(Object value) {
        return JsonTrees.hasType(value, kind.type);
    }

    /** The schema of the member with this name, declared or not. */
    public Descriptor member(String name) {
        Field field = field(name);
        return field == null ? rest() : field.schema;
    }

    public Descriptor item() {
        return inner == null || kind != Kind.LIST ? Descriptor.ANY : inner;
    }

    /** The schema at one position of an array, which differs from {@link #item()} in a tuple. */
    public Descriptor item(int index) {
        List<Descriptor> prefix = owner().keywords().prefixItems;
        return index < prefix.size() ? prefix.get(index) : item();
    }

    /** The schema of undeclared members. */
    public Descriptor rest() {
        if (inner != null || kind.type != Schema.Type.OBJECT) {
            return typedRest();
        }
        Descriptor known = unevaluated;
        if (known == null) {
            known = Objects.requireNonNullElse(unevaluatedOf(owner(), new HashSet<>()), Descriptor.ANY);
            unevaluated = known;
        }
        return known;
    }

    /** The schema by which generated code types undeclared members, which may say less than {@link #rest}. */
    Descriptor typedRest() {
        return inner == null || kind == Kind.LIST ? Descriptor.ANY : inner;
    }

    /** {@code unevaluatedProperties} holds for all undeclared members, unless another keyword may evaluate some. */
    private static @Nullable Descriptor unevaluatedOf(Descriptor schema, Set<Descriptor> seen) {
        Keywords keywords = schema.keywords();
        if (!keywords.patternProperties.isEmpty()
                || !keywords.alternatives().isEmpty()
                || !keywords.dependentSchemas.isEmpty()
                || keywords.condition != null) {
            return Descriptor.ANY;
        }
        Descriptor found = keywords.unevaluatedProperties;
        Descriptor like = schema.like();
        for (Descriptor part : like == null ? keywords.allOf : List.of(like)) {
            Descriptor inherited = seen.add(part) ? unevaluatedOf(part, seen) : null;
            found = inherited != null ? inherited : found;
        }
        return found;
    }

    public boolean isPlainString() {
        return plainString;
    }

    public @Nullable PropertyNameMatcher matcher() {
        return matcher;
    }

    /** The shape by which an object is read here: a value of the wrong type is kept untyped. */
    public ValueShape forObject() {
        return kind.type == Schema.Type.OBJECT ? this : ANY;
    }

    public ValueShape forArray() {
        return kind == Kind.LIST ? this : ANY;
    }

    public Union union() {
        Union known = union;
        if (known == null) {
            known = new Union(owner());
            union = known;
        }
        return known;
    }

    /** The generated enum's constants, which end with the one for unknown values; empty for any other type. */
    List<WireEnum> constants() {
        return table == null ? List.of() : table.constants();
    }

    /** Makes the generated class at this index of the table; a client that has no classes gets a plain model. */
    Model create(int index, Data data) {
        if (table == null || table.factories().isEmpty()) {
            return Models.untyped(data);
        }
        return table.factories().get(index).create(data);
    }
}
