package dev.stubwright.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.Schema;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.ModelType.Accessor;
import dev.stubwright.processor.java.TypeRef;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A top-level model type with the types nested in it, and what objects and unions have in common. */
final class ModelFile {
    final Context context;
    final Unit unit;

    private ModelFile(Context context, Unit unit) {
        this.context = context;
        this.unit = unit;
    }

    static String of(ModelType model, Context context) {
        Set<String> inherited = new HashSet<>();
        collectInherited(model, model, inherited);
        Set<String> declared = new HashSet<>();
        collectDeclared(model, declared);
        ModelFile file = new ModelFile(context, context.unit(model.type(), declared, inherited));
        return file.unit.finish(file.type(model));
    }

    private static void collectDeclared(ModelType model, Set<String> names) {
        names.add("Builder");
        names.addAll(model.memberTypeNames());
        model.nested().forEach(inner -> collectDeclared(inner, names));
    }

    private static void collectInherited(ModelType model, ModelType topLevel, Set<String> names) {
        for (ModelType union : model.unions()) {
            if (!union.equals(topLevel) || model.type().names().size() > 2) {
                names.addAll(union.memberTypeNames());
            }
        }
        model.nested().forEach(inner -> collectInherited(inner, topLevel, names));
    }

    private TypeSpec.Builder type(ModelType model) {
        TypeSpec.Builder type = switch (model.shape().kind()) {
            case OBJECT -> ObjectClass.of(model, this);
            case UNION -> UnionInterface.of(model, this);
            default -> EnumClass.of(model, this);
        };
        SchemaNode schema = model.schema();
        String prose = schema.description().isBlank()
                ? Objects.requireNonNullElse(schema.field("title"), "")
                : schema.description();
        Unit.documented(type, context.javadoc.block(prose)).addModifiers(PUBLIC);
        if (model.type().deprecated() && model.type().names().size() == 1) {
            type.addAnnotation(unit.name(Deprecated.class));
        }
        model.nested()
                .forEach(inner -> type.addType(type(inner).addModifiers(STATIC).build()));
        return type;
    }

    /** The schema constant, and the methods that read JSON by it. */
    void addSchema(TypeSpec.Builder type, ModelType model) {
        type.addField(FieldSpec.builder(unit.type(Schema.class, model.type()), "SCHEMA", PUBLIC, STATIC, FINAL)
                .initializer(
                        "$T.CATALOG.schema($S)", unit.name(context.descriptors), context.tables.keyOf(model.schema()))
                .build());
        for (TypeRef source : List.of(TypeRef.of(String.class), TypeRef.BYTES)) {
            type.addMethod(unit.method("fromJson", "", false)
                    .addModifiers(STATIC)
                    .returns(unit.name(model.type()))
                    .addParameter(unit.type(source), "json")
                    .addCode("return SCHEMA.fromJson(json);\n")
                    .build());
        }
    }

    /** An accessor without its body. */
    MethodSpec.Builder accessor(Accessor accessor, boolean documented) {
        SchemaNode schema = accessor.schema();
        return unit.method(
                        accessor.name(),
                        documented ? context.javadoc.block(prose(schema)) : "",
                        documented && isDeprecated(schema))
                .returns(
                        accessor.always() ? unit.unboxed(accessor.type()) : unit.type(Optional.class, accessor.type()));
    }

    /** What a property says of itself. A component that has a type says the rest there. */
    static String prose(SchemaNode property) {
        return property.name() != null && property.shape().isClass() ? "" : property.description();
    }

    static boolean isDeprecated(SchemaNode property) {
        return property.flag("deprecated");
    }
}
