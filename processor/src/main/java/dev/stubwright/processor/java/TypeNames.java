package dev.stubwright.processor.java;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Site;
import dev.stubwright.processor.java.Positions.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives every model type its place and its name, outer types first. */
final class TypeNames {
    /** With these, the longest class file name, that of a wrapper, stays within 200 bytes. */
    private static final int MAX_BINARY_NAME = 135;

    static final int MAX_WRAPPER_NAME = 48;

    private final String packageName;
    private final JavaRules rules;
    private final NameScope topLevel;
    private final Map<ModelType, NameScope> scopes = new HashMap<>();

    TypeNames(String packageName, JavaRules rules) {
        this.rules = rules;
        this.topLevel = rules.types(Reserved.TYPES);
        this.packageName = packageName;
    }

    /** {@code bases} are the concrete forms of the objects that others extend. */
    void name(Collection<ModelType> types, List<ModelType> bases, Positions positions) {
        Map<@Nullable ModelType, List<ModelType>> byHolder = new HashMap<>();
        Map<ModelType, Position> wishes = new HashMap<>();
        for (ModelType type : types) {
            Position position = positions.of(type.schema());
            wishes.put(type, position);
            byHolder.computeIfAbsent(position.holder(), unused -> new ArrayList<>())
                    .add(type);
        }
        for (ModelType base : bases) {
            wishes.put(base, new Position(base.parent, "Base", 0));
            byHolder.computeIfAbsent(base.parent, unused -> new ArrayList<>()).add(base);
        }
        List<ModelType> wave = byHolder.getOrDefault(null, List.of());
        while (!wave.isEmpty()) {
            Set<NameScope> claimed = new LinkedHashSet<>();
            List<ModelType> next = new ArrayList<>();
            for (ModelType type : wave) {
                claimed.add(claim(type, requireNonNull(wishes.get(type))));
                next.addAll(byHolder.getOrDefault(type, List.of()));
            }
            claimed.forEach(NameScope::settle);
            wave = next;
        }
        types.forEach(type ->
                type.nested.sort(Comparator.comparing(inner -> inner.type().simpleName())));
    }

    private NameScope claim(ModelType type, Position position) {
        ModelType holder = position.holder();
        SchemaNode schema = type.schema();
        String name = position.name().isEmpty() ? "Value" : position.name();
        Site site = schema.site();
        String origin = schema.name() != null
                ? schema.name()
                : site != null && !site.label().isEmpty() ? site.label() : name;
        boolean deprecated = schema.flag("deprecated") && schema.name() != null;
        if (holder != null && canNest(type, holder, name)) {
            NameScope scope = scopeOf(holder);
            String simple = Character.isDigit(name.charAt(0)) ? "_" + name : name;
            String wish = holder.type().names().contains(simple) ? simple + "_" : simple;
            scope.claim(wish, () -> wish, position.rank(), origin, granted -> {
                type.type = holder.type().nested(granted);
                holder.nested.add(type);
            });
            return scope;
        }
        String flat = (holder == null ? "" : String.join("", holder.type().names())) + name;
        // A class cannot have the name of one that it holds.
        boolean holdsNamesake = type.shape.kind() == Kind.UNION && flat.equals("Unknown");
        String wish = holdsNamesake
                ? "Unknown_"
                : Words.shortened(flat.startsWith("_Descriptors") ? flat.substring(1) : flat, MAX_BINARY_NAME);
        Supplier<String> fallback = () -> schema.name() == null ? wish : distinct(schema, wish);
        // Schemas of one name in different files are told apart by where they stand, not by which was met first.
        String identity = schema.isComponent() ? origin : origin + " " + whereIs(schema);
        topLevel.claim(
                wish,
                fallback,
                position.rank(),
                identity,
                granted -> type.type = new TypeRef(packageName, List.of(granted), List.of(), deprecated));
        return topLevel;
    }

    private static String whereIs(SchemaNode schema) {
        return schema.source().source().uri().toString() + "#" + schema.source().pointer();
    }

    private static String distinct(SchemaNode schema, String wish) {
        String name = requireNonNull(schema.name());
        String file = schema.source().source().baseName();
        String longer = schema.isComponent()
                ? Words.chosen(name, Words::distinctType)
                : file.equals(name) ? wish : Words.type(file) + wish;
        return Words.shortened(longer, MAX_BINARY_NAME);
    }

    /** Nested unions would make cyclic inheritance, since their variants may enclose them. */
    private boolean canNest(ModelType type, ModelType holder, String name) {
        List<String> outer = holder.type().names();
        return type.shape.kind() != Kind.UNION
                && !holder.shape.isEnum()
                && outer.size() < rules.maxNesting
                && String.join("$", outer).length() + name.length() < MAX_BINARY_NAME;
    }

    /** The names of the types nested in one. None may be that of a type around it. */
    NameScope scopeOf(ModelType holder) {
        return scopes.computeIfAbsent(holder, unused -> {
            boolean union = holder.shape.kind() == Kind.UNION;
            NameScope scope = rules.types(union ? Reserved.UNION_MEMBERS : Reserved.TYPES);
            holder.type().names().forEach(scope::take);
            scope.take(union ? "Unknown" : "Builder");
            return scope;
        });
    }
}
