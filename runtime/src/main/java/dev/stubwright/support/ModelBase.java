package dev.stubwright.support;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.stubwright.Model;
import dev.stubwright.Schema;
import dev.stubwright.Violation;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Masking;
import dev.stubwright.internal.schema.TypedViews;
import dev.stubwright.internal.validate.Validator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What every generated model inherits. Helpers take arguments, so that no accessor's name can clash with one. */
public abstract class ModelBase implements Model {
    final Object tree;
    final Descriptor schema;

    ModelBase(Object tree, Descriptor schema) {
        this.tree = tree;
        this.schema = schema;
    }

    @Override
    public final boolean has(String name) {
        return tree instanceof JsonObject object && object.get(name) != null;
    }

    @Override
    public final @Nullable Object get(String name) {
        return tree instanceof JsonObject object ? JsonTrees.plain(object.get(name)) : null;
    }

    @Override
    public final <T> T as(Schema<T> other) {
        return other.from(this);
    }

    @Override
    public final String toJson() {
        return JsonWriter.text(tree);
    }

    @Override
    public final Map<String, @Nullable Object> toMap() {
        if (tree instanceof JsonObject object) {
            return JsonTrees.plain(object);
        }
        throw Place.ROOT.fault("This variant holds " + JsonTrees.describe(tree) + ", not an object");
    }

    @Override
    public final List<Violation> validate() {
        return Validator.ofResponse(tree, schema);
    }

    @Override
    public final Schema<?> descriptor() {
        return schema;
    }

    /** A property, read by a schema that need not be the one that this model has for it. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    final <T> @Nullable T member(String name, Schema<?> declared, Place place, boolean required) {
        Object value = tree instanceof JsonObject object ? object.get(name) : null;
        return (T) TypedViews.member(value, (Descriptor) declared, place.child(name), required);
    }

    @JsonValue
    final @Nullable Object forMapper() {
        return JsonTrees.plain(tree);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ModelBase model && JsonTrees.key(tree).equals(JsonTrees.key(model.tree));
    }

    @Override
    public final int hashCode() {
        return JsonTrees.key(tree).hashCode();
    }

    @Override
    public final String toString() {
        return schema.name().orElse("") + Masking.display(tree, schema);
    }
}
