package dev.stubwright.processor.emit;

import com.palantir.javapoet.ClassName;
import dev.stubwright.processor.api.table.DescriptorTables;
import dev.stubwright.processor.java.ClientPlan;
import dev.stubwright.processor.java.TypeRef;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What all files of one client share. */
final class Context {
    final ClientPlan plan;
    final DescriptorTables tables;
    final Javadoc javadoc = new Javadoc();

    final SourceRules rules;
    final Comments comments;
    final SharedProse parameters;

    /** The class that holds the tables. No schema's type starts as it does. */
    final TypeRef descriptors;

    private final Set<String> modelNames = new HashSet<>();
    private final Map<List<String>, ClassName> classNames = new HashMap<>();

    Context(ClientPlan plan, DescriptorTables tables, SourceRules rules) {
        this.rules = rules;
        this.comments = rules.comments(javadoc);
        this.plan = plan;
        this.tables = tables;
        this.parameters = new SharedProse(plan.operations(), javadoc);
        this.descriptors = TypeRef.named(plan.modelPackage(), "_Descriptors");
        plan.models().forEach(model -> modelNames.add(model.type().names().get(0)));
    }

    /** Starts the file of a class that has no member types. */
    Unit unit(TypeRef type) {
        return unit(type, Set.of(), Set.of());
    }

    /** Starts the file of a top-level type, given the member types that its classes declare and inherit. */
    Unit unit(TypeRef type, Set<String> declared, Set<String> inherited) {
        Set<String> neighbours = type.packageName().equals(plan.modelPackage()) ? modelNames : Set.of();
        return new Unit(type, new Imports(type, declared, inherited, neighbours), classNames, rules);
    }
}
