package dev.stubwright.processor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.processor.api.outline.Outline;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.load.LoadException;
import dev.stubwright.processor.load.Loader;
import dev.stubwright.processor.load.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A description that a test writes into a folder, with the findings of reading it. */
public final class Sample {
    private final Path folder;
    private final Diagnostics diagnostics = new Diagnostics();

    public Sample(Path folder) {
        this.folder = folder;
    }

    /** A document of this version with a valid start on lines 1 and 2, and then the body. */
    public static String document(String version, String body) {
        return (version.equals("2.0") ? "swagger: '2.0'" : "openapi: " + version + ".0")
                + "\ninfo: {title: Sheds, version: '1'}\n" + body;
    }

    public Path write(String name, String text) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public LoadedDescription load(String version, String body, String... allowRemote) {
        Path entry = write("openapi.yaml", document(version, body));
        return LoadedDescription.load(entry.toUri(), List.of(), List.of(allowRemote), diagnostics);
    }

    public Outline outline(String version, String body) {
        return Outline.read(load(version, body), List.of(), List.of(), diagnostics);
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    /** Each finding as its rule's id and its pointer. */
    public List<String> findings() {
        return diagnostics.all().stream()
                .map(finding -> (finding.rule().id() + " "
                                + (finding.place() == null
                                        ? ""
                                        : finding.place().pointer()))
                        .strip())
                .toList();
    }

    /** The text of the one finding. */
    public String message() {
        assertThat(diagnostics.all()).hasSize(1);
        return diagnostics.all().get(0).render();
    }

    public static Node tree(String text) {
        try {
            return new Loader(List.of())
                    .load(URI.create("file:///sample.yaml"), text)
                    .root();
        } catch (LoadException e) {
            throw new AssertionError(e.getMessage() + "\n" + text, e);
        }
    }

    /** YAML or JSON as maps and lists, to compare with. */
    public static Object plain(String text) {
        return tree(text).toPlain();
    }
}
