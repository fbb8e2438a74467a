package dev.stubwright.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Gradle looks each of its modules and libraries up by file name. This adds a stub for each beside the one jar. */
public final class Distribution {
    private static final String MANIFEST = "-classpath.properties";
    private static final String LIBRARIES =
            "javax.inject ant ant-launcher javaparser-core commons-io commons-lang slf4j-api guava asm asm-tree asm-commons";

    private Distribution() {}

    public static void main(String[] args) throws IOException {
        Path lib = Path.of(args[0]);
        String jars = String.join(",", new File(args[0]).list((folder, name) -> name.endsWith(".jar")));
        try (ZipFile engine = new ZipFile(lib.resolve("all-8.11.1.jar").toFile())) {
            List<String> modules = engine.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(MANIFEST) && !name.contains("/"))
                    .toList();
            for (String name : modules) {
                stub(lib.resolve(name.replace(MANIFEST, "-8.11.1.jar")), name, "projects=\nruntime=" + jars + "\n");
            }
        }
        for (String name : LIBRARIES.split(" ")) {
            stub(lib.resolve(name + "-1.jar"), "empty", "");
        }
    }

    private static void stub(Path jar, String entry, String text) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry(entry));
            out.write(text.getBytes(UTF_8));
        }
    }
}
