package dev.stubwright.processor.emit;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;

/** An edition's rules for the text of a client. */
public final class SourceRules {
    /** What an edition's source may have beyond edition 1's. */
    enum Feature {
        /** JSpecify's annotations say where null may stand. */
        NULL_MARKED,
        /** Models are {@code Serializable}, and may be shared with other clients. */
        PORTABLE_MODELS,
        /** A setter's null is remembered, for a merge patch. */
        REMOVALS,
        /** Javadoc spells text outside ASCII as HTML does, which an IDE shows as the text itself. */
        ENTITIES
    }

    public static final SourceRules BRIEF = new SourceRules(BriefComments::new, EnumSet.noneOf(Feature.class));
    public static final SourceRules FULL = new SourceRules(FullComments::new, EnumSet.allOf(Feature.class));

    private final Function<Javadoc, Comments> comments;
    private final Set<Feature> features;

    private SourceRules(Function<Javadoc, Comments> comments, Set<Feature> features) {
        this.comments = comments;
        this.features = features;
    }

    Comments comments(Javadoc javadoc) {
        return comments.apply(javadoc);
    }

    public boolean sharesModels() {
        return has(Feature.PORTABLE_MODELS);
    }

    boolean has(Feature feature) {
        return features.contains(feature);
    }
}
