package dev.stubwright.processor.emit;

import dev.stubwright.processor.api.table.DescriptorTables;
import dev.stubwright.processor.java.ClientPlan;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.OperationPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Writes every file of a client. */
public final class Emitter {
    private Emitter() {}

    public static List<SourceFile> emit(ClientPlan plan, DescriptorTables tables) {
        Context context = new Context(plan, tables);
        List<Supplier<SourceFile>> files = new ArrayList<>();
        files.add(() -> ClientFile.of(context));
        plan.groups().forEach(group -> files.add(() -> GroupFile.of(group, context)));
        if (!plan.receivers().isEmpty()) {
            files.add(() -> WebhooksFile.of(context));
        }
        for (OperationPlan operation : plan.operations()) {
            files.add(() -> RequestFile.of(operation, context));
            files.add(() -> ResponseFile.of(operation, context));
        }
        for (ModelType model : plan.models()) {
            if (model.type().names().size() == 1) {
                files.add(() -> ModelFile.of(model, context));
            }
        }
        files.addAll(DescriptorFiles.of(context));
        return files.stream().map(Supplier::get).toList();
    }
}
