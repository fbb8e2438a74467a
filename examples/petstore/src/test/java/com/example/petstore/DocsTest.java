package com.example.petstore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each Java block in the README and the docs is either an excerpt of a source file that some build compiles, or
 * statements, which are compiled here with a pet store {@code client} in scope.
 */
class DocsTest {
    private static final Path ROOT = Path.of("../..");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\\n(.*?)^```");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");
    private static final String IMPORTS = """
            import com.example.petstore.*;
            import com.example.petstore.model.*;
            import com.example.petstore.operation.*;
            import dev.stubwright.*;
            import dev.stubwright.http.*;
            import java.net.URI;
            import java.nio.file.*;
            import java.time.*;
            import java.util.*;
            """;

    @Test
    void everyJavaBlockCompiles(@TempDir Path out) throws IOException {
        String sources = squeezed(textOfSources());
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", out.toString(), "-cp", System.getProperty("java.class.path")));
        int blocks = 0;
        for (Path page : pages()) {
            for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); blocks++) {
                if (!sources.contains(squeezed(block.group(1)))) {
                    String name = page.getFileName().toString().replaceAll("\\W", "_") + blocks;
                    arguments.add(Files.writeString(out.resolve(name + ".java"), wrapped(name, block.group(1)))
                            .toString());
                }
            }
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));

        assertThat(blocks).isPositive();
        assertThat(status).as(messages.toString(UTF_8)).isZero();
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as("a link in " + page)
                            .exists());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "README.md,          xml,    0, examples/standalone/pom.xml",
        "README.md,          xml,    1, examples/standalone/pom.xml",
        "README.md,          groovy, 0, tests/setups/gradle/build.gradle",
        "docs/setup.md,      xml,    0, examples/standalone/pom.xml",
        "docs/setup.md,      xml,    1, examples/standalone/pom.xml",
        "docs/setup.md,      xml,    2, tests/setups/maven-processor/pom.xml",
        "docs/setup.md,      groovy, 0, tests/setups/gradle/build.gradle",
        "docs/setup.md,      kotlin, 1, examples/kotlin/src/main/kotlin/com/example/shop/Main.kt",
        "docs/frameworks.md, xml,    0, tests/setups/spring/pom.xml",
        "docs/frameworks.md, yaml,   0, tests/setups/spring/src/main/resources/application.yaml"
    })
    void aSetUpIsPartOfAFileThatIsTried(String page, String language, int index, String file) throws IOException {
        List<String> blocks = Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```")
                .matcher(Files.readString(ROOT.resolve(page)))
                .results()
                .map(block -> squeezed(block.group(1)))
                .toList();

        assertThat(squeezed(Files.readString(ROOT.resolve(file)))).contains(blocks.get(index));
    }

    private static String wrapped(String name, String block) {
        String imports = IMPORT.matcher(block).results().map(MatchResult::group).collect(Collectors.joining("\n"));
        return IMPORTS + imports + "\nclass " + name + " { PetstoreClient client; void run() throws Exception {\n"
                + IMPORT.matcher(block).replaceAll("") + "}}";
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .toList();
        }
    }

    private static String textOfSources() throws IOException {
        StringBuilder text = new StringBuilder();
        Files.walkFileTree(ROOT, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return folder.endsWith("target") || folder.endsWith(".git")
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                text.append(file.toString().endsWith(".java") ? Files.readString(file) : "");
                return FileVisitResult.CONTINUE;
            }
        });
        return text.toString();
    }

    private static String squeezed(String text) {
        return text.replaceAll("\\s+", "");
    }
}
