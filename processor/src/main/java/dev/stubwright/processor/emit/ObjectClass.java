package dev.stubwright.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.ModelType.Accessor;
import dev.stubwright.processor.java.TypeRef;
import dev.stubwright.support.Creator;
import dev.stubwright.support.Data;
import dev.stubwright.support.ModelBuilder;
import dev.stubwright.support.ObjectModel;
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
                .superclass(unit.name(ObjectModel.class))
                .addMethod(MethodSpec.constructorBuilder()
                        .addAnnotation(unit.name(Creator.class))
                        .addParameter(unit.name(Data.class), "data")
                        .addCode("super(SCHEMA, data);\n")
                        .build());
        model.unions().forEach(union -> type.addSuperinterface(unit.name(union.type())));
        file.addSchema(type, model);
        type.addMethod(unit.method("builder", "", false)
                .addModifiers(STATIC)
                .returns(builder)
                .addCode("return new $T(null);\n", builder)
                .build());
        type.addMethod(unit.method("toBuilder", "", false)
                .returns(builder)
                .addCode("return new $T(this);\n", builder)
                .build());
        for (Accessor accessor : model.accessors()) {
            type.addMethod(file.accessor(accessor, true)
                    .addCode(accessor.always() ? "return required($L);\n" : "return optional($L);\n", accessor.slot())
                    .build());
        }
        TypeRef rest = model.valueType();
        if (rest != null) {
            type.addMethod(unit.method("additionalProperties", "The properties that the schema does not name.", false)
                    .returns(unit.type(Map.class, TypeRef.of(String.class), rest))
                    .addCode("return undeclared(this);\n")
                    .build());
        }
        return type.addType(builder(model, builderType, file));
    }

    private static TypeSpec builder(ModelType model, TypeRef self, ModelFile file) {
        Unit unit = file.unit;
        ClassName name = unit.name(self);
        TypeSpec.Builder type = TypeSpec.classBuilder("Builder")
                .addModifiers(PUBLIC, STATIC, FINAL)
                .superclass(unit.type(ModelBuilder.class, self, model.type()))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(PRIVATE)
                        .addParameter(unit.name(model.type()), "from")
                        .addCode("super(SCHEMA, from);\n")
                        .build());
        for (Accessor accessor : model.accessors()) {
            String prose = file.context.javadoc.sentence(ModelFile.prose(accessor.schema()));
            for (TypeName value : unit.setterTypes(accessor.type())) {
                type.addMethod(unit.method(accessor.name(), prose, ModelFile.isDeprecated(accessor.schema()))
                        .returns(name)
                        .addParameter(value, "value")
                        .addCode("return put($L, value);\n", accessor.slot())
                        .build());
                prose = "";
            }
        }
        return type.build();
    }
}
