package dev.stubwright.processor.emit;

import dev.stubwright.processor.api.table.DescriptorTables;
import dev.stubwright.processor.java.ClientPlan;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.OperationPlan;
import dev.stubwright.processor.java.TypeRef;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Writes a plan as Java source. */
public final class Emitter {
    private Emitter() {}

    /**
     * Names the files at once, and writes their text in order as one task of the executor. Announcing a file to javac
     * costs about as much as writing it, so the caller can do the one while this does the other.
     */
    public static List<SourceFile> emit(
            ClientPlan plan, DescriptorTables tables, SourceRules rules, Executor executor) {
        Map<SourceFile, Supplier<String>> files = new LinkedHashMap<>();
        writers(new Context(plan, tables, rules))
                .forEach((type, writer) -> files.put(
                        new SourceFile(type.packageName() + "." + type.simpleName(), new CompletableFuture<>()),
                        writer));
        executor.execute(() -> files.forEach((file, writer) -> file.content().completeAsync(writer, Runnable::run)));
        return List.copyOf(files.keySet());
    }

    private static Map<TypeRef, Supplier<String>> writers(Context context) {
        ClientPlan plan = context.plan;
        Map<TypeRef, Supplier<String>> files = new LinkedHashMap<>();
        files.put(plan.client(), () -> ClientFile.of(context));
        for (OperationPlan operation : plan.operations()) {
            files.put(operation.request(), () -> RequestFile.of(operation, context));
            files.put(operation.response(), () -> ResponseFile.of(operation, context));
        }
        plan.groups().forEach(group -> files.put(group.type(), () -> GroupFile.of(group, context)));
        if (!plan.receivers().isEmpty()) {
            files.put(plan.webhooks(), () -> WebhooksFile.of(context));
        }
        for (ModelType model : plan.models()) {
            if (model.type().names().size() == 1) {
                files.put(model.type(), () -> ModelFile.of(model, context));
            }
        }
        files.putAll(DescriptorFiles.of(context));
        if (context.rules.sharesModels()) {
            files.put(DigestFile.typeIn(context), () -> DigestFile.of(context));
        }
        return files;
    }
}
