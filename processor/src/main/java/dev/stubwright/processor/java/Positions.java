package dev.stubwright.processor.java;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Site;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the type of a schema would stand and what it would be called, going by where the schema is written. */
final class Positions {
    /**
     * A wish for a place.
     *
     * @param holder the type that it belongs to; null at the top level
     * @param rank the lowest gets a name that several want
     */
    record Position(@Nullable ModelType holder, String name, int rank) {
        Position plus(String suffix) {
            return new Position(holder, name + suffix, rank + 1);
        }
    }

    private static final int COMPONENT = 1;
    private static final int NAMED = 2;
    private static final int INLINE = 10;

    private final ModelTypes models;
    private final SchemaNames ownNames;
    private final Map<SchemaNode, String> rootNames;
    private final Map<SchemaNode, ModelType> joined = new HashMap<>();

    Positions(ModelTypes models, SchemaNames ownNames, Map<SchemaNode, String> rootNames) {
        this.ownNames = ownNames;
        this.models = models;
        this.rootNames = rootNames;
        for (ModelType type : models.all()) {
            SchemaNode member = type.schema().member();
            Site site = type.schema().site();
            if (member != null
                    && site != null
                    && member.site() != null
                    && member.site().parent().equals(site.parent())) {
                joined.put(member, type);
            }
        }
    }

    Position of(SchemaNode schema) {
        Position position = unchosen(schema);
        String chosen = schema.field("x-java-name");
        Site site = schema.site();
        if (chosen == null) {
            return position;
        }
        // On a property the name is the accessor's, and the type follows it.
        boolean accessor = site != null && site.role() == Site.Role.PROPERTY;
        return new Position(position.holder, accessor ? Words.type(chosen) : Words.chosen(chosen, Words::type), 0);
    }

    private Position unchosen(SchemaNode schema) {
        String name = ownNames.of(schema);
        Site site = schema.site();
        if (name != null) {
            return new Position(null, name, schema.isComponent() ? COMPONENT : NAMED);
        }
        if (site == null) {
            return new Position(null, rootNames.getOrDefault(schema, "Inline"), INLINE);
        }
        String label = switch (site.role()) {
            case PART -> "";
            case ITEM -> site.label().isEmpty() ? "Item" : "Item" + site.label();
            case VALUE -> "Value";
            case BASE -> "Base";
            case PROPERTY -> Words.suffix(site.label());
            case VARIANT -> VariantNames.of(schema);
        };
        ModelType holder = site.role() == Site.Role.PART ? null : holderOf(site.parent());
        if (holder != null) {
            return new Position(holder, label, site.role() == Site.Role.BASE ? 0 : INLINE);
        }
        return of(site.parent()).plus(label);
    }

    /** The type whose members are written inside this schema. */
    private @Nullable ModelType holderOf(SchemaNode schema) {
        ModelType own = schema.isShaped() && schema.like() == null ? models.find(schema.shape()) : null;
        own = own != null ? own : joined.get(schema);
        Site site = schema.site();
        if (own != null || site == null) {
            return own;
        }
        boolean innerUnion = site.role() == Site.Role.VARIANT
                && (!schema.isShaped() || schema.shape().kind() == Kind.UNION);
        return site.role() == Site.Role.PART || innerUnion ? holderOf(site.parent()) : null;
    }
}
