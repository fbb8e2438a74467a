package dev.stubwright.document;

import dev.stubwright.Client;
import dev.stubwright.ClientBuilder;
import dev.stubwright.processor.Generator;
import dev.stubwright.processor.load.Uris;
import dev.stubwright.support.Catalog;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * A client for a description that is known only at run time. It {@linkplain #call calls by name}, and sends and reads
 * what a generated client does. An object that it reads is a {@link dev.stubwright.Model} with no typed accessors. It
 * is immutable and thread-safe.
 */
public final class DocumentClient extends Client {
    private final Catalog catalog;

    private DocumentClient(Builder builder) {
        super(builder.catalog, builder);
        this.catalog = builder.catalog;
    }

    /**
     * Starts a client for a document as it is now; later edits do not reach it. For a document that was read from an
     * {@code http:} or {@code https:} URL, relative servers are resolved against that URL.
     *
     * @throws DocumentException if the description has a fault that would fail a build
     */
    public static Builder builder(Document document) {
        Tree tree = document.tree();
        Builder builder = new Builder(Generator.catalogOf(tree.attempt(Generator::tables)), null);
        URI source = tree.root().source().uri();
        return Uris.isRemote(source) ? builder.contextUrl(source.toString()) : builder;
    }

    @Override
    public Builder toBuilder() {
        return new Builder(catalog, this);
    }

    /** Sets the options of every call. */
    public static final class Builder extends ClientBuilder<Builder, DocumentClient> {
        private final Catalog catalog;

        private Builder(Catalog catalog, @Nullable DocumentClient from) {
            super(from);
            this.catalog = catalog;
        }

        @Override
        public DocumentClient build() {
            return new DocumentClient(this);
        }
    }
}
