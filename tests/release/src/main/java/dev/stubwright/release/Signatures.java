package dev.stubwright.release;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Lists what a user's code can rely on, one line for each type, supertype and member. */
final class Signatures {
    private final Elements elements;
    private final Types types;

    Signatures(Elements elements, Types types) {
        this.elements = elements;
        this.types = types;
    }

    /** What the types and those nested in them declare. */
    List<String> declared(Collection<TypeElement> roots) {
        List<String> lines = new ArrayList<>();
        eachVisible(roots, type -> {
            List<String> facts = shape(type);
            types.directSupertypes(type.asType()).forEach(parent -> facts.add("extends " + parent));
            facts.remove("extends java.lang.Object");
            addMembers(type, type.getEnclosedElements(), facts);
            facts.forEach(fact -> lines.add(line(type, fact)));
        });
        return lines;
    }

    /** Takes away the lines that still hold. A member or a supertype may now come by way of another supertype. */
    void strikeOut(Collection<TypeElement> roots, Set<String> promised) {
        declared(roots).forEach(promised::remove);
        Set<String> lacking = new HashSet<>();
        promised.forEach(line -> lacking.add(line.substring(0, line.indexOf(':'))));
        eachVisible(roots, type -> {
            if (lacking.contains(type.getQualifiedName().toString())) {
                List<String> facts = new ArrayList<>();
                addAncestors(type.asType(), facts);
                addMembers(type, elements.getAllMembers(type), facts);
                facts.forEach(fact -> promised.remove(line(type, fact)));
            }
        });
    }

    private static void eachVisible(Collection<TypeElement> roots, Consumer<TypeElement> action) {
        for (TypeElement type : roots) {
            if (isVisible(type) && !type.getSimpleName().toString().startsWith("_Descriptors")) {
                action.accept(type);
                eachVisible(ElementFilter.typesIn(type.getEnclosedElements()), action);
            }
        }
    }

    /** The constants and the permitted types are one line each, since one more breaks a switch that has them all. */
    private static List<String> shape(TypeElement type) {
        List<String> facts = new ArrayList<>(List.of(type.getModifiers() + " " + type.getKind() + variables(type)));
        if (type.getKind() == ElementKind.ENUM) {
            facts.add("constants "
                    + type.getEnclosedElements().stream()
                            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                            .toList());
        } else if (!type.getPermittedSubclasses().isEmpty()) {
            facts.add("permits "
                    + type.getPermittedSubclasses().stream()
                            .map(Object::toString)
                            .filter(name -> !name.startsWith("dev.stubwright.internal."))
                            .sorted()
                            .toList());
        }
        return facts;
    }

    private void addAncestors(TypeMirror type, List<String> facts) {
        for (TypeMirror parent : types.directSupertypes(type)) {
            facts.add("extends " + parent);
            addAncestors(parent, facts);
        }
    }

    private void addMembers(TypeElement owner, List<? extends Element> members, List<String> facts) {
        for (Element member : members) {
            if (!isVisible(member) || member instanceof TypeElement || member.getKind() == ElementKind.ENUM_CONSTANT) {
                continue;
            }
            Set<Modifier> modifiers = EnumSet.of(Modifier.PUBLIC, Modifier.PROTECTED, Modifier.STATIC);
            modifiers.retainAll(member.getModifiers());
            TypeMirror type = types.asMemberOf((DeclaredType) owner.asType(), member);
            facts.add(modifiers.stream().map(modifier -> modifier + " ").collect(joining())
                    + (member instanceof ExecutableElement code
                            ? method(code, (ExecutableType) type)
                            : type + " " + member.getSimpleName()));
        }
    }

    private static String method(ExecutableElement code, ExecutableType type) {
        return (variables(code) + " " + type.getReturnType()).strip() + " " + code.getSimpleName()
                + "(" + type.getParameterTypes() + (code.isVarArgs() ? " varargs)" : ")")
                + (type.getThrownTypes().isEmpty() ? "" : " throws " + type.getThrownTypes())
                + (code.getDefaultValue() == null ? "" : " default " + code.getDefaultValue());
    }

    private static String variables(Parameterizable generic) {
        return generic.getTypeParameters().stream()
                .map(variable -> "<" + variable + " extends " + variable.getBounds() + ">")
                .collect(joining());
    }

    /** Annotations on types, such as those for nullness, are no part of a signature. */
    private static String line(TypeElement type, String fact) {
        return type.getQualifiedName() + ": "
                + (fact.contains("@") ? fact.replaceAll("@[\\w.]+ ", "").replace(" []", "[]") : fact);
    }

    private static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED);
    }
}
