package dev.stubwright.processor.api.schema;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Pointers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The schemas of one description. Ask for every one, then {@link #resolve}, then shape them, then {@link #finish}. */
public final class Schemas {
    private static final Set<String> NAMELESS_TOKENS = Set.of(
            "components",
            "schemas",
            "definitions",
            "$defs",
            "properties",
            "paths",
            "content",
            "schema",
            "responses",
            "allOf");

    private final LoadedDescription description;
    private final Diagnostics diagnostics;
    private final TypeRules rules;
    private final List<TypeChoice> choices;
    private final @Nullable RepeatedObjects repeated;
    private final SchemaReader reader;
    private final Set<SchemaNode> inline = new HashSet<>();
    private List<SchemaNode> all = List.of();
    private @Nullable Shapes shapes;

    public Schemas(LoadedDescription description, TypeRules rules, List<TypeChoice> choices, Diagnostics diagnostics) {
        this.rules = rules;
        this.choices = choices;
        this.repeated = rules.findsTwins() ? new RepeatedObjects(description.schemas()) : null;
        this.description = description;
        this.diagnostics = diagnostics;
        this.reader = new SchemaReader(description, diagnostics);
    }

    public TypeRules rules() {
        return rules;
    }

    /** The schema of a parameter, a body or a header. */
    public SchemaNode inlineAt(Node node) {
        SchemaNode schema = reader.at(repeated == null ? node : repeated.first(node));
        if (schema.source.equals(node)) {
            inline.add(schema);
        }
        return schema;
    }

    public SchemaNode componentAt(Node node) {
        return reader.at(node);
    }

    /** Reads all that the schemas so far reach, and returns the components among them by name. */
    public Map<String, SchemaNode> resolve() {
        all = reader.finish();
        Map<String, SchemaNode> components = nameComponents();
        for (SchemaNode schema : all) {
            if (schema.name == null && schema.site == null && !inline.contains(schema)) {
                String name = description.componentName(schema.source);
                schema.name = name != null ? name : nameByPointer(schema.source);
            }
        }
        all.forEach(rules::rewrite);
        all.forEach(Idioms::simplify);
        Chains.limit(all, diagnostics);
        all.forEach(schema -> Literals.read(schema, description, diagnostics));
        all.forEach(rules::complete);
        shapes = new Shapes(all, rules, new Conversions(rules, choices, components, diagnostics), diagnostics);
        return components;
    }

    /** After {@link #resolve}: the schemas that have a name of their own in another file, and are no components. */
    public List<SchemaNode> imported() {
        return all.stream()
                .filter(schema -> !schema.component && schema.site == null && !inline.contains(schema))
                .filter(schema -> !schema.source.root().equals(description.root())
                        && description.componentName(schema.source) != null)
                .toList();
    }

    private Map<String, SchemaNode> nameComponents() {
        Map<String, SchemaNode> components = new LinkedHashMap<>();
        for (Node node : description.schemas()) {
            SchemaNode schema = reader.readAt(node);
            if (schema == null) {
                continue;
            }
            components.put(node.key(), schema);
            // A component that only refers to another file gives that file's schema its name.
            boolean better = !schema.component
                    || (!schema.source.key().equals(schema.name)
                            && node.key().compareTo(requireNonNull(schema.name)) < 0);
            if (schema.source.equals(node) || (better && schema.site == null)) {
                schema.name = node.key();
                schema.component = true;
            }
        }
        // A component stands on its own, even if a referenced map of properties made it another's child.
        all.stream().filter(schema -> schema.component).forEach(schema -> schema.site = null);
        return components;
    }

    private static String nameByPointer(Node node) {
        List<String> tokens = new ArrayList<>(Pointers.tokens(node.pointer()));
        tokens.removeAll(NAMELESS_TOKENS);
        return tokens.isEmpty() ? node.source().baseName() : String.join(".", tokens);
    }

    /** Gives the components their shapes. They come before any other schema. */
    public void shapeComponents(Collection<SchemaNode> components) {
        requireNonNull(shapes).shapeComponents(components);
    }

    /** Gives a schema, and all that its values reach, a shape. */
    public SchemaNode shaped(SchemaNode schema) {
        requireNonNull(shapes).shapeAll(schema);
        return schema;
    }

    /** A schema that a media type implies: raw bytes, text, a map or any value. */
    public SchemaNode implied(Node place, Kind kind) {
        SchemaNode schema = new SchemaNode(place, false);
        schema.types = kind == Kind.ANY ? List.of() : List.of(kind == Kind.MAP ? "object" : "string");
        if (kind == Kind.BINARY) {
            schema.annotations.put("format", "binary");
        }
        return shaped(schema);
    }

    /** A list of items. */
    public SchemaNode listOf(SchemaNode item) {
        SchemaNode schema = new SchemaNode(item.source, false);
        schema.types = List.of("array");
        schema.applied.put("items", List.of(item));
        return shaped(schema);
    }

    /** Completes the shapes. */
    public void finish() {
        // Validation follows a discriminator even where no value is read by its schema.
        all.stream().filter(schema -> schema.discriminator != null).forEach(this::shaped);
        requireNonNull(shapes).finish();
    }
}
