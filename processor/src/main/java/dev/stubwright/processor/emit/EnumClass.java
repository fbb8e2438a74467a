package dev.stubwright.processor.emit;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.TypeRef;
import dev.stubwright.support.WireEnum;
import java.math.BigDecimal;

/** The enum of a schema that lists its values. */
final class EnumClass {
    private EnumClass() {}

    static TypeSpec.Builder of(ModelType model, ModelFile file) {
        Unit unit = file.unit;
        TypeRef valueType = requireNonNull(model.valueType());
        TypeName value = unit.type(valueType.orNull());
        TypeSpec.Builder type =
                TypeSpec.enumBuilder(model.type().simpleName()).addSuperinterface(unit.name(WireEnum.class));
        for (ModelType.Constant constant : model.constants()) {
            TypeSpec.Builder arguments = TypeSpec.anonymousClassBuilder(
                    literal(constant.value(), model.shape().kind(), unit));
            type.addEnumConstant(
                    constant.name(),
                    Unit.documented(arguments, file.context.javadoc.block(constant.description()))
                            .build());
        }
        TypeSpec unrecognized = TypeSpec.anonymousClassBuilder("null")
                .addJavadoc("A value that the description does not list.\n")
                .build();
        return type.addEnumConstant("UNRECOGNIZED", unrecognized)
                .addField(value, "value", PRIVATE, FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(value, "value")
                        .addCode("this.value = value;\n")
                        .build())
                .addMethod(unit.method("of", "The constant with this value, else {@link #UNRECOGNIZED}.", false)
                        .addModifiers(STATIC)
                        .returns(unit.name(model.type()))
                        .addParameter(unit.unboxed(valueType), "value")
                        .addCode("return $T.find(values(), value);\n", unit.name(WireEnum.class))
                        .build())
                .addMethod(unit.method("value", "", false)
                        .addAnnotation(unit.name(Override.class))
                        .returns(value)
                        .addCode("return value;\n")
                        .build());
    }

    private static CodeBlock literal(Object value, Kind kind, Unit unit) {
        if (!(value instanceof BigDecimal number)) {
            return CodeBlock.of("$S", value);
        }
        if (kind == Kind.DECIMAL) {
            return CodeBlock.of("new $T($S)", unit.name(BigDecimal.class), number);
        }
        return CodeBlock.of(kind == Kind.LONG ? "$LL" : "$L", number.toBigInteger());
    }
}
