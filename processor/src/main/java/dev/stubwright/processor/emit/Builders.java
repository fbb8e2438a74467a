package dev.stubwright.processor.emit;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.processor.java.Accessor;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.TypeRef;
import dev.stubwright.support.ModelBuilder;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A model's builder. A parent's is an interface, so that {@code toBuilder()} of any child keeps that child's class. */
final class Builders {
    private Builders() {}

    static TypeRef typeOf(ModelType model) {
        return model.type().nested("Builder");
    }

    /** The nearest ancestor whose {@code Builder} a model's implements. */
    static @Nullable ModelType above(ModelType model) {
        return model.ancestors().stream()
                .filter(ModelType::declaresBuilder)
                .findFirst()
                .orElse(null);
    }

    /** The method {@code builder()}. */
    static MethodSpec start(ClassName returned, ClassName made, Unit unit) {
        return unit.method("builder", "", false)
                .addModifiers(STATIC)
                .returns(returned)
                .addCode("return new $T(null);\n", made)
                .build();
    }

    /** The method {@code toBuilder()}, without its result and its body. */
    static MethodSpec.Builder toBuilder(ModelType model, Unit unit) {
        MethodSpec.Builder method = unit.method("toBuilder", "", false);
        return above(model) == null ? method : method.addAnnotation(unit.name(Override.class));
    }

    static TypeSpec classOf(ModelType model, ModelFile file) {
        Unit unit = file.unit;
        TypeRef built = model.isPlainBase() ? requireNonNull(model.parent()).type() : model.type();
        TypeSpec.Builder type = TypeSpec.classBuilder("Builder")
                .addModifiers(PUBLIC, STATIC, FINAL)
                .superclass(unit.type(ModelBuilder.class, typeOf(model), built))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(PRIVATE)
                        .addParameter(unit.type(model.type().orNull()), "from")
                        .addCode("super(SCHEMA, from);\n")
                        .build());
        String put = file.context.rules.has(SourceRules.Feature.REMOVALS) ? "assign" : "put";
        return withSetters(
                type,
                model,
                file,
                (setter, accessor) -> setter.addCode("return $L($L, value);\n", put, accessor.slot()));
    }

    /** Gives the interface of a parent {@code builder()}, and if all its values can, {@code toBuilder()}. */
    static void addTo(TypeSpec.Builder parent, ModelType model, ModelType base, ModelFile file) {
        Unit unit = file.unit;
        ClassName made = unit.name(typeOf(base));
        if (!model.declaresBuilder()) {
            parent.addMethod(start(made, made, unit));
            return;
        }
        ClassName self = unit.name(typeOf(model));
        TypeSpec.Builder type = TypeSpec.interfaceBuilder("Builder")
                .addJavadoc("Builds a value of this schema, or changes one of a schema that extends it.\n")
                .addModifiers(PUBLIC, STATIC)
                .addMethod(common("set", "Sets any property by its wire name; null is JSON null.", model, unit)
                        .returns(self)
                        .addParameter(unit.name(String.class), "name")
                        .addParameter(unit.type(TypeRef.OBJECT.orNull()), "value")
                        .build())
                .addMethod(common("unset", "Makes a property absent.", model, unit)
                        .returns(self)
                        .addParameter(unit.name(String.class), "name")
                        .build())
                .addMethod(common("build", "Makes the model.", model, unit)
                        .returns(unit.name(model.type()))
                        .build());
        parent.addMethod(start(self, made, unit))
                .addMethod(toBuilder(model, unit)
                        .addModifiers(ABSTRACT)
                        .returns(self)
                        .build())
                .addType(withSetters(type, model, file, (setter, accessor) -> setter.addModifiers(ABSTRACT)));
    }

    private static MethodSpec.Builder common(String name, String javadoc, ModelType model, Unit unit) {
        boolean inherited = above(model) != null;
        MethodSpec.Builder method =
                unit.method(name, inherited ? "" : javadoc, false).addModifiers(ABSTRACT);
        return inherited ? method.addAnnotation(unit.name(Override.class)) : method;
    }

    private static TypeSpec withSetters(
            TypeSpec.Builder type, ModelType model, ModelFile file, BiConsumer<MethodSpec.Builder, Accessor> body) {
        Unit unit = file.unit;
        ClassName self = unit.name(typeOf(model));
        Set<String> inherited = new HashSet<>();
        ModelType above = above(model);
        if (above != null) {
            type.addSuperinterface(unit.name(typeOf(above)));
            above.accessors().stream()
                    .filter(accessor -> !accessor.setters().isEmpty())
                    .forEach(accessor -> inherited.add(accessor.name()));
        }
        for (Accessor accessor : model.accessors()) {
            boolean overrides = inherited.contains(accessor.name());
            String prose = overrides
                    ? ""
                    : file.comment(accessor, file.context.javadoc.sentence(ModelFile.prose(accessor.schema())));
            for (TypeName value : unit.setterTypes(accessor.setters())) {
                MethodSpec.Builder setter = unit.method(accessor.name(), prose, accessor.deprecated())
                        .returns(self)
                        .addParameter(value, "value");
                body.accept(overrides ? setter.addAnnotation(unit.name(Override.class)) : setter, accessor);
                type.addMethod(setter.build());
                prose = file.context.comments.ofOverload(prose);
            }
        }
        return type.build();
    }
}
