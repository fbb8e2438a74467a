package dev.stubwright;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a typed client in the annotated package, and in its subpackages {@code model} and {@code operation}.
 *
 * <pre><code>
 * &#64;OpenApiClient(value = "petstore.yaml", edition = 2)
 * package com.example.petstore;
 * </code></pre>
 */
@Target(ElementType.PACKAGE)
@Retention(RetentionPolicy.SOURCE)
public @interface OpenApiClient {
    /**
     * The entry document: an absolute path, a URL that {@link #allowRemote} covers, or a relative path. A relative
     * path is looked for beside {@code package-info.java}, in {@code -Astubwright.dir}, on the class path, then in
     * {@code src/main/openapi}, {@code src/main/resources} and the module's root.
     */
    String value();

    /**
     * The rules by which the client is named and typed. Edition 2 has shorter names and closer types, and is the one
     * for new code. An edition never changes once it is released, and the default stays 1.
     */
    int edition() default 1;

    /** The prefix of the client class's name. By default, the package's last segment. */
    String name() default "";

    /** Generates only the operations with these tags, those in {@link #operations}, and the schemas they reach. */
    String[] tags() default {};

    /** Generates only these operations, each an id or {@code "GET /path"}, and those in {@link #tags}. */
    String[] operations() default {};

    /** Overlay documents, found like {@link #value} and applied in order. */
    String[] overlays() default {};

    /** URL prefixes that may be fetched. With none, the build opens no connection. */
    String[] allowRemote() default {};

    /**
     * Folders that are read in place of remote ones, so that a remote reference builds offline. Each is a URL, an equals
     * sign and a folder relative to the description: {@code "https://example.com/schemas/=schemas"}.
     */
    String[] localCopies() default {};

    /** Java types to use in place of the usual ones. */
    JavaType[] types() default {};

    /**
     * Clients whose models this one uses in place of its own, wherever the schemas and {@link #types} are the same. They
     * must be compiled already, and all must have {@link #edition} 2.
     */
    Class<? extends Client>[] modelsFrom() default {};

    /** Ids of the rules whose warnings are silenced. */
    String[] ignore() default {};

    /** Ids of the rules whose warnings fail the build. */
    String[] failOn() default {};
}
