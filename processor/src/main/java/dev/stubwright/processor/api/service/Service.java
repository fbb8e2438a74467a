package dev.stubwright.processor.api.service;

import dev.stubwright.processor.api.outline.Outline;
import dev.stubwright.processor.api.outline.ParameterOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Schemas;
import dev.stubwright.processor.api.schema.TypeChoice;
import dev.stubwright.processor.api.schema.TypeRules;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What a description means for a client.
 *
 * @param components the component schemas that are in use, by name
 * @param imported the named schemas of other files that are in use but no components; a bundle makes components of them
 * @param partHeaders the headers that Encoding Objects declare
 * @param pagingByKey how operations page, by their keys, where that is known
 */
public record Service(
        Outline outline,
        Version version,
        List<ServiceOperation> operations,
        List<ServiceOperation> webhooks,
        Map<String, SchemaNode> components,
        List<SchemaNode> imported,
        Map<ParameterOutline, ServiceParameter> partHeaders,
        Map<String, Paging> pagingByKey) {

    /** Reads the operations that have one of the tags or are named; with neither, all of them and every component. */
    public static Service read(
            LoadedDescription description,
            List<String> tags,
            List<String> operations,
            TypeRules rules,
            List<TypeChoice> choices,
            Diagnostics diagnostics) {
        Outline outline = Outline.read(description, tags, operations, diagnostics);
        return new ServiceReader(description, new Schemas(description, rules, choices, diagnostics), diagnostics)
                .read(outline);
    }

    /** The requests that the server sends: webhooks, then callbacks. */
    public List<ServiceOperation> incoming() {
        List<ServiceOperation> incoming = new ArrayList<>(webhooks);
        operations.forEach(operation -> operation.callbacks().values().forEach(incoming::addAll));
        return incoming;
    }
}
