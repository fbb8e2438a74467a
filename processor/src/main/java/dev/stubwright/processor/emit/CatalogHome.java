package dev.stubwright.processor.emit;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.processor.java.CompiledModels;
import dev.stubwright.processor.java.TypeMapping;
import dev.stubwright.processor.java.TypeRef;
import dev.stubwright.support.Catalog;
import dev.stubwright.support.Conversion;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Makes the class of the tables a {@link Catalog.Home}, which gives the runtime what JSON cannot hold. */
final class CatalogHome {
    private CatalogHome() {}

    static boolean isNeeded(Context context) {
        return context.rules.has(SourceRules.Feature.PORTABLE_MODELS)
                || !context.plan.options().types().isEmpty();
    }

    static void addTo(TypeSpec.Builder type, Unit unit, Context context) {
        type.addSuperinterface(unit.name(TypeRef.of(Catalog.class).nested("Home")))
                .addField(FieldSpec.builder(long.class, "serialVersionUID", PRIVATE, STATIC, FINAL)
                        .initializer("1")
                        .build())
                .addMethod(override("catalog", TypeRef.of(Catalog.class), unit)
                        .addCode("return CATALOG;\n")
                        .build());
        Map<String, CodeBlock> converters = new LinkedHashMap<>();
        for (TypeMapping mapping : context.plan.converters()) {
            TypeRef converter = requireNonNull(mapping.converter());
            converters.put(
                    converter.qualified(),
                    CodeBlock.of(
                            "new $T($T.class, new $T())",
                            unit.type(Conversion.class, requireNonNull(mapping.wire()), mapping.as()),
                            unit.type(mapping.as().erased()),
                            unit.name(converter)));
        }
        lookup(type, "conversion", TypeRef.of(Conversion.class, TypeRef.WILDCARD, TypeRef.WILDCARD), converters, unit);
        Map<String, CodeBlock> others = new TreeMap<>();
        for (CompiledModels other : context.plan.options().modelsFrom()) {
            others.put(
                    other.modelPackage(),
                    CodeBlock.of(
                            "$T.CATALOG",
                            unit.name(TypeRef.named(other.modelPackage(), context.descriptors.simpleName()))));
        }
        lookup(type, "other", TypeRef.of(Catalog.class), others, unit);
    }

    private static void lookup(
            TypeSpec.Builder type, String name, TypeRef result, Map<String, CodeBlock> cases, Unit unit) {
        if (cases.isEmpty()) {
            return;
        }

        CodeBlock.Builder code =
                CodeBlock.builder().add("return switch (key) {\n").indent();
        cases.forEach((key, value) -> code.add("case $S -> $L;\n", key, value));
        type.addMethod(override(name, result.orNull(), unit)
                .addParameter(unit.name(String.class), "key")
                .addCode(code.add("default -> null;\n").unindent().add("};\n").build())
                .build());
    }

    private static MethodSpec.Builder override(String name, TypeRef result, Unit unit) {
        return unit.method(name, "", false)
                .addAnnotation(unit.name(Override.class))
                .returns(unit.type(result));
    }
}
