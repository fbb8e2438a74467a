package dev.stubwright.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.Model;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.TypeRef;
import dev.stubwright.support.Data;
import dev.stubwright.support.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** How the tables in one file make the classes of models. */
final class Factories {
    static final String CLASS_NAME = "Maker";

    private final Unit unit;
    private final boolean numbered;
    private final List<TypeRef> made = new ArrayList<>();

    /** One class with a switch takes less time than a constructor reference for each model, to compile and to link. */
    Factories(Unit unit, boolean numbered) {
        this.unit = unit;
        this.numbered = numbered;
    }

    /** What follows a table, to give it the classes of its model. */
    CodeBlock of(ModelType model) {
        TypeRef type = model.type();
        if (model.shape().isEnum()) {
            return CodeBlock.of(".constants($T.values())", unit.name(type));
        }
        List<TypeRef> classes = new ArrayList<>();
        if (model.shape().kind() == Kind.OBJECT) {
            classes.add(Objects.requireNonNullElse(model.base(), model).type());
        } else {
            classes.add(type.nested("Unknown"));
            model.wrappers().forEach(wrapper -> classes.add(type.nested(wrapper.name())));
        }
        return classes.stream().map(this::factory).collect(CodeBlock.joining(", ", ".model(", ")"));
    }

    private CodeBlock factory(TypeRef type) {
        if (!numbered) {
            return CodeBlock.of("$T::new", unit.name(type));
        }
        made.add(type);
        return CodeBlock.of("new $L($L)", CLASS_NAME, made.size() - 1);
    }

    /** Adds the class that the tables so far have named, if they have. */
    TypeSpec.Builder addTo(TypeSpec.Builder file) {
        if (made.isEmpty()) {
            return file;
        }
        CodeBlock.Builder cases =
                CodeBlock.builder().add("return switch (number) {\n").indent();
        for (int i = 0; i < made.size(); i++) {
            cases.add("$L -> new $T(data);\n", i < made.size() - 1 ? "case " + i : "default", unit.name(made.get(i)));
        }
        return file.addType(TypeSpec.classBuilder(CLASS_NAME)
                .addModifiers(PRIVATE, STATIC, FINAL)
                .addSuperinterface(unit.name(TypeRef.of(Table.class).nested("Factory")))
                .addField(int.class, "number", PRIVATE, FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(int.class, "number")
                        .addCode("this.number = number;\n")
                        .build())
                .addMethod(unit.method("create", "", false)
                        .addAnnotation(unit.name(Override.class))
                        .returns(unit.name(Model.class))
                        .addParameter(unit.name(Data.class), "data")
                        .addCode(cases.unindent().add("};\n").build())
                        .build())
                .build());
    }
}
