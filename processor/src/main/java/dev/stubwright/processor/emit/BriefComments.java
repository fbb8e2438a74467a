package dev.stubwright.processor.emit;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.api.outline.OperationOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.emit.Comments.Overload;
import dev.stubwright.processor.java.OperationPlan.Body;
import dev.stubwright.processor.java.OperationPlan.Setter;

/** Edition 1's Javadoc: the description's prose, once. */
final class BriefComments implements Comments {
    private final Javadoc javadoc;

    BriefComments(Javadoc javadoc) {
        this.javadoc = javadoc;
    }

    @Override
    public String ofStart(Overload overload, Unit unit) {
        if (overload.boxed()) {
            return "The same; null takes the client-wide value.";
        }
        Body body = overload.body();
        if (!overload.first() && body != null) {
            return "The same, with a body of type "
                    + Javadoc.code(body.content().outline().mediaType()) + ".";
        }
        OperationOutline outline = overload.plan().operation().outline();
        StringBuilder tags = new StringBuilder();
        for (Setter argument : overload.plan().arguments()) {
            param(argument.name(), argument.parameter().outline().description(), tags);
        }
        if (body != null) {
            param("body", requireNonNull(outline.body()).description(), tags);
        }
        String prose = StartMethods.prose(outline, javadoc);
        return tags.length() == 0 ? prose : prose + "\n" + tags;
    }

    private void param(String name, String description, StringBuilder tags) {
        String sentence = javadoc.sentence(description);
        if (!sentence.isEmpty()) {
            tags.append("\n@param ").append(name).append(' ').append(sentence);
        }
    }

    @Override
    public String ofValue(String prose, SchemaNode schema) {
        return prose;
    }

    @Override
    public String ofOverload(String first) {
        return "";
    }
}
