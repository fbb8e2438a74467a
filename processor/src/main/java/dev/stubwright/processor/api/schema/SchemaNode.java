package dev.stubwright.processor.api.schema;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.load.Node;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One schema in the terms of JSON Schema 2020-12, whatever version it was written in. A reference is the node that
 * it leads to, so the graph has cycles. Only this package changes a node.
 */
public final class SchemaNode {
    final Node source;

    /** False for a schema that stands for a combination which the description only implies. */
    final boolean written;

    final Map<String, Object> assertions = new LinkedHashMap<>(4);
    final Map<String, Object> annotations = new LinkedHashMap<>(4);
    final Map<String, List<SchemaNode>> applied = new LinkedHashMap<>(4);
    final Map<String, Map<String, SchemaNode>> appliedByName = new LinkedHashMap<>(4);

    @Nullable
    Site site;

    @Nullable
    String name;

    boolean component;

    /** It adds to a reference, or to null, and so is no new type even if it has a name. */
    boolean reference;

    /** It exists to have a shape of its own. */
    boolean concrete;

    boolean never;
    boolean nullable;

    /** It says {@code nullable}. From 3.1 on that asserts nothing, but callers still have to be ready for null. */
    boolean expectsNull;

    /** The empty string is valid too, and stands for no value. */
    boolean blank;

    /** The values of an open enum. */
    List<Object> offered = List.of();

    /** What an extension calls some values, by their keys. */
    final Map<Object, Shape.Label> labels = new HashMap<>(0);

    /** Its {@code unevaluatedProperties}, where that gives undeclared properties their type. */
    @Nullable
    SchemaNode unevaluated;

    List<String> types = List.of();
    List<String> required = List.of();

    @Nullable
    List<Object> values;

    @Nullable
    Discriminator discriminator;

    /** For a variant that joins a union's own properties to one of its members: that member. */
    @Nullable
    SchemaNode member;

    @Nullable
    Conjunction conjunction;

    @Nullable
    Shape shape;

    @Nullable
    SchemaNode like;

    SchemaNode(Node source, boolean written) {
        this.source = source;
        this.written = written;
    }

    /** A schema that the description implies at a site, made of others. */
    static SchemaNode implied(Site site, String keyword, List<SchemaNode> members) {
        SchemaNode schema = new SchemaNode(site.parent().source, false);
        schema.site = site;
        schema.applied.put(keyword, members);
        return schema;
    }

    /** Where it was written, or what implies it. */
    public Node source() {
        return source;
    }

    public @Nullable Site site() {
        return site;
    }

    /** The schema that it is written in and that stands in no other; itself, if it stands in none. */
    public SchemaNode outermost() {
        return site == null ? this : site.parent().outermost();
    }

    /** The name of a component, or of a reference's target in another file. */
    public @Nullable String name() {
        return name;
    }

    /** Whether it is the concrete form of a base that has a discriminator. */
    public boolean isBase() {
        return site != null && site.role() == Site.Role.BASE;
    }

    /** Whether it is among the entry document's component schemas. */
    public boolean isComponent() {
        return component;
    }

    public @Nullable SchemaNode member() {
        return member;
    }

    /** A field that is a scalar, such as {@code title} or an extension, if the schema was written with it. */
    public @Nullable String field(String key) {
        return written ? source.string(key) : null;
    }

    /** What the description calls it, apart from a component's name. */
    public @Nullable String title() {
        Node enumeration = written ? source.get("x-ms-enum") : null;
        return enumeration != null && enumeration.has("name") ? enumeration.string("name") : field("title");
    }

    public boolean isNever() {
        return never;
    }

    /** Whether null is allowed whatever the schemas that it applies say. */
    public boolean isMarkedNullable() {
        return nullable;
    }

    public boolean isMarkedBlank() {
        return blank;
    }

    /** Whether the empty string may stand for no value, which a string can say by itself. */
    public boolean takesBlank() {
        return !shape().isPlainString() && conjunction().parts.stream().anyMatch(part -> part.blank);
    }

    /** The schema that it gives undeclared properties. */
    @Nullable
    SchemaNode rest() {
        SchemaNode additional = one("additionalProperties");
        return additional != null ? additional : unevaluated;
    }

