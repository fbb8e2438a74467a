package dev.stubwright.processor.java;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.java.Accessor.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives objects their accessors. A child has its parent's, under the same names and with the same signatures. */
final class ObjectMembers {
    private final ModelTypes models;
    private final JavaRules rules;
    private final Set<ModelType> done = new HashSet<>();
    private final Map<TypeRef, ModelType> byType = new HashMap<>();

    ObjectMembers(ModelTypes models, JavaRules rules) {
        this.models = models;
        this.rules = rules;
        models.all().forEach(model -> byType.put(model.type(), model));
    }

    /** Fills in an object's accessors, or those that a union passes on. */
    void fill(ModelType type) {
        if (!done.add(type)) {
            return;
        }
        ModelType parent = type.parent;
        if (parent != null) {
            fill(parent);
        }
        if (type.shape.kind() == Kind.OBJECT || !type.children.isEmpty()) {
            heritable(type, parent == null ? List.of() : parent.heritable);
        }
        if (type.shape.kind() == Kind.OBJECT) {
            type.accessors.addAll(type.heritable);
            SchemaNode rest = type.shape.inner();
            if (rest != null
                    && !rest.isNever()
                    && type.accessors.stream()
                            .noneMatch(accessor -> accessor.name().equals("additionalProperties"))) {
                type.valueType = models.elementOf(rest);
            }
        }
    }

    private void heritable(ModelType type, List<Accessor> inherited) {
        Map<String, SchemaNode> fields = Subtypes.fieldsOf(type);
        Set<String> required = Subtypes.holderOfFields(type).allRequired();
        Map<String, List<Accessor>> above = new HashMap<>();
        NameScope scope = rules.members(rules.reservedOnModels);
        for (Accessor accessor : inherited) {
            above.computeIfAbsent(accessor.wireName(), unused -> new ArrayList<>(1))
                    .add(accessor);
            scope.take(accessor.name());
        }
        List<String> added = fields.keySet().stream()
                .filter(name -> !above.containsKey(name))
                .toList();
        Map<String, String> names = scope.name(added, name -> name, name -> chosenName(fields.get(name)));
        int slot = 0;
        for (Map.Entry<String, SchemaNode> field : fields.entrySet()) {
            String wire = field.getKey();
            Accessor own =
                    declared(names.getOrDefault(wire, ""), wire, slot++, field.getValue(), required.contains(wire));
            if (above.containsKey(wire)) {
                inherit(type, own, above.get(wire), scope);
            } else {
                type.heritable.add(own);
            }
        }
    }

    private Accessor declared(String name, String wire, int slot, SchemaNode schema, boolean required) {
        boolean always = required
                && !schema.takesNull()
                && !schema.takesBlank()
                && !schema.flag("writeOnly")
                && !schema.isNever();
        List<TypeRef> setters = models.settable(schema);
        if (!always && rules.has(JavaRules.Trait.NULL_MARKS)) {
            setters = setters.stream().map(TypeRef::orNull).toList();
        }
        return new Accessor(
                name,
                wire,
                slot,
                models.typeOf(schema),
                always,
                schema,
                schema.flag("deprecated"),
                false,
                setters,
                Origin.OWN);
    }

    /** {@code above} holds the parent's accessors for one property: the first, and a second name for each narrowing. */
    private void inherit(ModelType type, Accessor own, List<Accessor> above, NameScope scope) {
        boolean offered = false;
        for (Accessor accessor : above) {
            boolean same = accessor.type().equals(own.type());
            boolean assignable = isAssignable(own.type(), accessor.type());
            if (!same && assignable && own.type().arguments().isEmpty() && accessor.always() && own.always()) {
                type.heritable.add(
                        own.as(accessor.name(), accessor.setters(), accessor.deprecated(), Origin.COVARIANT));
                offered = true;
            } else {
                Accessor kept = accessor.inherited(own.slot(), !assignable);
                type.heritable.add(
                        own.deprecated() ? kept.as(kept.name(), kept.setters(), true, Origin.INHERITED) : kept);
                offered |= same && accessor.always() == own.always();
            }
        }
        if (!offered) {
            boolean settable =
                    above.stream().anyMatch(accessor -> accessor.type().equals(own.type()));
            String name = above.get(0).name() + "Of" + type.type().simpleName();
            scope.claim(
                    name,
                    () -> name,
                    0,
                    own.wireName(),
                    granted -> type.heritable.add(
                            own.as(granted, settable ? List.of() : own.setters(), false, Origin.NARROWED)));
            scope.settle();
        }
    }

    /** Whether each value of one type is one of another. Lists and maps cannot be changed, so their items decide. */
    private boolean isAssignable(TypeRef narrow, TypeRef wide) {
        if (narrow.erased().equals(wide.erased())) {
            return IntStream.range(0, narrow.arguments().size())
                    .allMatch(i -> isAssignable(
                            narrow.arguments().get(i), wide.arguments().get(i)));
        }
        ModelType child = byType.get(narrow.erased());
        ModelType parent = byType.get(wide.erased());
        return child != null
                && parent != null
                && (child.ancestors().contains(parent)
                        || (child.shape.kind() == Kind.OBJECT
                                && parent.shape.leaves().stream()
                                        .anyMatch(leaf -> leaf.shape().equals(child.shape))));
    }

    /** A component's {@code x-java-name} names its type, not the properties that refer to it. */
    private static @Nullable String chosenName(@Nullable SchemaNode property) {
        return property == null || property.name() != null ? null : property.field("x-java-name");
    }
}
