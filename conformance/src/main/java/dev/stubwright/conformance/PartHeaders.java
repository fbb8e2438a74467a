package dev.stubwright.conformance;

import dev.stubwright.CallOptions;
import dev.stubwright.description.Property;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.schema.Samples;
import dev.stubwright.internal.schema.Scalars;

/** Gives the parts of a multipart body the headers that their encodings require. */
final class PartHeaders {
    private PartHeaders() {}

    static void supply(ApiContent content, CallOptions options) {
        for (Property part : content.schema.properties()) {
            for (ApiParameter header : content.encoding.member(part.name()).headers()) {
                if (header.required()) {
                    options.partHeader(part.name(), header.name(), Scalars.text(Samples.of(header.schema, true)));
                }
            }
        }
    }
}
