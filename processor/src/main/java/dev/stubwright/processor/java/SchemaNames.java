package dev.stubwright.processor.java;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Site;
import dev.stubwright.processor.api.service.Service;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Java names that schemas wish for by their own names, or by their titles. */
final class SchemaNames {
    private final Map<SchemaNode, String> names = new HashMap<>();

    /** {@code stems} has the stem of each operation by its id. */
    SchemaNames(Service service, ModelTypes models, Naming naming, Map<String, String> stems) {
        // A component that has no class lends its name to those of its items, but takes none itself.
        List<SchemaNode> named = models.all().stream()
                .map(ModelType::schema)
                .filter(schema -> schema.name() != null)
                .toList();
        Set<SchemaNode> lenders = new HashSet<>(service.components().values());
        named.forEach(lenders::remove);
        for (Collection<SchemaNode> rivals : List.of(named, lenders)) {
            Shortlists.choose(rivals, schema -> naming.ofSchema(String.valueOf(schema.name()), stems), Words::type)
                    .forEach((schema, text) -> names.put(schema, Words.type(text)));
        }
        Map<String, List<SchemaNode>> titled = new HashMap<>();
        for (ModelType type : models.all()) {
            String title = standsAlone(type.schema()) ? naming.titleOf(type.schema()) : null;
            if (title != null) {
                titled.computeIfAbsent(Words.letters(title), unused -> new ArrayList<>())
                        .add(type.schema());
            }
        }
        // A title that several schemas have, or that is a component's name, tells nothing apart.
        named.forEach(schema -> titled.remove(Words.letters(requireNonNull(names.get(schema)))));
        titled.values().stream()
                .filter(same -> same.size() == 1)
                .map(same -> same.get(0))
                .forEach(schema -> names.put(schema, Words.type(requireNonNull(naming.titleOf(schema)))));
    }

    /** Whether a schema is an operation's own, or the items or values of one. */
    private static boolean standsAlone(SchemaNode schema) {
        Site site = schema.site();
        if (schema.name() != null || site == null) {
            return schema.name() == null;
        }
        SchemaNode parent = site.parent();
        boolean held =
                parent.isShaped() && parent.like() == null && parent.shape().isClass();
        return !held && site.role() != Site.Role.PROPERTY && site.role() != Site.Role.VARIANT && standsAlone(parent);
    }

    /** Null for a schema that is named after its place. */
    @Nullable
    String of(SchemaNode schema) {
        String name = schema.name();
        return name == null ? names.get(schema) : names.getOrDefault(schema, Words.type(name));
    }
}
