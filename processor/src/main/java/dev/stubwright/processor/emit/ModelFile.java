package dev.stubwright.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.Model;
import dev.stubwright.Schema;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.java.Accessor;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.TypeRef;
import dev.stubwright.support.Creator;
import dev.stubwright.support.Data;
import dev.stubwright.support.VariantModel;
import java.io.Serializable;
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
        Set<ModelType> supertypes = new HashSet<>(model.unions());
        for (ModelType above : model.ancestors()) {
            supertypes.add(above);
            supertypes.addAll(above.unions());
        }
        if (model.type().names().size() <= 2 && supertypes.remove(topLevel)) {
            // What the class around it inherits is hidden there as it is here.
            supertypes.removeAll(topLevel.ancestors());
        }
        for (ModelType supertype : supertypes) {
            supertype.memberTypeNames().stream()
                    .filter(name ->
                            !model.equals(topLevel) || !model.memberTypeNames().contains(name))
                    .forEach(names::add);
        }
        model.nested().forEach(inner -> collectInherited(inner, topLevel, names));
    }

    private TypeSpec.Builder type(ModelType model) {
        TypeSpec.Builder type = switch (model.shape().kind()) {
            case OBJECT -> model.base() != null ? ParentInterface.of(model, this) : ObjectClass.of(model, this);
            case UNION -> UnionInterface.of(model, this);
            default -> EnumClass.of(model, this);
        };
        SchemaNode schema = model.schema();
        String prose = schema.description().isBlank()
                ? Objects.requireNonNullElse(schema.field("title"), "")
                : schema.description();
        Unit.documented(
                        type,
                        model.isPlainBase()
                                ? "A value of this very schema, and of none that extends it."
                                : context.javadoc.block(prose))
                .addModifiers(PUBLIC);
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
                        model.shape().converter() == null ? "$T.CATALOG.schema($S)" : "$T.CATALOG.unconverted($S)",
                        unit.name(context.descriptors),
                        context.tables.keyOf(model.schema()))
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

    /** Makes a type a subtype of its parent, and of the unions that it is not in by its parent already. */
    void addSupertypes(TypeSpec.Builder type, ModelType model) {
        ModelType parent = model.parent();
        if (parent != null) {
            type.addSuperinterface(unit.name(parent.type()));
        }
        model.unions().stream()
                .filter(union -> isDirectVariant(model, union))
                .forEach(union -> type.addSuperinterface(unit.name(union.type())));
    }

    static boolean isDirectVariant(ModelType variant, ModelType union) {
        return !variant.ancestors().contains(union);
    }

    /** Starts the interface of a union or a parent. */
    TypeSpec.Builder modelInterface(ModelType model) {
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(model.type().simpleName());
        if (model.parent() == null) {
            type.addSuperinterface(unit.name(Model.class));
            if (isPortable()) {
                type.addSuperinterface(unit.name(Serializable.class));
            }
        }
        addSupertypes(type, model);
        addSchema(type, model);
        return type.addMethod(MethodSpec.methodBuilder("read")
                .addAnnotation(unit.name(Creator.class))
                .addModifiers(PRIVATE, STATIC)
                .returns(unit.name(model.type()))
                .addParameter(unit.name(Data.class), "data")
                .addCode("return $T.read(SCHEMA, data);\n", unit.name(VariantModel.class))
                .build());
    }

    boolean isPortable() {
        return context.rules.has(SourceRules.Feature.PORTABLE_MODELS);
    }

    /** The one of two base classes that the edition takes. */
    ClassName baseClass(Class<?> plain, Class<?> serializable) {
        if (isPortable()) {
            // A model is written as its JSON, so its class has no serial form to give a version to.
            unit.suppress("serial");
            // Eclipse sees that for itself, and would call the suppression needless. Only it knows this word.
            unit.suppress("all");
        }
        return unit.name(isPortable() ? serializable : plain);
    }

    /** An accessor without its body. One that is not documented overrides another, which is. */
    MethodSpec.Builder accessor(Accessor accessor, boolean documented) {
        String javadoc = documented ? comment(accessor, context.javadoc.block(prose(accessor.schema()))) : "";
        return unit.method(accessor.name(), javadoc, accessor.deprecated() && (documented || accessor.overrides()))
                .returns(
                        accessor.always() ? unit.unboxed(accessor.type()) : unit.type(Optional.class, accessor.type()));
    }

    /** An accessor as the type that has it declares it: with its Javadoc, or as the override of its parent's. */
    MethodSpec.Builder declared(Accessor accessor) {
        MethodSpec.Builder method = accessor(accessor, accessor.origin() != Accessor.Origin.INHERITED);
        return accessor.overrides() ? method.addAnnotation(unit.name(Override.class)) : method;
    }

    String comment(Accessor accessor, String prose) {
        String narrower = accessor.origin() == Accessor.Origin.NARROWED
                ? "The property " + Javadoc.code(accessor.wireName())
                        + " as this schema narrows it. The inherited method keeps the wider type."
                : "";
        return context.comments.ofValue(Javadoc.paragraphs(narrower, prose), accessor.schema());
    }

    /** The statement that reads a property by its name and its own schema. */
    CodeBlock readBySchema(Accessor accessor) {
        return CodeBlock.of(
                "return $L($S, $T.CATALOG.schema($S));\n",
                accessor.always() ? "required" : "optional",
                accessor.wireName(),
                unit.name(context.descriptors),
                context.tables.keyOf(accessor.schema()));
    }

    /** What a property says of itself. A component that has a type says the rest there. */
    static String prose(SchemaNode property) {
        return property.name() != null && property.shape().isClass() ? "" : property.description();
    }
}
