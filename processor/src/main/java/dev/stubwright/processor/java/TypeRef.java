package dev.stubwright.processor.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A reference type: a class with its enclosing classes and type arguments, or {@code byte[]}.
 *
 * @param deprecated whether a mention of the class itself draws a warning
 * @param nullable whether null may stand here, in an edition that says so
 */
public record TypeRef(
        String packageName, List<String> names, List<TypeRef> arguments, boolean deprecated, boolean nullable) {
    public static final TypeRef BYTES = new TypeRef("", List.of("byte[]"), List.of(), false);
    public static final TypeRef WILDCARD = new TypeRef("", List.of("?"), List.of(), false);
    public static final TypeRef OBJECT = of(Object.class);

    private static final Set<String> BOXES = Set.of("Boolean", "Integer", "Long", "Float", "Double");

    public TypeRef(String packageName, List<String> names, List<TypeRef> arguments, boolean deprecated) {
        this(packageName, names, arguments, deprecated, false);
    }

    public static TypeRef of(Class<?> type, TypeRef... arguments) {
        return new TypeRef(type.getPackageName(), List.of(type.getSimpleName()), List.of(arguments), false);
    }

    public static TypeRef named(String packageName, String name) {
        return new TypeRef(packageName, List.of(name), List.of(), false);
    }

    public TypeRef nested(String name) {
        List<String> longer = new ArrayList<>(names);
        longer.add(name);
        return new TypeRef(packageName, List.copyOf(longer), List.of(), deprecated);
    }

    public String simpleName() {
        return names.get(names.size() - 1);
    }

    /** Whether a primitive type stands for it where null cannot occur. */
    public boolean isBox() {
        return packageName.equals("java.lang") && BOXES.contains(simpleName());
    }

    /** Whether an {@code int} literal fits its primitive type but not the box, so that a setter needs both. */
    public boolean isWideBox() {
        return isBox() && !simpleName().equals("Boolean") && !simpleName().equals("Integer");
    }

    public TypeRef orNull() {
        return new TypeRef(packageName, names, arguments, deprecated, true);
    }

    /** As source would spell it with no imports. */
    public String qualified() {
        String name = (packageName.isEmpty() ? "" : packageName + ".") + String.join(".", names);
        return arguments.isEmpty()
                ? name
                : arguments.stream().map(TypeRef::qualified).collect(Collectors.joining(", ", name + "<", ">"));
    }

    public TypeRef erased() {
        return new TypeRef(packageName, names, List.of(), deprecated);
    }
}
