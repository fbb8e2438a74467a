package dev.stubwright.processor.java;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A generated class, enum or sealed interface. Only this package changes one. */
public final class ModelType {
    /**
     * An accessor.
     *
     * @param slot its place among the object's fields
     * @param always whether it returns the value itself, and not an {@code Optional}
     */
    public record Accessor(String name, String wireName, int slot, TypeRef type, boolean always, SchemaNode schema) {}

    /** An enum's constant, whose value is a string or a number. */
    public record Constant(String name, Object value, String description) {}

    /** A union's class for a variant that is no object, and the method that makes one. */
    public record Wrapper(String name, String factory, TypeRef value, String description) {}

    final Shape shape;
    final List<ModelType> nested = new ArrayList<>(0);
    final List<ModelType> unions = new ArrayList<>(0);
    final List<ModelType> variants = new ArrayList<>(0);
    final List<Accessor> accessors = new ArrayList<>(0);
    final List<Constant> constants = new ArrayList<>(0);
    final List<Wrapper> wrappers = new ArrayList<>(0);

    @Nullable
    TypeRef type;

    @Nullable
    TypeRef valueType;

    ModelType(Shape shape) {
        this.shape = shape;
    }

    public Shape shape() {
        return shape;
    }

    public SchemaNode schema() {
        return shape.owner();
    }

    public TypeRef type() {
        return requireNonNull(type);
    }

    public List<ModelType> nested() {
        return Collections.unmodifiableList(nested);
    }

    /** The unions that an object is a variant of. */
    public List<ModelType> unions() {
        return Collections.unmodifiableList(unions);
    }

    /** The variants of a union that are objects. */
    public List<ModelType> variants() {
        return Collections.unmodifiableList(variants);
    }

    /** An object's accessors, or those that all variants of a union share. */
    public List<Accessor> accessors() {
        return Collections.unmodifiableList(accessors);
    }

    public List<Constant> constants() {
        return Collections.unmodifiableList(constants);
    }

    public List<Wrapper> wrappers() {
        return Collections.unmodifiableList(wrappers);
    }

    /** The type of an enum's values, or of an object's undeclared properties if its schema describes them. */
    public @Nullable TypeRef valueType() {
        return valueType;
    }

    /** The simple names of the types that a union declares, which its variants inherit. */
    public List<String> memberTypeNames() {
        List<String> names = new ArrayList<>(List.of("Unknown"));
        nested.forEach(inner -> names.add(inner.type().simpleName()));
        wrappers.forEach(wrapper -> names.add(wrapper.name));
        return names;
    }
}
