package dev.stubwright.processor;

import dev.stubwright.Schema;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Schemas;
import dev.stubwright.processor.api.schema.TypeChoice;
import dev.stubwright.processor.api.schema.TypeRules;
import dev.stubwright.processor.api.service.Service;
import dev.stubwright.processor.api.table.DescriptorTables;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.emit.Emitter;
import dev.stubwright.processor.emit.SourceFile;
import dev.stubwright.processor.java.ClientOptions;
import dev.stubwright.processor.java.ClientPlan;
import dev.stubwright.processor.java.CompiledModels;
import dev.stubwright.processor.java.TypeMapping;
import dev.stubwright.processor.load.Node;
import dev.stubwright.support.Catalog;
import dev.stubwright.support.Table;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the stages, from a description to the sources of its client. */
public final class Generator {
    /** Schemas refer to each other in chains as long as the description, and some steps follow them recursively. */
    private static final long STACK_BYTES = 512L << 20;

    /**
     * What to generate.
     *
     * @param name the prefix of the client's class; empty for the package's last segment
     */
    public record Target(
            String packageName,
            String name,
            List<String> tags,
            List<String> operations,
            Edition edition,
            List<TypeMapping> types,
            List<CompiledModels> modelsFrom) {
        /** A client in edition 1. */
        public Target(String packageName, String name, List<String> tags, List<String> operations) {
            this(packageName, name, tags, operations, Edition.FIRST, List.of(), List.of());
        }
    }

    private Generator() {}

    /** The sources of a client; none if there was an error. */
    public static List<SourceFile> generate(LoadedDescription description, Target target, Diagnostics diagnostics) {
        return onDeepStack(() -> {
            Edition edition = target.edition;
            List<TypeChoice> choices =
                    target.types.stream().map(TypeMapping::choice).toList();
            Service service =
                    Service.read(description, target.tags, target.operations, edition.types(), choices, diagnostics);
            if (diagnostics.hasErrors()) {
                return List.of();
            }
            ClientOptions options = new ClientOptions(
                    target.packageName, target.name, edition.number(), edition.java(), target.types, target.modelsFrom);
            ClientPlan plan = ClientPlan.of(service, options, diagnostics);
            if (diagnostics.hasErrors()) {
                return List.of();
            }
            return Emitter.emit(
                    plan,
                    DescriptorTables.of(service, plan.schemasReadBy(), plan.sharedKeys()),
                    edition.source(),
                    Generator::start);
        });
    }

    /** The descriptor tables of a whole description, as JSON by key; null if there was an error. */
    public static @Nullable Map<String, String> tables(LoadedDescription description, Diagnostics diagnostics) {
        Service service = onDeepStack(
                () -> Service.read(description, List.of(), List.of(), TypeRules.LITERAL, List.of(), diagnostics));
        return diagnostics.hasErrors()
                ? null
                : onDeepStack(
                        () -> DescriptorTables.of(service, List.of(), Map.of()).json());
    }

    /** The runtime's view of some Schema Objects of a description, in the same order. */
    public static List<Schema<?>> schemas(LoadedDescription description, List<Node> nodes, Diagnostics diagnostics) {
        return onDeepStack(() -> {
            Schemas schemas = new Schemas(description, TypeRules.LITERAL, List.of(), diagnostics);
            List<SchemaNode> roots = nodes.stream().map(schemas::inlineAt).toList();
            schemas.resolve();
            roots.forEach(schemas::shaped);
            schemas.finish();
            DescriptorTables tables = DescriptorTables.of(roots);
            Catalog catalog = catalogOf(tables.json());
            return roots.stream()
                    .<Schema<?>>map(root -> catalog.schema(tables.keyOf(root)))
                    .toList();
        });
    }

    /** Opens tables for the runtime, with no generated classes. */
    public static Catalog catalogOf(Map<String, String> tables) {
        return Catalog.of(Catalog.FORMAT, key -> tables.containsKey(key) ? Table.of(tables.get(key)) : null);
    }

    private static <T> T onDeepStack(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, Generator::start).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    private static void start(Runnable task) {
        new Thread(null, task, "stubwright", STACK_BYTES).start();
    }
}
