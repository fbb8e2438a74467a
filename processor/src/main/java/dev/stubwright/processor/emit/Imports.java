package dev.stubwright.processor.emit;

import dev.stubwright.processor.java.TypeRef;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Decides how one file spells each class. JavaPoet would write the whole file twice to do so, and knows neither
 * inherited member types nor the rest of the package. It is given names that have no package, and writes them as
 * they are, but for shortening the file's own.
 */
final class Imports {
    private final TypeRef self;
    private final Set<String> declared;
    private final Set<String> inherited;
    private final Set<String> neighbours;
    private final Map<String, String> packagesByName = new HashMap<>();

    /**
     * @param declared the classes that are nested in this file, at any depth
     * @param inherited the member types that they get from elsewhere
     * @param neighbours the classes of the package that could hide one of {@code java.lang}
     */
    Imports(TypeRef self, Set<String> declared, Set<String> inherited, Set<String> neighbours) {
        this.self = self;
        this.declared = declared;
        this.inherited = inherited;
        this.neighbours = neighbours;
        packagesByName.put(self.simpleName(), self.packageName());
    }

    boolean isOwn(TypeRef type) {
        return type.names().get(0).equals(self.simpleName())
                && type.packageName().equals(self.packageName());
    }

    /** The class's name from the outermost class down, after its package if something hides it. */
    List<String> spell(TypeRef type) {
        List<String> names = type.names();
        String outermost = names.get(0);
        String home = type.packageName();
        boolean hidden = (isOwn(type) ? !Collections.disjoint(inherited, names) : inherited.contains(outermost))
                || (declared.contains(outermost) && !isOwn(type))
                || (home.equals("java.lang") && neighbours.contains(outermost))
                || !packagesByName.computeIfAbsent(outermost, unused -> home).equals(home);
        return hidden ? Stream.concat(Stream.of(home), names.stream()).toList() : names;
    }

    /** The import declarations, with a blank line after them if there are any. */
    String text() {
        SortedSet<String> lines = new TreeSet<>();
        packagesByName.forEach((name, home) -> {
            if (!home.equals("java.lang") && !home.equals(self.packageName())) {
                lines.add("import " + home + "." + name);
            }
        });
        return lines.isEmpty() ? "" : String.join(";\n", lines) + ";\n\n";
    }
}
