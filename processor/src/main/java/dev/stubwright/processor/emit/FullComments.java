package dev.stubwright.processor.emit;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.api.outline.OperationOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.service.ServiceParameter;
import dev.stubwright.processor.api.service.ServiceResponse;
import dev.stubwright.processor.emit.Comments.Overload;
import dev.stubwright.processor.java.OperationPlan;
import dev.stubwright.processor.java.OperationPlan.Body;
import dev.stubwright.processor.java.OperationPlan.Setter;
import dev.stubwright.processor.java.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Edition 2's Javadoc: all that a caller needs, on whichever overload the IDE shows. */
final class FullComments implements Comments {
    private final Javadoc javadoc;

    FullComments(Javadoc javadoc) {
        this.javadoc = javadoc;
    }

    @Override
    public String ofStart(Overload overload, Unit unit) {
        OperationPlan plan = overload.plan();
        OperationOutline outline = plan.operation().outline();
        StringBuilder text =
                new StringBuilder(Javadoc.paragraphs(StartMethods.prose(outline, javadoc), errors(plan, unit)));
        text.append('\n');
        for (Setter argument : plan.arguments()) {
            ServiceParameter parameter = argument.parameter();
            String otherwise = "the " + parameter.location() + " parameter " + Javadoc.code(parameter.name());
            param(argument.name(), parameter.outline().description(), otherwise, text);
        }
        Body body = overload.body();
        if (body != null) {
            String otherwise =
                    "the body, as " + Javadoc.code(body.content().outline().mediaType());
            param("body", requireNonNull(outline.body()).description(), otherwise, text);
        }
        boolean empty = plan.result().erased().equals(TypeRef.of(Void.class));
        return text.append("\n@return the request; <code>send()</code> gives ")
                .append(empty ? "nothing" : mention(plan.result(), unit))
                .toString();
    }

    private void param(String name, String description, String otherwise, StringBuilder text) {
        String sentence = javadoc.sentence(description);
        text.append("\n@param ").append(name).append(' ').append(sentence.isEmpty() ? otherwise : sentence);
    }

    private String errors(OperationPlan plan, Unit unit) {
        List<ServiceResponse> successes = plan.operation().successes();
        List<String> errors = new ArrayList<>();
        for (ServiceResponse response : plan.operation().responses()) {
            if (successes.contains(response) || response.status().startsWith("1")) {
                continue;
            }
            String type = plan.replies().stream()
                    .filter(reply -> reply.response().status().equals(response.status()))
                    .findFirst()
                    .map(reply -> " (" + mention(reply.type(), unit) + ")")
                    .orElse("");
            String status =
                    response.status().equals("default") ? "any other status" : Javadoc.escape(response.status());
            String sentence = javadoc.sentence(response.outline().description());
            errors.add(status + type + (sentence.isEmpty() ? "" : ": " + sentence));
        }
        if (errors.size() < 2) {
            return errors.isEmpty() ? "" : "It fails with " + errors.get(0);
        }
        return errors.stream().collect(Collectors.joining("</li>\n<li>", "It fails with:\n<ul>\n<li>", "</li>\n</ul>"));
    }

    private static String mention(TypeRef type, Unit unit) {
        if (type.erased().equals(TypeRef.BYTES)) {
            return "<code>byte[]</code>";
        }
        String name = type.packageName().startsWith("java.") ? type.simpleName() : "{@link " + unit.name(type) + "}";
        return type.arguments().isEmpty()
                ? name
                : type.arguments().stream()
                        .map(argument -> mention(argument, unit))
                        .collect(Collectors.joining(", ", name + "&lt;", "&gt;"));
    }

    @Override
    public String ofValue(String prose, SchemaNode schema) {
        return Javadoc.paragraphs(prose, Facts.of(schema));
    }

    @Override
    public String ofOverload(String first) {
        return first;
    }
}
