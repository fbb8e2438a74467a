package dev.stubwright.processor.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the namespace off a schema's name. */
final class QualifiedNames {
    private static final Pattern QUALIFIED = Pattern.compile("[\\w-]+(?:[.+][\\w-]+){0,40}");

    /** Dots, .NET's plus for a nested class, and the two underscores that Pydantic writes for a dot. */
    private static final Pattern SEPARATOR = Pattern.compile("[.+]|(?<=[a-z0-9])__(?=[A-Za-z])");

    /** gRPC gateways write the last part of a package straight before the message's name. */
    private static final Pattern PROTOBUF = Pattern.compile("([a-z]{2,}pb|v\\d+(?:(?:alpha|beta)\\d*)?)([A-Z]\\w*)");

    private static final Pattern NO_NAME = Pattern.compile("(?i)v?\\d.*|json|ya?ml|xml|_.*|-.*");

    /** Names that a caller could not import beside the JDK's. */
    private static final Set<String> TAKEN = Set.of("Object", "String", "List", "Map", "Optional", "Builder");

    private QualifiedNames() {}

    /** The name's last part, then its last two, and so on. */
    static List<String> shortestFirst(String name) {
        Matcher message = PROTOBUF.matcher(name);
        List<String> parts = message.matches()
                ? List.of(message.group(1), message.group(2))
                : QUALIFIED.matcher(name).matches() ? List.of(SEPARATOR.split(name, -1)) : List.of(name);
        List<String> names = new ArrayList<>();
        for (int from = ownStart(parts); from > 0; from--) {
            String text = String.join(".", parts.subList(from, parts.size()));
            if (!TAKEN.contains(Words.type(text))) {
                names.add(text);
            }
        }
        names.add(name);
        return names;
    }

    /** Where the namespace ends. In {@code issuing.card} and {@code Book.jsonld} both words are the name. */
    private static int ownStart(List<String> parts) {
        int last = parts.size() - 1;
        while (last > 0 && NO_NAME.matcher(parts.get(last)).matches()) {
            last--;
        }
        for (int i = last; i >= 0; i--) {
            if (Character.isUpperCase(parts.get(i).charAt(0))) {
                return i;
            }
        }
        return last < 2 ? 0 : last;
    }
}
