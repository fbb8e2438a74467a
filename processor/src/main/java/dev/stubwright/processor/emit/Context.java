package dev.stubwright.processor.emit;

import dev.stubwright.processor.api.table.DescriptorTables;
import dev.stubwright.processor.java.ClientPlan;
import dev.stubwright.processor.java.JavaType;
import java.util.HashSet;
import java.util.Set;

/** What all files of one client share. */
final class Context {
    final ClientPlan plan;
    final DescriptorTables tables;
    final Javadoc javadoc = new Javadoc();

    /** The class that holds the tables. No schema's type starts as it does. */
    final SharedProse parameters;

    final JavaType descriptors;

    private final Set<String> modelNames = new HashSet<>();

    Context(ClientPlan plan, DescriptorTables tables) {
        this.plan = plan;
        this.tables = tables;
        this.parameters = new SharedProse(plan.operations(), javadoc);
        this.descriptors = JavaType.named(plan.modelPackage(), "_Descriptors");
        plan.models().forEach(model -> modelNames.add(model.type().names().get(0)));
    }

    /** Starts the file of a top-level type. {@code inherited} are member types that its classes get from elsewhere. */
    Unit unit(JavaType type, Set<String> inherited) {
        return new Unit(type, inherited, type.packageName().equals(plan.modelPackage()) ? modelNames : Set.of());
    }
}
