package dev.stubwright.processor.api.schema;

import dev.stubwright.internal.format.JdkType;
import dev.stubwright.internal.format.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the values of a schema are laid out and typed. Schemas that only constrain another share its shape. */
public final class Shape {
    /** A JVM method holds 64 KB of code, and an enum's initialiser needs some 30 bytes for each constant. */
    private static final int MAX_CONSTANTS = 2000;

    private static final int MAX_CONSTANT_LENGTH = 10_000;

    /** What the description calls a value of an enum, and says about it; either may be empty. */
    public record Label(String name, String description) {}

    final SchemaNode owner;
    final Map<String, SchemaNode> fields = new LinkedHashMap<>(2);
    final Map<String, Object> fills = new LinkedHashMap<>(2);
    final Map<String, List<SchemaNode>> mapping = new LinkedHashMap<>(2);
    Kind kind;
    List<Object> values = List.of();
    Map<Object, Label> labels = Map.of();
    List<SchemaNode> variants = List.of();

    @Nullable
    SchemaNode inner;

    @Nullable
    String discriminator;

    @Nullable
    SchemaNode fallback;

    /** The discriminator as it was written, here or on the base of the variants. */
    @Nullable
    Discriminator written;

    boolean unmapped;

    /** The properties that are written beside a union's choice. */
    final Map<String, SchemaNode> own = new LinkedHashMap<>(0);

    boolean open;

    @Nullable
    JdkType jdkType;

    @Nullable
    String converter;

    @Nullable
    Shape twin;

    Shape(SchemaNode owner, Kind kind) {
        this.owner = owner;
        this.kind = kind;
    }

    /** The schema that defines it. */
    public SchemaNode owner() {
        return owner;
    }

    public Kind kind() {
        return kind;
    }

    /** An object's properties, in the order of their slots. */
    public Map<String, SchemaNode> fields() {
        return Collections.unmodifiableMap(fields);
    }

    /** The values that properties take when the caller gives none. */
    public Map<String, Object> fills() {
        return Collections.unmodifiableMap(fills);
    }

    /** The schema of a list's items, a map's values or an object's undeclared properties; null for any value. */
    public @Nullable SchemaNode inner() {
        return inner;
    }

    /** The values that a scalar may have; empty if any. */
    public List<Object> values() {
        return values;
    }

    public Label labelOf(Object value) {
        return labels.getOrDefault(Literals.key(value), new Label("", ""));
    }

    /** A union's variants; some may be unions. */
    public List<SchemaNode> variants() {
        return variants;
    }

    /** The name of the property that tells a union's variants apart. */
    public @Nullable String discriminator() {
        return discriminator;
    }

    /** The variants that each value of the discriminator names. A variant's first value is the one to send. */
    public Map<String, List<SchemaNode>> mapping() {
        return Collections.unmodifiableMap(mapping);
    }

    /** Whether only the variants' names tell the discriminator's values, which a server may well spell otherwise. */
    public boolean isUnmapped() {
        return unmapped;
    }

    /** The variant for a value of the discriminator that names none. */
    public @Nullable SchemaNode fallback() {
        return fallback;
    }

    /** A union's innermost variants, depth first and each shape once, as the runtime numbers them. */
    public List<SchemaNode> leaves() {
        List<SchemaNode> leaves = new ArrayList<>();
        collect(leaves, new HashSet<>(Set.of(this)));
        return leaves;
    }

    private void collect(List<SchemaNode> leaves, Set<Shape> seen) {
        for (SchemaNode variant : variants) {
            Shape shape = variant.shape();
            if (seen.add(shape)) {
                if (shape.kind == Kind.UNION) {
                    shape.collect(leaves, seen);
                } else {
                    leaves.add(variant);
                }
            }
        }
    }

    /** The properties that are written beside a union's choice, where they stay on the union. */
    public Map<String, SchemaNode> ownProperties() {
        return Collections.unmodifiableMap(own);
    }

    /** Whether values beside the listed ones are valid. */
    public boolean isOpen() {
        return open;
    }

    /** The type of a scalar, if it is not its kind's. */
    public @Nullable JdkType jdkType() {
        return jdkType;
    }

    /** The qualified name of the user's converter, which stands between its Java type and the caller. */
    public @Nullable String converter() {
        return converter;
    }

    /** The shape whose class it has: that of a component which it repeats, or else itself. */
    public Shape original() {
        return twin != null ? twin : this;
    }

    boolean isPlainString() {
        return kind == Kind.STRING && !isEnum() && jdkType == null && converter == null;
    }

    public boolean isEnum() {
        return values.size() > (open ? 0 : 1)
                && jdkType == null
                && values.size() <= MAX_CONSTANTS
                && (kind == Kind.STRING || kind == Kind.INT || kind == Kind.LONG || kind == Kind.DECIMAL)
                && values.stream().allMatch(value -> value.toString().length() <= MAX_CONSTANT_LENGTH);
    }

    /** Whether its values have a type of their own. */
    public boolean isClass() {
        return kind == Kind.OBJECT || kind == Kind.UNION || isEnum();
    }

    /** The schemas that the parts of a value are read by. */
    public List<SchemaNode> reach() {
        List<SchemaNode> reach = new ArrayList<>(fields.values());
        reach.addAll(own.values());
        reach.addAll(variants);
        if (inner != null) {
            reach.add(inner);
        }
        return reach;
    }
}
