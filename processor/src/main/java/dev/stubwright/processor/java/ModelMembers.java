package dev.stubwright.processor.java;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Shape;
import dev.stubwright.processor.java.ModelType.Constant;
import dev.stubwright.processor.java.ModelType.Wrapper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills named model types with their accessors, constants and wrappers. */
final class ModelMembers {
    private final ModelTypes models;
    private final TypeNames names;
    private final JavaRules rules;

    ModelMembers(ModelTypes models, TypeNames names, JavaRules rules) {
        this.rules = rules;
        this.models = models;
        this.names = names;
    }

    /** {@code bases} are the concrete forms of the objects that others extend. */
    void fill(List<ModelType> bases) {
        Set<ModelType> mixed = new HashSet<>();
        ObjectMembers objects = new ObjectMembers(models, rules);
        for (ModelType type : models.all()) {
            if (type.shape.isEnum()) {
                constants(type);
            } else {
                objects.fill(type);
            }
        }
        bases.forEach(objects::fill);
        for (ModelType type : models.all()) {
            if (type.shape.kind() == Kind.UNION) {
                variants(type);
            }
        }
        for (ModelType type : models.all()) {
            ModelType parent = type.parent;
            if (parent != null && !parent.closed) {
                // Such a union declares only what all its variants have.
                Set<String> declared =
                        parent.accessors.stream().map(Accessor::name).collect(Collectors.toSet());
                type.accessors.replaceAll(own -> own.overrides() && !declared.contains(own.name())
                        ? own.as(own.name(), own.setters(), false, Accessor.Origin.OWN)
                        : own);
            }
            type.unions.sort(Comparator.comparing(union -> union.type().simpleName()));
            // A parent can offer the undeclared properties only if they are of one type in all its children.
            type.ancestors().stream()
                    .filter(above -> !Objects.equals(above.valueType, type.valueType))
                    .forEach(mixed::add);
        }
        mixed.forEach(parent -> parent.valueType = null);
    }

    private void constants(ModelType enumeration) {
        Shape shape = enumeration.shape;
        List<Object> values = shape.values();
        String[] granted = new String[values.size()];
        NameScope scope = rules.members(Reserved.CONSTANTS);
        for (int i = 0; i < granted.length; i++) {
            int index = i;
            String text = values.get(i).toString();
            String label = shape.labelOf(values.get(i)).name();
            String name = label.isEmpty()
                    ? Words.constant(text, false)
                    : Words.chosen(label, odd -> Words.constant(odd, false));
            Supplier<String> fallback = () -> Words.chosen(text, odd -> Words.constant(odd, true));
            scope.claim(name, fallback, label.isEmpty() ? 1 : 0, text, own -> granted[index] = own);
        }
        scope.settle();
        for (int i = 0; i < granted.length; i++) {
            enumeration.constants.add(new Constant(
                    granted[i], values.get(i), shape.labelOf(values.get(i)).description()));
        }
        enumeration.valueType = ModelTypes.scalar(shape.kind());
    }

    private void variants(ModelType union) {
        List<SchemaNode> wrapped = new ArrayList<>();
        for (SchemaNode leaf : union.shape.leaves()) {
            if (leaf.shape().kind() == Kind.OBJECT) {
                ModelType variant = requireNonNull(models.find(leaf.shape()));
                union.variants.add(variant);
                variant.unions.add(union);
            } else {
                wrapped.add(leaf);
            }
        }
        if (!wrapped.isEmpty()) {
            wrappers(union, wrapped);
        } else if (!union.variants.isEmpty()) {
            commonAccessors(union);
        }
    }

    /** Those that the union passes on to all its variants, and those that they happen to share. */
    private void commonAccessors(ModelType union) {
        Map<String, Accessor> common = new LinkedHashMap<>();
        if (union.closed) {
            union.heritable.forEach(accessor -> common.put(accessor.name(), accessor));
        }
        List<ModelType> subtypes = Stream.concat(
                        union.variants.stream(),
                        union.children.stream().filter(child -> child.shape.kind() == Kind.OBJECT))
                .distinct()
                .toList();
        Map<List<Object>, List<Accessor>> alike = new LinkedHashMap<>();
        for (ModelType variant : subtypes) {
            variant.accessors.forEach(
                    accessor -> alike.computeIfAbsent(accessor.signature(), unused -> new ArrayList<>())
                            .add(accessor));
        }
        for (List<Accessor> same : alike.values()) {
            if (same.size() == subtypes.size()) {
                // The union's is deprecated only if every variant's is.
                Accessor shared = same.stream()
                        .filter(accessor -> !accessor.deprecated())
                        .findFirst()
                        .orElse(same.get(0));
                common.putIfAbsent(shared.name(), shared.as(shared.name(), List.of(), false, Accessor.Origin.OWN));
            }
        }
        // The runtime reads an unknown variant's properties as the first variant's.
        Map<String, SchemaNode> first = union.variants.get(0).shape.fields();
        for (Accessor accessor : common.values()) {
            union.accessors.add(accessor.readBy(
                    !models.typeOf(first.get(accessor.wireName())).equals(accessor.type())));
        }
    }

    private void wrappers(ModelType union, List<SchemaNode> leaves) {
        String[] classes = new String[leaves.size()];
        String[] factories = new String[leaves.size()];
        NameScope classScope = names.scopeOf(union);
        NameScope factoryScope = rules.members(Set.of());
        for (int i = 0; i < classes.length; i++) {
            int index = i;
            SchemaNode leaf = leaves.get(i);
            SchemaNode named = leaf.named();
            TypeRef type = models.typeOf(leaf);
            String word = named != null ? Words.type(requireNonNull(named.name())) : wordFor(type);
            String stem = Words.shortened(word, TypeNames.MAX_WRAPPER_NAME - "Value".length());
            String name = named != null || !type.arguments().isEmpty() ? stem : stem + "Value";
            String origin = named != null ? word : word + i;
            classScope.claim(name, () -> stem + "Value", named != null ? 0 : 1, origin, own -> classes[index] = own);
            factoryScope.claim(
                    "of" + stem, () -> "of" + stem, named != null ? 0 : 1, origin, own -> factories[index] = own);
        }
        classScope.settle();
        factoryScope.settle();
        for (int i = 0; i < classes.length; i++) {
            SchemaNode leaf = leaves.get(i);
            union.wrappers.add(new Wrapper(classes[i], factories[i], models.typeOf(leaf), leaf.description()));
        }
    }

    private static String wordFor(TypeRef type) {
        if (type.arguments().isEmpty()) {
            return type.erased().equals(TypeRef.BYTES) ? "Bytes" : type.simpleName();
        }
        return wordFor(type.arguments().get(type.arguments().size() - 1)) + type.simpleName();
    }
}
