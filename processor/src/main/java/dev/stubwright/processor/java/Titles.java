package dev.stubwright.processor.java;

import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.load.Node;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a title that names a schema from a sentence, and from one that a tool made up. */
final class Titles {
    private static final Pattern NAME = Pattern.compile("(?=.{2,50}$)[A-Za-z]\\w*(?:[-. ]\\w+){0,4}");

    /** FastAPI, the Swagger converters, Apicurio, gRPC gateways, and the tools that infer a schema from an example. */
    private static final Pattern MADE_UP = Pattern.compile(
            "Response[ _].*|Body_.*|(?i:inline[_ ]?(?:response|object|model).*|root type for .*|stream result of .*"
                    + "|generated schema.*|the .* schema|(?:an?|the) .*|untitled.*)");

    private static final Set<String> SAYS_NOTHING = Set.of(
            "array",
            "body",
            "data",
            "item",
            "items",
            "list",
            "map",
            "model",
            "object",
            "ok",
            "payload",
            "request",
            "requestbody",
            "response",
            "responsebody",
            "result",
            "root",
            "schema",
            "string",
            "success",
            "type",
            "value");

    private Titles() {}

    static @Nullable String of(SchemaNode schema) {
        String title = schema.title();
        if (title == null
                || !NAME.matcher(title).matches()
                || MADE_UP.matcher(title).matches()) {
            return null;
        }
        // FastAPI gives a parameter's schema the parameter's name, which other operations use for other values.
        Node holder = schema.source().parent();
        String parameter = holder == null ? "" : holder.string("name", "");
        String letters = Words.letters(title);
        return SAYS_NOTHING.contains(letters) || letters.equals(Words.letters(parameter)) ? null : title;
    }
}
