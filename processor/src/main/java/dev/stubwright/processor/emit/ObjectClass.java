package dev.stubwright.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.processor.java.Accessor;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.TypeRef;
import dev.stubwright.support.Creator;
import dev.stubwright.support.Data;
import dev.stubwright.support.ObjectModel;
import dev.stubwright.support.SerializableObject;
import java.util.Map;

/** The class of an object schema, with its builder. */
final class ObjectClass {
    private ObjectClass() {}

    static TypeSpec.Builder of(ModelType model, ModelFile file) {
        Unit unit = file.unit;
        TypeRef builderType = model.type().nested("Builder");
        ClassName builder = unit.name(builderType);
        TypeSpec.Builder type = TypeSpec.classBuilder(model.type().simpleName())
                .addModifiers(FINAL)
                .superclass(file.baseClass(ObjectModel.class, SerializableObject.class))
                .addMethod(MethodSpec.constructorBuilder()
                        .addAnnotation(unit.name(Creator.class))
                        .addParameter(unit.name(Data.class), "data")
                        .addCode("super(SCHEMA, data);\n")
                        .build());
        file.addSupertypes(type, model);
        if (!model.isPlainBase()) {
            file.addSchema(type, model);
            type.addMethod(Builders.start(builder, builder, unit));
        }
        type.addMethod(Builders.toBuilder(model, unit)
                .returns(builder)
                .addCode("return new $T(this);\n", builder)
                .build());
        for (Accessor accessor : model.accessors()) {
            CodeBlock read = accessor.foreign()
                    ? file.readBySchema(accessor)
                    : CodeBlock.of(
                            accessor.always() ? "return required($L);\n" : "return optional($L);\n", accessor.slot());
            type.addMethod(file.declared(accessor).addCode(read).build());
        }
        TypeRef rest = model.valueType();
        if (rest != null) {
            type.addMethod(additionalProperties(model, rest, unit)
                    .addCode("return undeclared(this);\n")
                    .build());
        }
        return type.addType(Builders.classOf(model, file));
    }

    static MethodSpec.Builder additionalProperties(ModelType model, TypeRef rest, Unit unit) {
        MethodSpec.Builder method = unit.method(
                        "additionalProperties", "The properties that the schema does not name.", false)
                .returns(unit.type(Map.class, TypeRef.of(String.class), rest));
        ModelType parent = model.parent();
        return parent != null && parent.valueType() != null ? method.addAnnotation(unit.name(Override.class)) : method;
    }
}