    /** The named classes that it includes through {@code allOf}, but for those that another of them includes. */
    public List<Shape> extended() {
        Set<SchemaNode> named = new LinkedHashSet<>();
        collectNamed(named, new HashSet<>());
        return named.stream()
                .filter(part -> named.stream()
                        .noneMatch(other ->
                                !other.equals(part) && other.conjunction().parts.contains(part)))
                .filter(SchemaNode::isShaped)
                .map(SchemaNode::shape)
                .filter(each -> each.kind == Kind.OBJECT || each.kind == Kind.UNION)
                .distinct()
                .toList();
    }

    private void collectNamed(Set<SchemaNode> named, Set<SchemaNode> seen) {
        for (SchemaNode part : seen.add(this) ? all("allOf") : List.<SchemaNode>of()) {
            if (part.name != null) {
                named.add(part);
            } else {
                part.collectNamed(named, seen);
            }
        }
    }

    /** Whether it, or a schema that it includes, has a discriminator. */
    public boolean hasDiscriminator() {
        return conjunction().discriminating() != null;
    }

    public List<String> types() {
        return types;
    }

    public List<String> required() {
        return required;
    }

    /** Its own {@code enum} or {@code const}. */
    public @Nullable List<Object> values() {
        return values;
    }

    /** The keywords whose values are data, such as {@code minimum}. */
    public Map<String, Object> assertions() {
        return Collections.unmodifiableMap(assertions);
    }

    /** Its own {@link #assertions} and those of its parts. Where several give one keyword, the last counts. */
    public Map<String, Object> allAssertions() {
        Map<String, Object> all = new HashMap<>();
        conjunction().parts.forEach(part -> all.putAll(part.assertions));
        return all;
    }

    /** The keywords whose values are schemas. */
    public Map<String, List<SchemaNode>> applied() {
        return Collections.unmodifiableMap(applied);
    }

    /** The keywords whose values are schemas by name. */
    public Map<String, Map<String, SchemaNode>> appliedByName() {
        return Collections.unmodifiableMap(appliedByName);
    }

    public List<SchemaNode> all(String keyword) {
        return applied.getOrDefault(keyword, List.of());
    }

    public @Nullable SchemaNode one(String keyword) {
        List<SchemaNode> schemas = all(keyword);
        return schemas.isEmpty() ? null : schemas.get(0);
    }

    public Map<String, SchemaNode> byName(String keyword) {
        return appliedByName.getOrDefault(keyword, Map.of());
    }

    /** Whether its shape is known: it is for any schema that a value is read by. */
    public boolean isShaped() {
        return shape != null;
    }

    public Shape shape() {
        return requireNonNull(shape, "shape");
    }

    /** The schema whose shape it borrows. */
    public @Nullable SchemaNode like() {
        return like;
    }

    /** The names that it and all its parts require. */
    public Set<String> allRequired() {
        return conjunction().required();
    }

    /** The values that it allows, null aside; empty if it lists none. */
    public List<Object> allowedValues() {
        List<Object> listed = conjunction().values();
        return listed.isEmpty() && shape != null && !shape.open ? shape.values : listed;
    }

    public boolean takesNull() {
        return Nullability.of(this);
    }

    /** An annotation such as {@code default} or {@code readOnly}: its own, else one that it takes from its parts. */
    public @Nullable Object annotation(String keyword) {
        Object own = annotations.get(keyword);
        if (own != null || !applied.containsKey("allOf")) {
            return own;
        }
        if (member != null) {
            return member.annotation(keyword);
        }
        // A class does not take on the prose or the XML name of a class that it extends.
        boolean extending = like == null && shape != null && shape.isClass() && written;
        List<SchemaNode> parts = extending ? conjunction().inlineParts() : conjunction().parts;
        for (int i = parts.size() - 1; i >= 0; i--) {
            Object found = parts.get(i).annotations.get(keyword);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    public boolean flag(String annotation) {
        return Boolean.TRUE.equals(annotation(annotation));
    }

    public String description() {
        return annotation("description") instanceof String text ? text : "";
    }

    /** The named schema that this is, or only annotates. */
    public @Nullable SchemaNode named() {
        SchemaNode schema = this;
        while (schema != null && schema.name == null) {
            schema = schema.like;
        }
        return schema;
    }

    Conjunction conjunction() {
        if (conjunction == null) {
            conjunction = new Conjunction(this);
        }
        return conjunction;
    }

    @Override
    public String toString() {
        return name != null ? name : source.toString();
    }
}
