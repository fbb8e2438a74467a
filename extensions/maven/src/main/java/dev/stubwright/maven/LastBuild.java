package dev.stubwright.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;

/** What the last successful build read and wrote. Inputs are compared by content, since dates mislead. */
final class LastBuild {
    private final Path file;
    private final List<String> lines;

    LastBuild(Path file) throws IOException {
        this.file = file;
        this.lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    }

    /** Whether the same settings and inputs would be read again, and all that was written is still there. */
    boolean stillHolds(String settings) throws IOException {
        return values("digest").equals(List.of(digest(settings, inputs())))
                && outputs().stream().allMatch(Files::exists);
    }

    List<Path> inputs() {
        return paths("read");
    }

    List<Path> outputs() {
        return paths("wrote");
    }

    /** The clients' packages, with slashes. */
    List<String> packageFolders() {
        return values("package");
    }

    /** Keeps the list of outputs, which the next build must clear away. */
    void invalidate() throws IOException {
        write(lines.stream().filter(line -> !line.startsWith("digest ")).toList());
    }

    void replace(String settings, Collection<Path> inputs, Collection<Path> outputs, Collection<String> packageFolders)
            throws IOException {
        List<String> next = new ArrayList<>();
        packageFolders.forEach(folder -> next.add("package " + folder));
        inputs.forEach(input -> next.add("read " + input));
        outputs.forEach(output -> next.add("wrote " + output));
        // Last, so that a record that was cut short never holds.
        next.add("digest " + digest(settings, inputs));
        write(next);
    }

    private void write(List<String> next) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.write(file, next);
    }

    private List<Path> paths(String kind) {
        return values(kind).stream().map(Path::of).toList();
    }

    private List<String> values(String kind) {
        return lines.stream()
                .filter(line -> line.startsWith(kind + " "))
                .map(line -> line.substring(kind.length() + 1))
                .toList();
    }

    /** An input may be absent: a description that appears there would hide the one that was found later. */
    private static String digest(String settings, Collection<Path> inputs) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(settings.getBytes(UTF_8));
            for (Path input : inputs) {
                boolean present = Files.isRegularFile(input);
                digest.update(("\n" + (present ? Files.size(input) : -1) + "\n").getBytes(UTF_8));
                if (present) {
                    digest.update(Files.readAllBytes(input));
                }
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
