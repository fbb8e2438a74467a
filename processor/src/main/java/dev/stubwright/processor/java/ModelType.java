package dev.stubwright.processor.java;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A generated class, enum or sealed interface. Only this package changes one. */
public final class ModelType {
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

    @Nullable
    ModelType parent;

    /** For a parent that has a builder: its own concrete form. */
    @Nullable
    ModelType base;

    final List<ModelType> children = new ArrayList<>(0);

    /** The accessors that its children have too. A union's {@link #accessors} are those that all its variants have. */
    final List<Accessor> heritable = new ArrayList<>(0);

    /** Whether every value of it is of its own concrete form or of a child's. */
    boolean closed = true;

    /** Whether it is another client's, and so is not generated. */
    boolean shared;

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

    /** The type that it extends; for a parent's concrete form, that parent. */
    public @Nullable ModelType parent() {
        return parent;
    }

    /** Its parent, that one's parent, and so on. */
    public List<ModelType> ancestors() {
        List<ModelType> ancestors = new ArrayList<>(2);
        for (ModelType above = parent; above != null; above = above.parent) {
            ancestors.add(above);
        }
        return ancestors;
    }

    /** The types that extend it, its concrete form included. */
    public List<ModelType> children() {
        return Collections.unmodifiableList(children);
    }

    /** The class that {@code builder()} of an interface builds, if it has one. */
    public @Nullable ModelType base() {
        return base;
    }

    /** Whether it is an interface whose {@code Builder} the builders of its children implement. */
    public boolean declaresBuilder() {
        return base != null && closed;
    }

    /** Whether it is the concrete form of an object that others extend, and has that one's schema. */
    public boolean isPlainBase() {
        return parent != null && parent.shape.equals(shape);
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

    /** The simple names of the types that it declares, which its subtypes inherit. */
    public List<String> memberTypeNames() {
        List<String> names = new ArrayList<>(shape.kind() == Kind.UNION ? List.of("Unknown") : List.of());
        nested.forEach(inner -> names.add(inner.type().simpleName()));
        wrappers.forEach(wrapper -> names.add(wrapper.name));
        return names;
    }
}
