package dev.stubwright.processor.document.grammar;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.Version;
import dev.stubwright.processor.document.grammar.Slot.Value;
import dev.stubwright.processor.load.Node;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tells what each node of a description is, by where it stands. Immutable. */
public final class Grammar {
    private static final Map<Version, Grammar> BY_VERSION = new ConcurrentHashMap<>();
    private static final Slot SCOPES = new Slot.ListOf(Value.TEXT);

    private final Map<Part, Fields> objects;

    private Grammar(Version version) {
        this.objects = Vocabulary.of(version);
    }

    public static Grammar of(Version version) {
        return BY_VERSION.computeIfAbsent(version, Grammar::new);
    }

    /** The names of an object's fixed fields in this version. */
    public Set<String> fields(Part part) {
        return fieldsOf(part).names();
    }

    /** The fields that an object always needs in this version. */
    public List<String> required(Part part) {
        return fieldsOf(part).requiredNames();
    }

    /** Whether some version has this fixed field. */
    public boolean knownElsewhere(Part part, String name) {
        return fieldsOf(part).slot(name) != null;
    }

    private Fields fieldsOf(Part part) {
        return requireNonNull(objects.get(part));
    }

    /** Whether an object's keys are paths, statuses, expressions or names instead of fixed fields. */
    public static boolean isPatterned(Part part) {
        return part == Part.PATHS
                || part == Part.RESPONSES
                || part == Part.CALLBACK
                || part == Part.SECURITY_REQUIREMENT;
    }

    /** The slot of a member or item of {@code holder}, which stands in {@code slot}. Never a {@link Slot.Either}. */
    public Slot inside(Node holder, Slot slot, Node child) {
        if (slot == Value.LITERAL || (child.isString() && child.key().equals("$ref"))) {
            return Value.LITERAL;
        }
        Slot found = null;
        if (slot instanceof Part part && holder.isMapping()) {
            found = member(part, child.key());
        } else if (slot instanceof Slot.MapOf map && holder.isMapping()) {
            found = map.value();
        } else if (slot instanceof Slot.ListOf list && holder.isSequence()) {
            found = list.item();
        }
        if (found instanceof Slot.Either either) {
            return child.kind() == either.kind() ? either.special() : either.usual();
        }
        return found == null ? Value.FREE : found;
    }

    private @Nullable Slot member(Part part, String key) {
        if (part == Part.SECURITY_REQUIREMENT) {
            return SCOPES;
        } else if (part == Part.OPENAPI && key.equals("x-ms-paths")) {
            return Part.PATHS;
        } else if (key.startsWith("x-")) {
            return null;
        }
        return switch (part) {
            case PATHS, CALLBACK -> Part.PATH_ITEM;
            case RESPONSES -> Part.RESPONSE;
            default -> fieldsOf(part).slot(key);
        };
    }

    /**
     * The slot of any node, by its place in its file.
     *
     * @param reached what references say about nodes whose place says nothing, as in a file that holds one schema
     */
    public Slot slotOf(Node node, Map<Node, Slot> reached) {
        Node parent = node.parent();
        Slot slot;
        if (parent == null) {
            slot = node.has("openapi") || node.has("swagger") ? Part.OPENAPI : Value.FREE;
        } else {
            slot = inside(parent, slotOf(parent, reached), node);
        }
        return slot == Value.FREE ? reached.getOrDefault(node.origin(), slot) : slot;
    }

    /** If a node in this slot is a reference, the slot that its target fills. */
    public static @Nullable Slot referenced(Node node, Slot slot) {
        if (slot == Value.SCHEMA_ADDRESS && node.isString()) {
            return Part.SCHEMA;
        }
        return slot != Value.LITERAL && LoadedDescription.isReference(node) ? slot : null;
    }
}
