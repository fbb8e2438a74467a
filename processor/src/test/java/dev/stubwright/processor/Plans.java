package dev.stubwright.processor;

import dev.stubwright.processor.api.service.Service;
import dev.stubwright.processor.document.Sample;
import dev.stubwright.processor.java.ClientOptions;
import dev.stubwright.processor.java.ClientPlan;
import dev.stubwright.processor.java.TypeRef;
import java.util.List;
import java.util.stream.Collectors;

/** Plans clients from a few lines of YAML, with no compiler. */
public final class Plans {
    private Plans() {}

    public static ClientPlan of(Sample sample, Edition edition, String body) {
        Service service = Service.read(
                sample.load("3.1", body), List.of(), List.of(), edition.types(), List.of(), sample.diagnostics());
        return ClientPlan.of(
                service,
                new ClientOptions("api", "", edition.number(), edition.java(), List.of(), List.of()),
                sample.diagnostics());
    }

    /** {@code schemas} holds the members of a flow mapping, in which {@code @Pet} refers to the component Pet. */
    public static ClientPlan ofSchemas(Sample sample, Edition edition, String schemas) {
        return of(sample, edition, "components: {schemas: {" + withReferences(schemas) + "}}");
    }

    public static String withReferences(String yaml) {
        return yaml.replaceAll("@([\\w.]+)", "{\\$ref: '#/components/schemas/$1'}");
    }

    /** A type as source would spell it, with no packages, and a question mark where null may stand. */
    public static String spell(TypeRef type) {
        String name = String.join(".", type.names()) + (type.nullable() ? "?" : "");
        return type.arguments().isEmpty()
                ? name
                : type.arguments().stream().map(Plans::spell).collect(Collectors.joining(", ", name + "<", ">"));
    }
}
