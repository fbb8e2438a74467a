package dev.stubwright.internal.call;

import dev.stubwright.Model;
import dev.stubwright.Schema;
import dev.stubwright.description.Content;
import dev.stubwright.description.Operation;
import dev.stubwright.internal.api.Api;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TypedViews;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the schema of a generated class with no reflection, by making a blank value of each schema that it may be. */
final class ModelClasses {
    private ModelClasses() {}

    /** Null if the class is not this client's. */
    static @Nullable Descriptor schemaOf(Class<?> type, ApiOperation operation) {
        return operation
                .api
                .schemasByClass
                .computeIfAbsent(type, unused -> search(type, operation))
                .orElse(null);
    }

    /** The likeliest come first, since each try loads a class. */
    private static Optional<Descriptor> search(Class<?> type, ApiOperation operation) {
        Api api = operation.api;
        String name = letters(type.getSimpleName());
        Stream<Supplier<Stream<? extends Schema<?>>>> places = Stream.of(
                () -> api.schemaNames().stream()
                        .filter(own -> letters(own).endsWith(name))
                        .flatMap(own -> api.schema(own).stream()),
                () -> replySchemas(operation),
                () -> api.schemas().stream(),
                () -> api.operations().stream().flatMap(ModelClasses::replySchemas));
        return places.flatMap(Supplier::get)
                .flatMap(schema -> Stream.concat(Stream.<Schema<?>>of(schema), schema.variants().stream()))
                .map(Descriptor.class::cast)
                .filter(schema -> hasClass(schema, type))
                .findFirst();
    }

    private static Stream<Schema<?>> replySchemas(Operation operation) {
        return operation.responses().stream()
                .flatMap(response -> response.content().stream())
                .map(Content::schema);
    }

    private static boolean hasClass(Descriptor schema, Class<?> type) {
        Model blank = TypedViews.blank(schema);
        // An interface's own values are of a class that is nested in it.
        return blank != null
                && type.isInstance(blank)
                && (blank.getClass() == type || blank.getClass().getEnclosingClass() == type);
    }

    private static String letters(String name) {
        return name.replaceAll("[\\W_]", "").toLowerCase(Locale.ROOT);
    }
}
