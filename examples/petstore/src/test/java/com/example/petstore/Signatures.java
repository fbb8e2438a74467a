package com.example.petstore;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists what a user's code can name, one line for each type, supertype and member. */
final class Signatures {
    private Signatures() {}

    /** The signatures of the selected classes in the jar or folder that holds the sample. */
    static SortedSet<String> of(Class<?> sample, Predicate<String> selected) throws Exception {
        Path home = Path.of(
                sample.getProtectionDomain().getCodeSource().getLocation().toURI());
        SortedSet<String> lines = new TreeSet<>();
        try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
            for (String name : classesIn(jar == null ? home : jar.getPath("/"))) {
                if (selected.test(name)) {
                    describe(Class.forName(name, false, sample.getClassLoader()), lines);
                }
            }
        }
        return lines;
    }

    private static List<String> classesIn(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.map(path -> root.relativize(path).toString())
                    .filter(path -> path.endsWith(".class") && !path.contains("-"))
                    .map(path -> path.substring(0, path.lastIndexOf('.')).replaceAll("[/\\\\]", "."))
                    .toList();
        }
    }

    private static void describe(Class<?> type, Set<String> lines) {
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if (!isVisible(outer.getModifiers())) {
                return;
            }
        }
        List<String> facts = new ArrayList<>(
                List.of(type.toGenericString().replace(type.getName(), "").strip()));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> facts.add("extends " + parent.getTypeName()));
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> facts.add(text(member).replace(type.getName() + ".", "")));
        facts.forEach(fact -> lines.add(type.getName() + ": " + fact.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "")));
    }

    private static String text(Member member) {
        String text = member instanceof Executable code ? code.toGenericString() : ((Field) member).toGenericString();
        Object fallback = member instanceof Method method ? method.getDefaultValue() : null;
        return fallback == null ? text : text + " default " + Arrays.deepToString(new Object[] {fallback});
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
