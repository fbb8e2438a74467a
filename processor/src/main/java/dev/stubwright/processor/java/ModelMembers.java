package dev.stubwright.processor.java;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Shape;
import dev.stubwright.processor.java.ModelType.Accessor;
import dev.stubwright.processor.java.ModelType.Constant;
import dev.stubwright.processor.java.ModelType.Wrapper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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

    void fill() {
        for (ModelType type : models.all()) {
            if (type.shape.kind() == Kind.OBJECT) {
                accessors(type);
            } else if (type.shape.isEnum()) {
                constants(type);
            }
        }
        for (ModelType type : models.all()) {
            if (type.shape.kind() == Kind.UNION) {
                variants(type);
            }
        }
        models.all()
                .forEach(type -> type.unions.sort(
                        Comparator.comparing(union -> union.type().simpleName())));
    }

    private void accessors(ModelType object) {
        Map<String, SchemaNode> fields = object.shape.fields();
        Map<String, String> javaNames = rules.members(rules.reservedOnModels)
                .name(fields.keySet(), name -> name, name -> chosenName(fields.get(name)));
        Set<String> required = object.schema().allRequired();
        fields.forEach((name, schema) -> object.accessors.add(new Accessor(
                requireNonNull(javaNames.get(name)),
                name,
                object.accessors.size(),
                models.typeOf(schema),
                required.contains(name) && !schema.takesNull() && !schema.flag("writeOnly") && !schema.isNever(),
                schema)));
        SchemaNode rest = object.shape.inner();
        if (rest != null
                && !rest.isNever()
                && object.accessors.stream()
                        .noneMatch(accessor -> accessor.name().equals("additionalProperties"))) {
            object.valueType = models.typeOf(rest);
        }
    }

    /** A component's {@code x-java-name} names its type, not the properties that refer to it. */
    private static @Nullable String chosenName(@Nullable SchemaNode property) {
        return property == null || property.name() != null ? null : property.field("x-java-name");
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

    private static void commonAccessors(ModelType union) {
        Map<List<Object>, List<Accessor>> alike = new LinkedHashMap<>();
        for (ModelType variant : union.variants) {
            variant.accessors.forEach(
                    accessor -> alike.computeIfAbsent(signature(accessor), unused -> new ArrayList<>())
                            .add(accessor));
        }
        for (List<Accessor> same : alike.values()) {
            if (same.size() == union.variants.size()) {
                // The union's is deprecated only if every variant's is.
                union.accessors.add(same.stream()
                        .filter(accessor -> !accessor.schema().flag("deprecated"))
                        .findFirst()
                        .orElse(same.get(0)));
            }
        }
    }

    private static List<Object> signature(Accessor accessor) {
        return List.of(accessor.name(), accessor.wireName(), accessor.type(), accessor.always());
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
            return type.equals(TypeRef.BYTES) ? "Bytes" : type.simpleName();
        }
        return wordFor(type.arguments().get(type.arguments().size() - 1)) + type.simpleName();
    }
}
