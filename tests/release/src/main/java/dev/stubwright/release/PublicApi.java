package dev.stubwright.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import dev.stubwright.conformance.Outcome;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The runtime, the document API and the commands have all that the release had, and nothing new by accident. */
final class PublicApi {
    private static final String DOCUMENT_API = "dev.stubwright.document";
    /** Public only so that the runtime's other packages can reach into models. */
    static final String NOT_API = "dev.stubwright.support.Models";

    private static final Pattern COMMAND_OR_FLAG = Pattern.compile("(?m)(?<=^  )\\w+(?= FILE)|--[a-z-]+");

    private PublicApi() {}

    static List<Outcome> check(Release release) throws IOException {
        String before = release.classPath();
        String now = Toolchain.TODAY.classPath();
        JavacTask old = Toolchain.reading(before);
        JavacTask today = Toolchain.reading(now);
        List<String> released = signatures(old).declared(types(old, packages(before)));
        List<TypeElement> current = types(today, packages(now));

        Set<String> gone = new TreeSet<>(released);
        signatures(today).strikeOut(current, gone);
        Set<String> added = new TreeSet<>();
        signatures(today).declared(current).forEach(line -> added.add(shortened(line)));
        released.forEach(line -> added.remove(shortened(line)));
        Set<String> stale = new TreeSet<>(Release.list("added.txt"));
        List<String> unlisted =
                added.stream().filter(line -> !stale.remove(line)).toList();

        Set<String> words = commandsAndFlags(before);
        words.removeAll(commandsAndFlags(now));
        return List.of(
                Release.none("japicmp", "incompatible changes:", Japicmp.breaks(before, now, packages(before)), 50),
                Release.none("signatures", "released signatures are gone or changed:", gone, 50),
                Release.none("commands", "commands or flags are gone:", words, 50),
                Release.none("new names", "are public; hide them, or list them in added.txt:", unlisted, 1000),
                Release.none("added.txt", "lines name nothing that is new and public:", stale, 1000));
    }

    /** The entry of a class path that holds one of our modules. */
    static Path entry(String classPath, String module) {
        return Stream.of(classPath.split(File.pathSeparator))
                .filter(entry -> entry.contains("stubwright-" + module + "-"))
                .map(Path::of)
                .findFirst()
                .orElseThrow();
    }

    private static List<String> packages(String classPath) {
        Stream<String> exported = ModuleFinder.of(entry(classPath, "runtime")).findAll().stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source);
        return Stream.concat(exported, Stream.of(DOCUMENT_API)).toList();
    }

    private static List<TypeElement> types(JavacTask javac, List<String> packages) {
        List<TypeElement> types = new ArrayList<>();
        for (String name : packages) {
            types.addAll(ElementFilter.typesIn(
                    javac.getElements().getPackageElement(name).getEnclosedElements()));
        }
        types.removeIf(type -> type.getQualifiedName().contentEquals(NOT_API));
        return types;
    }

    private static Signatures signatures(JavacTask javac) {
        return new Signatures(javac.getElements(), javac.getTypes());
    }

    private static String shortened(String line) {
        int colon = line.indexOf(':');
        return line.substring(0, colon) + line.substring(colon).replaceAll("\\b([a-z0-9]+\\.)+(?=[A-Z])", "");
    }

    private static Set<String> commandsAndFlags(String classPath) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process help =
                new ProcessBuilder(java, "-cp", classPath, "dev.stubwright.processor.cli.Main", "--help").start();
        Set<String> words = COMMAND_OR_FLAG
                .matcher(new String(help.getInputStream().readAllBytes(), UTF_8))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(TreeSet::new));
        if (words.isEmpty()) {
            throw new IllegalStateException("--help printed no command with " + classPath);
        }
        return words;
    }
}
