package dev.stubwright.processor;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Converter;
import dev.stubwright.OpenApiClient;
import dev.stubwright.processor.api.schema.TypeChoice;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.java.CompiledModels;
import dev.stubwright.processor.java.TypeMapping;
import dev.stubwright.processor.java.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of {@link OpenApiClient} that name classes, which a processor sees only as mirrors. */
final class TypeAttributes {
    private final ProcessingEnvironment environment;
    private final PackageElement target;
    private final Diagnostics diagnostics;

    TypeAttributes(ProcessingEnvironment environment, PackageElement target, Diagnostics diagnostics) {
        this.environment = environment;
        this.target = target;
        this.diagnostics = diagnostics;
    }

    /** The values of an attribute that is an array. */
    private List<Object> valuesOf(String attribute) {
        Object values = target.getAnnotationMirrors().stream()
                .filter(mirror -> mirror.getAnnotationType().toString().equals(OpenApiClient.class.getName()))
                .findFirst()
                .map(mirror -> valueOf(mirror, attribute))
                .orElse(List.of());
        return values instanceof List<?> list
                ? list.stream()
                        .map(value -> ((AnnotationValue) value).getValue())
                        .toList()
                : List.of(values);
    }

    private static @Nullable Object valueOf(AnnotationMirror mirror, String attribute) {
        return mirror.getElementValues().entrySet().stream()
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute))
                .findFirst()
                .map(entry -> entry.getValue().getValue())
                .orElse(null);
    }

    /** The models of each client that {@code modelsFrom} names. */
    List<CompiledModels> modelsFrom(Edition edition) {
        List<CompiledModels> clients = new ArrayList<>();
        Elements elements = environment.getElementUtils();
        for (Object value : valuesOf("modelsFrom")) {
            TypeElement client = value instanceof TypeMirror type && type.getKind() == TypeKind.DECLARED
                    ? typeElementOf(type)
                    : null;
            String models = client == null ? "" : elements.getPackageOf(client).getQualifiedName() + ".model";
            TypeElement holder = client == null ? null : elements.getTypeElement(models + "." + CompiledModels.HOLDER);
            if (!edition.source().sharesModels()) {
                refuse("modelsFrom needs edition = 2.");
            } else if (client == null) {
                refuse(
                        "modelsFrom names a class that cannot be found. The other client has to be compiled first, in another module or source set.");
            } else if (holder == null) {
                refuse("modelsFrom names " + client.getQualifiedName()
                        + ", which is no client that was generated with edition = 2.");
            } else {
                String text = ElementFilter.fieldsIn(holder.getEnclosedElements()).stream()
                        .map(field -> String.valueOf(field.getConstantValue()))
                        .collect(Collectors.joining());
                clients.add(CompiledModels.parse(client.getQualifiedName().toString(), models, text));
            }
        }
        return clients;
    }

    /** Each {@code @JavaType} that has no fault in itself. */
    List<TypeMapping> mappings() {
        List<TypeMapping> mappings = new ArrayList<>();
        for (Object value : valuesOf("types")) {
            TypeMapping mapping = value instanceof AnnotationMirror mirror ? mapping(mirror) : null;
            if (mapping != null) {
                mappings.add(mapping);
            }
        }
        return mappings;
    }

    private @Nullable TypeMapping mapping(AnnotationMirror mirror) {
        String format = Objects.toString(valueOf(mirror, "format"), "");
        String schema = Objects.toString(valueOf(mirror, "schema"), "");
        if (format.isEmpty() == schema.isEmpty()) {
            return refuse("A @JavaType needs either a format or a schema, and not both.");
        }
        String subject = new TypeChoice(format, schema, "", null).toString();
        TypeRef as = valueOf(mirror, "as") instanceof TypeMirror type && type.getKind() != TypeKind.ERROR
                ? refOf(type)
                : null;
        if (as == null) {
            return refuse(subject + " needs as its 'as' a class that exists before the client is generated.");
        }
        Object converter = valueOf(mirror, "converter");
        if (converter == null || converter.toString().equals(Void.class.getName())) {
            return new TypeMapping(format, schema, as.erased(), null, null);
        }
        if (!(converter instanceof DeclaredType type) || type.getKind() == TypeKind.ERROR) {
            return refuse(subject + " names a converter that cannot be found.");
        }
        TypeElement element = (TypeElement) type.asElement();
        String fault = subject + " names the converter " + element.getQualifiedName() + ", which ";
        List<? extends TypeMirror> arguments = argumentsOfConverter(element.asType());
        TypeRef wire = arguments.size() == 2 ? refOf(arguments.get(0)) : null;
        TypeRef java = arguments.size() == 2 ? refOf(arguments.get(1)) : null;
        if (wire == null || java == null) {
            return refuse(fault + "does not implement Converter<W, J> with a class for each of W and J.");
        }
        if (!java.erased().equals(as.erased())) {
            return refuse(fault + "gives " + java.qualified() + " and not "
                    + as.erased().qualified() + ".");
        }
        if (!isPublic(element) || !isPublic(typeElementOf(arguments.get(1))) || !hasPlainConstructor(element)) {
            return refuse(fault + "must be a public class with a public constructor that takes no arguments and"
                    + " declares no exception. The type that it gives must be public too.");
        }
        return new TypeMapping(format, schema, java, requireNonNull(refOf(type)).erased(), wire);
    }

    /** Follows the supertypes as they are declared, since one that names a model yet to be generated has an error. */
    private List<? extends TypeMirror> argumentsOfConverter(TypeMirror type) {
        TypeElement element = typeElementOf(type);
        if (element == null) {
            return List.of();
        }
        if (element.getQualifiedName().contentEquals(Converter.class.getName())) {
            return ((DeclaredType) type).getTypeArguments();
        }
        List<TypeMirror> supertypes = new ArrayList<>(element.getInterfaces());
        supertypes.add(element.getSuperclass());
        for (TypeMirror supertype : supertypes) {
            List<? extends TypeMirror> found = argumentsOfConverter(supertype);
            if (!found.isEmpty()) {
                return found.stream()
                        .map(argument -> substituted(argument, element, (DeclaredType) type))
                        .toList();
            }
        }
        return List.of();
    }

    private static TypeMirror substituted(TypeMirror argument, TypeElement generic, DeclaredType used) {
        int index = argument instanceof TypeVariable variable
                ? generic.getTypeParameters().indexOf(variable.asElement())
                : -1;
        return index >= 0 && index < used.getTypeArguments().size()
                ? used.getTypeArguments().get(index)
                : argument;
    }

    private static @Nullable TypeElement typeElementOf(TypeMirror type) {
        boolean declared = type.getKind() == TypeKind.DECLARED || type.getKind() == TypeKind.ERROR;
        return declared && ((DeclaredType) type).asElement() instanceof TypeElement element ? element : null;
    }

    private static boolean isPublic(@Nullable TypeElement element) {
        return element == null
                || (element.getModifiers().contains(Modifier.PUBLIC)
                        && (!(element.getEnclosingElement() instanceof TypeElement outer) || isPublic(outer)));
    }

    private static boolean hasPlainConstructor(TypeElement element) {
        Set<Modifier> modifiers = element.getModifiers();
        return !modifiers.contains(Modifier.ABSTRACT)
                && element.getTypeParameters().isEmpty()
                && (!element.getNestingKind().isNested() || modifiers.contains(Modifier.STATIC))
                && ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
                        .anyMatch(constructor -> constructor.getParameters().isEmpty()
                                && constructor.getThrownTypes().isEmpty()
                                && constructor.getModifiers().contains(Modifier.PUBLIC));
    }

    /** Null for a type that generated code could not name. */
    private @Nullable TypeRef refOf(TypeMirror type) {
        if (type.getKind().isPrimitive()) {
            return refOf(
                    environment.getTypeUtils().boxedClass((PrimitiveType) type).asType());
        }
        if (type.getKind() == TypeKind.ARRAY) {
            return ((ArrayType) type).getComponentType().getKind() == TypeKind.BYTE ? TypeRef.BYTES : null;
        }
        TypeElement element = typeElementOf(type);
        if (element == null) {
            return null;
        }
        List<TypeRef> arguments = new ArrayList<>();
        for (TypeMirror argument : ((DeclaredType) type).getTypeArguments()) {
            TypeRef ref = refOf(argument);
            if (ref == null) {
                return null;
            }
            arguments.add(ref);
        }
        String name = element.getQualifiedName().toString();
        // A class that is yet to be generated has no package, unless it is a known one around such a class.
        boolean known = environment.getElementUtils().getTypeElement(name) != null;
        String home = known
                ? environment
                        .getElementUtils()
                        .getPackageOf(element)
                        .getQualifiedName()
                        .toString()
                : "";
        List<String> names =
                List.of(name.substring(home.isEmpty() ? 0 : home.length() + 1).split("\\.", -1));
        return new TypeRef(
                home, names, arguments, known && environment.getElementUtils().isDeprecated(element));
    }

    private @Nullable TypeMapping refuse(String message) {
        diagnostics.report(Rule.INVALID_OPTION, message);
        return null;
    }
}
