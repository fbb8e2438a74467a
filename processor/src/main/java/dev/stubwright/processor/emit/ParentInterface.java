package dev.stubwright.processor.emit;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.NON_SEALED;

import com.palantir.javapoet.TypeSpec;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.java.Accessor;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.TypeRef;

/** The interface of an object schema that others extend. Its own concrete form is nested in it. */
final class ParentInterface {
    private ParentInterface() {}

    static TypeSpec.Builder of(ModelType model, ModelFile file) {
        TypeSpec.Builder type = file.modelInterface(model);
        ModelType parent = model.parent();
        boolean permitted = (parent != null && parent.shape().kind() == Kind.UNION)
                || model.unions().stream().anyMatch(union -> ModelFile.isDirectVariant(model, union));
        if (permitted) {
            type.addModifiers(NON_SEALED);
        }
        Builders.addTo(type, model, requireNonNull(model.base()), file);
        addAccessors(type, model, file);
        TypeRef rest = model.valueType();
        if (rest != null) {
            type.addMethod(ObjectClass.additionalProperties(model, rest, file.unit)
                    .addModifiers(ABSTRACT)
                    .build());
        }
        return type;
    }

    /** Declares those that an interface does not have from its parent already. */
    static void addAccessors(TypeSpec.Builder type, ModelType model, ModelFile file) {
        for (Accessor accessor : model.accessors()) {
            if (accessor.origin() != Accessor.Origin.INHERITED) {
                type.addMethod(file.declared(accessor).addModifiers(ABSTRACT).build());
            }
        }
    }
}
