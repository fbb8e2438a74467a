package dev.stubwright.processor.emit;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.processor.java.Accessor;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.ModelType.Wrapper;
import dev.stubwright.processor.java.TypeRef;
import dev.stubwright.support.Data;
import dev.stubwright.support.SerializableVariant;
import dev.stubwright.support.VariantModel;
import java.util.List;
import java.util.stream.Stream;

/** The sealed interface of a union, with its wrappers and its unknown variant. */
final class UnionInterface {
    private UnionInterface() {}

    static TypeSpec.Builder of(ModelType model, ModelFile file) {
        Unit unit = file.unit;
        ClassName self = unit.name(model.type());
        TypeSpec.Builder type = file.modelInterface(model).addModifiers(SEALED);
        Stream.concat(
                        model.variants().stream().filter(variant -> ModelFile.isDirectVariant(variant, model)),
                        model.children().stream())
                .forEach(subtype -> type.addPermittedSubclass(unit.name(subtype.type())));
        ModelType base = model.base();
        if (base != null) {
            Builders.addTo(type, model, base, file);
        }
        List<Wrapper> wrappers = model.wrappers();
        for (int i = 0; i < wrappers.size(); i++) {
            Wrapper wrapper = wrappers.get(i);
            ClassName name = unit.name(model.type().nested(wrapper.name()));
            TypeName value = unit.unboxed(wrapper.value());
            type.addPermittedSubclass(name)
                    .addMethod(
                            unit.method(wrapper.factory(), file.context.javadoc.sentence(wrapper.description()), false)
                                    .addModifiers(STATIC)
                                    .returns(name)
                                    .addParameter(value, "value")
                                    .addCode("return $T.wrap(SCHEMA, $L, value);\n", unit.name(VariantModel.class), i)
                                    .build())
                    .addType(variant(wrapper.name(), file.context.javadoc.block(wrapper.description()), self, file)
                            .addMethod(unit.method("value", "", false)
                                    .returns(value)
                                    .addCode("return unwrap(this);\n")
                                    .build())
                            .build());
        }
        ParentInterface.addAccessors(type, model, file);
        return type.addPermittedSubclass(unit.name(model.type().nested("Unknown")))
                .addType(unknown(model, file));
    }

    private static TypeSpec unknown(ModelType model, ModelFile file) {
        Unit unit = file.unit;
        TypeSpec.Builder type = variant(
                "Unknown",
                "A value that is none of the described variants. Nothing of it is lost.",
                unit.name(model.type()),
                file);
        if (model.accessors().stream().noneMatch(accessor -> accessor.name().equals("value"))) {
            type.addMethod(unit.method("value", "The value as maps, lists and scalars.", false)
                    .returns(unit.type(TypeRef.OBJECT.orNull()))
                    .addCode("return plain(this);\n")
                    .build());
        }
        for (Accessor accessor : model.accessors()) {
            type.addMethod(file.accessor(accessor, false)
                    .addAnnotation(unit.name(Override.class))
                    .addCode(
                            accessor.foreign()
                                    ? file.readBySchema(accessor)
                                    : CodeBlock.of(
                                            accessor.always() ? "return required($S);\n" : "return optional($S);\n",
                                            accessor.wireName()))
                    .build());
        }
        ModelType buildable = model.declaresBuilder() ? model : Builders.above(model);
        if (buildable != null) {
            ModelType base = requireNonNull(buildable.base());
            type.addMethod(unit.method("toBuilder", "", false)
                    .addAnnotation(unit.name(Override.class))
                    .returns(unit.name(Builders.typeOf(buildable)))
                    .addCode(
                            "return as($T.SCHEMA).toBuilder();\n",
                            unit.name((base.isPlainBase() ? buildable : base).type()))
                    .build());
        }
        return type.build();
    }

    private static TypeSpec.Builder variant(String name, String javadoc, ClassName union, ModelFile file) {
        Unit unit = file.unit;
        return Unit.documented(TypeSpec.classBuilder(name), javadoc)
                .addModifiers(PUBLIC, STATIC, FINAL)
                .superclass(file.baseClass(VariantModel.class, SerializableVariant.class))
                .addSuperinterface(union)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(unit.name(Data.class), "data")
                        .addCode(file.isPortable() ? "super(SCHEMA, data);\n" : "super(data);\n")
                        .build());
    }
}
