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
import java.util.Locale;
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
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each Java block in the manual is an excerpt of a source file that some build compiles, or is compiled here: an
 * annotated package with the processor, and statements with a pet store {@code client} in scope. The tutorial's blocks
 * are whole files, which tests/setups/tutorial compiles and runs.
 */
class DocsTest {
    private static final Path ROOT = Path.of("../..");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\\n(.*?)^```");
    private static final Pattern OVERLAY = Pattern.compile("(?ms)^```yaml\\n(overlay:.*?)^```");
    private static final Pattern JAVADOC_BLOCK = Pattern.compile("(?s)<pre>\\{@code\\n(.*?)}</pre>");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package .*;$");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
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
            import java.util.concurrent.CompletableFuture;
            """;

    @TempDir
    private Path out;

    @Test
    void everyJavaBlockCompiles() throws IOException {
        String sources = squeezed(textOfSources());
        List<Path> files = new ArrayList<>(List.of(Path.of("src/test/docs/kubernetes/package-info.java")));
        for (Path page : pages()) {
            String text = page.endsWith("tutorial.md") ? "" : Files.readString(page);
            for (String block : blocks(BLOCK, text)) {
                if (!sources.contains(squeezed(block))) {
                    String name = page.getFileName().toString().replaceAll("\\W", "_") + files.size();
                    files.add(PACKAGE.matcher(block).find() ? annotated(name, block, text) : statements(name, block));
                }
            }
        }

        assertThat(files).hasSizeGreaterThan(1);
        assertCompiles(files);
    }

    @ParameterizedTest
    @CsvSource({
        "runtime,           dev.stubwright",
        "runtime,           dev.stubwright.description",
        "runtime,           dev.stubwright.http",
        "runtime,           dev.stubwright.support",
        "runtime,           dev.stubwright.testing",
        "processor,         dev.stubwright.document",
        "extensions/okhttp, dev.stubwright.okhttp"
    })
    void aPublicPackageOpensWithAnExampleThatCompiles(String module, String name) throws IOException {
        assertCompiles(List.of(statements("Example", "import " + name + ".*;\n" + exampleOf(module, name))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"opentelemetry", "spring"})
    void aFrameworksPackageOpensWithAnExcerptOfCompiledCode(String name) throws IOException {
        String example = exampleOf("extensions/" + name, "dev.stubwright." + name);

        assertThat(squeezed(textOfSources()).contains(squeezed(example)))
                .as(example)
                .isTrue();
    }

    private static String exampleOf(String module, String packageName) throws IOException {
        String javadoc = Files.readString(
                ROOT.resolve(module + "/src/main/java/" + packageName.replace('.', '/') + "/package-info.java"));
        List<String> examples = blocks(JAVADOC_BLOCK, javadoc.replaceAll("(?m)^ \\*", ""));
        assertThat(examples).hasSize(1);
        return examples.get(0);
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        for (Path page : pages()) {
            for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("a link in " + page).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target)).as(link.group() + " in " + page).contains(link.group(2));
                }
            }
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

    private void assertCompiles(List<Path> files) {
        List<String> arguments = new ArrayList<>(List.of(
                "-processor",
                "dev.stubwright.processor.OpenApiClientProcessor",
                "-Astubwright.dir=" + Path.of("src/main/openapi").toAbsolutePath(),
                "-d",
                out.toString(),
                "-cp",
                System.getProperty("java.class.path")));
        files.forEach(file -> arguments.add(file.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));

        assertThat(status).as(messages.toString(UTF_8)).isZero();
    }

    private Path statements(String name, String block) throws IOException {
        String imports = IMPORT.matcher(block).results().map(MatchResult::group).collect(Collectors.joining("\n"));
        return Files.writeString(
                out.resolve(name + ".java"),
                IMPORTS + imports + "\nclass " + name + " { PetstoreClient client; void run() throws Exception {\n"
                        + IMPORT.matcher(block).replaceAll("") + "}}");
    }

    /** Each gets a package of its own, in which the page's overlay is corrections.yaml. */
    private Path annotated(String name, String block, String page) throws IOException {
        Path folder = Files.createDirectory(out.resolve(name));
        for (String overlay : blocks(OVERLAY, page)) {
            Files.writeString(folder.resolve("corrections.yaml"), overlay);
        }
        return Files.writeString(
                folder.resolve("package-info.java"), PACKAGE.matcher(block).replaceAll("package " + name + ";"));
    }

    private static List<String> blocks(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(block -> block.group(1)).toList();
    }

    /** The anchors that GitHub gives a page's headings. */
    private static List<String> anchors(Path page) throws IOException {
        return blocks(HEADING, Files.readString(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"));
                Stream<Path> examples = Files.list(ROOT.resolve("examples"))) {
            return Stream.of(
                            Stream.of("README.md", "CHANGELOG.md", "CONTRIBUTING.md")
                                    .map(ROOT::resolve),
                            docs.sorted(),
                            examples.map(example -> example.resolve("README.md"))
                                    .filter(Files::exists))
                    .flatMap(pages -> pages)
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
