package dev.stubwright.conformance;

import dev.stubwright.CallOptions;
import dev.stubwright.Request;
import dev.stubwright.description.Content;
import dev.stubwright.description.Operation;
import dev.stubwright.description.Parameter;
import dev.stubwright.description.Property;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.sample.Samples;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Scalars;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills a request with values that are made from its schemas. */
public final class MadeUp {
    private MadeUp() {}

    /**
     * Sets the required parameters, and what the body needs.
     *
     * @return the body to send; null if the operation takes none
     */
    public static @Nullable Object fill(Request<?, ?, ?> request, Operation operation) {
        for (Parameter parameter : operation.parameters()) {
            if (parameter.required()) {
                request.set(
                        parameter.location().name().toLowerCase(Locale.ROOT) + "." + parameter.name(),
                        valueOf(parameter));
            }
        }
        if (operation.requestBody().isEmpty()) {
            return null;
        }
        Content content = operation.requestBody().get().content().get(0);
        request.configure(options -> {
            options.contentType(content.mediaType());
            supplyPartHeaders((ApiContent) content, options);
        });
        for (Object example : content.examples().values()) {
            if (example instanceof Map
                    && content.mediaType().contains("json")
                    && content.schema().validate(example).isEmpty()) {
                return example;
            }
        }
        return Samples.of((Descriptor) content.schema(), true);
    }

    /** A path cannot take an empty value. */
    private static Object valueOf(Parameter parameter) {
        Object value = Samples.of((Descriptor) parameter.schema(), true);
        boolean empty = Set.of("{}", "[]", "\"\"").contains(JsonWriter.text(value));
        if (!empty || parameter.location() != Parameter.Location.PATH) {
            return value;
        }
        return value instanceof JsonObject ? Map.of("key", "text") : "text";
    }

    private static void supplyPartHeaders(ApiContent content, CallOptions options) {
        for (Property part : content.schema.properties()) {
            for (ApiParameter header : content.encoding.member(part.name()).headers()) {
                if (header.required()) {
                    options.partHeader(part.name(), header.name(), Scalars.text(Samples.of(header.schema, true)));
                }
            }
        }
    }
}
