package dev.stubwright.processor.java;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Shape;
import dev.stubwright.processor.api.service.Service;
import dev.stubwright.processor.api.table.SchemaDigest;
import dev.stubwright.processor.diagnostic.Diagnostics;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Decides which of a client's models are those of clients that are compiled already. */
final class SharedModels {
    private record Match(CompiledModels from, SchemaDigest digest, List<CompiledModels.Entry> entries) {
        boolean hasClassOf(Shape shape) {
            int index = digest.classes().indexOf(shape.owner());
            return index >= 0 && !entries.get(index).type().equals(TypeRef.OBJECT);
        }
    }

    private final ModelTypes models;
    private final Map<SchemaNode, Match> shared = new LinkedHashMap<>();
    private final SortedSet<String> repeated = new TreeSet<>();

    private SharedModels(ModelTypes models) {
        this.models = models;
    }

    /** Gives the shared types their names, and returns the key by which this client's tables refer to each schema. */
    static Map<SchemaNode, String> adopt(
            Service service, ModelTypes models, ClientOptions options, Diagnostics diagnostics) {
        SharedModels sharing = new SharedModels(models);
        for (CompiledModels other : options.modelsFrom()) {
            Map<SchemaNode, Match> equal = equalIn(other, service, options.edition());
            equal.forEach(sharing.shared::putIfAbsent);
            if (equal.isEmpty()) {
                diagnostics.note("No schema is the same in " + other.client() + ", so none of its models is used.");
            }
        }
        Set<SchemaNode> matched = Set.copyOf(sharing.shared.keySet());
        boolean changed = !matched.isEmpty();
        while (changed) {
            changed = sharing.dropExtended() || dropIncomplete(sharing.shared);
        }
        matched.stream()
                .filter(schema ->
                        !sharing.shared.containsKey(schema) && schema.shape().isClass())
                .forEach(schema -> sharing.repeated.add(String.valueOf(schema.name())));
        if (!sharing.repeated.isEmpty()) {
            diagnostics.note("These models of modelsFrom are generated again, because each is a variant or a parent of"
                    + " one of this client's, or holds such a model: " + String.join(", ", sharing.repeated) + ".");
        }
        return sharing.keys();
    }

    private static Map<SchemaNode, Match> equalIn(CompiledModels other, Service service, int edition) {
        Map<SchemaNode, Match> equal = new LinkedHashMap<>();
        digests(service, edition).forEach((schema, digest) -> {
            List<CompiledModels.Entry> entries = other.byHash().get(digest.hash());
            if (entries != null && entries.size() == digest.classes().size()) {
                equal.put(schema, new Match(other, digest, entries));
            }
        });
        boolean changed = true;
        while (changed) {
            changed = dropIncomplete(equal);
        }
        return equal;
    }

    /** Those of the components, and of every named schema that they mention. */
    static Map<SchemaNode, SchemaDigest> digests(Service service, int edition) {
        Map<SchemaNode, SchemaDigest> digests = new LinkedHashMap<>();
        Deque<SchemaNode> pending = new ArrayDeque<>(service.components().values());
        pending.addAll(service.imported());
        while (!pending.isEmpty()) {
            SchemaNode schema = pending.remove();
            if (schema.name() != null && !digests.containsKey(schema)) {
                SchemaDigest digest = SchemaDigest.of(schema, edition);
                digests.put(schema, digest);
                pending.addAll(digest.mentioned());
            }
        }
        // A hash names what it mentions, so it says too little where two schemas have one name.
        Map<String, Long> uses = digests.keySet().stream()
                .collect(Collectors.groupingBy(schema -> String.valueOf(schema.name()), Collectors.counting()));
        digests.keySet().removeIf(schema -> uses.getOrDefault(schema.name(), 0L) > 1);
        return digests;
    }

    /** A model is shared only with all that it holds. */
    private static boolean dropIncomplete(Map<SchemaNode, Match> matches) {
        return matches.values().removeIf(match -> !matches.keySet().containsAll(match.digest.mentioned()));
    }

    /** A compiled class cannot gain an interface or a nested class, nor can a compiled interface gain a child. */
    private boolean dropExtended() {
        boolean dropped = false;
        for (Shape shape : models.reached()) {
            Match match = shared.get(shape.owner().outermost());
            if (!shape.isClass() || (match != null && match.hasClassOf(shape))) {
                continue;
            }
            List<Shape> needed = new ArrayList<>(List.of(shape));
            ModelType type = requireNonNull(models.find(shape.original()));
            type.ancestors().forEach(above -> needed.add(above.shape));
            if (shape.kind() == Kind.UNION) {
                needed.add(shape.original());
                shape.leaves().stream()
                        .map(SchemaNode::shape)
                        .filter(leaf -> leaf.kind() == Kind.OBJECT)
                        .forEach(needed::add);
            }
            for (Shape own : needed) {
                dropped |= shared.remove(own.owner().outermost()) != null;
            }
        }
        return dropped;
    }

    private Map<SchemaNode, String> keys() {
        Map<SchemaNode, String> keys = new HashMap<>();
        shared.forEach((named, match) -> {
            for (int i = 0; i < match.entries.size(); i++) {
                SchemaNode schema = match.digest.classes().get(i);
                CompiledModels.Entry entry = match.entries.get(i);
                keys.put(schema, Keys.SHARED + match.from.modelPackage() + ":" + entry.key());
                ModelType type = models.find(schema.shape());
                if (type != null) {
                    type.shared = true;
                    type.type = new TypeRef(
                            entry.type().packageName(), entry.type().names(), List.of(), named.flag("deprecated"));
                }
            }
        });
        return keys;
    }
}
