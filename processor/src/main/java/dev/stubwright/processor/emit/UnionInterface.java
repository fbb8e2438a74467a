package dev.stubwright.processor.emit;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.Model;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.ModelType.Accessor;
import dev.stubwright.processor.java.ModelType.Wrapper;
import dev.stubwright.processor.java.TypeRef;
import dev.stubwright.support.Creator;
import dev.stubwright.support.Data;
import dev.stubwright.support.VariantModel;
import java.util.List;

/** The sealed interface of a union, with its wrappers and its unknown variant. */
final class UnionInterface {
    private UnionInterface() {}

    static TypeSpec.Builder of(ModelType model, ModelFile file) {
        Unit unit = file.unit;
        ClassName self = unit.name(model.type());
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(model.type().simpleName())
                .addModifiers(SEALED)
                .addSuperinterface(unit.name(Model.class));
        model.variants().forEach(variant -> type.addPermittedSubclass(unit.name(variant.type())));
        file.addSchema(type, model);
        type.addMethod(MethodSpec.methodBuilder("read")
                .addAnnotation(unit.name(Creator.class))
                .addModifiers(PRIVATE, STATIC)
                .returns(self)
                .addParameter(unit.name(Data.class), "data")
                .addCode("return $T.read(SCHEMA, data);\n", unit.name(VariantModel.class))
                .build());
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
                    .addType(variant(wrapper.name(), file.context.javadoc.block(wrapper.description()), self, unit)
                            .addMethod(unit.method("value", "", false)
                                    .returns(value)
                                    .addCode("return unwrap(this);\n")
                                    .build())
                            .build());
        }
        model.accessors()
                .forEach(accessor -> type.addMethod(
                        file.accessor(accessor, true).addModifiers(ABSTRACT).build()));
        return type.addPermittedSubclass(unit.name(model.type().nested("Unknown")))
                .addType(unknown(model, file));
    }

    private static TypeSpec unknown(ModelType model, ModelFile file) {
        Unit unit = file.unit;
        TypeSpec.Builder type = variant(
                "Unknown",
                "A value that is none of the described variants. Nothing of it is lost.",
                unit.name(model.type()),
                unit);
        if (model.accessors().stream().noneMatch(accessor -> accessor.name().equals("value"))) {
            type.addMethod(unit.method("value", "The value as maps, lists and scalars.", false)
                    .returns(unit.type(TypeRef.OBJECT))
                    .addCode("return plain(this);\n")
                    .build());
        }
        for (Accessor accessor : model.accessors()) {
            type.addMethod(file.accessor(accessor, false)
                    .addAnnotation(unit.name(Override.class))
                    .addCode(
                            accessor.always() ? "return required($S);\n" : "return optional($S);\n",
                            accessor.wireName())
                    .build());
        }
        return type.build();
    }

    private static TypeSpec.Builder variant(String name, String javadoc, ClassName union, Unit unit) {
        return Unit.documented(TypeSpec.classBuilder(name), javadoc)
                .addModifiers(PUBLIC, STATIC, FINAL)
                .superclass(unit.name(VariantModel.class))
                .addSuperinterface(union)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(unit.name(Data.class), "data")
                        .addCode("super(data);\n")
                        .build());
    }
}
