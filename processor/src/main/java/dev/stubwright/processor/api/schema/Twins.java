package dev.stubwright.processor.api.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the component that an inline enum or union repeats. Where several do, none is preferred. */
final class Twins {
    private final Map<Object, List<Shape>> components = new HashMap<>();

    Twins(Collection<SchemaNode> named) {
        for (SchemaNode schema : new HashSet<>(named)) {
            Object key = schema.like == null ? keyOf(schema.shape()) : null;
            if (key != null) {
                components.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(schema.shape());
            }
        }
    }

    /** Lays a shape out as the component that it repeats, so that the runtime can make that one's classes for it. */
    void link(Shape shape) {
        SchemaNode schema = shape.owner;
        boolean named = schema.name != null || schema.field("x-java-name") != null;
        Object key = named ? null : keyOf(shape);
        List<Shape> same = key == null ? List.of() : components.getOrDefault(key, List.of());
        if (same.size() != 1 || !choosesAlike(shape, same.get(0))) {
            return;
        }
        Shape twin = same.get(0);
        shape.twin = twin;
        shape.values = twin.values;
        shape.variants = twin.variants;
        shape.fallback = twin.fallback;
        shape.written = twin.written;
        shape.discriminator = twin.discriminator;
        shape.mapping.clear();
        shape.mapping.putAll(twin.mapping);
    }

    private static boolean choosesAlike(Shape shape, Shape component) {
        Discriminator own = shape.written;
        Discriminator other = component.written;
        if (own == null || other == null) {
            return own == null && (other == null || component.variants.get(0).isBase());
        }
        return own.property().equals(other.property())
                && (own.mapping().isEmpty() || own.mapping().equals(other.mapping()))
                && Objects.equals(own.fallback(), other.fallback());
    }

    private static @Nullable Object keyOf(Shape shape) {
        if (shape.converter != null || !shape.own.isEmpty()) {
            return null;
        }
        if (shape.isEnum()) {
            return List.of(shape.kind, shape.values.stream().map(Literals::key).collect(Collectors.toSet()));
        }
        Set<Object> variants = new HashSet<>();
        for (SchemaNode variant : shape.variants) {
            // springdoc lists a base's children wherever the base stands, with or without the base itself.

            boolean listsAll = shape.written != null && shape.written.equals(variant.shape().written);
            if (!variant.isBase() && !listsAll && !variants.add(typeOf(variant.shape(), new HashSet<>()))) {
                return null;
            }
        }
        return variants.isEmpty() ? null : variants;
    }

    /** Equal for shapes that have one Java type. */
    private static Object typeOf(Shape shape, Set<Shape> enclosing) {
        if (shape.isClass() || shape.converter != null || !enclosing.add(shape)) {
            return shape;
        }
        Object inner = shape.inner == null ? "" : typeOf(shape.inner.shape(), enclosing);
        return List.of(shape.kind, String.valueOf(shape.jdkType), inner);
    }
}
