package dev.stubwright.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.stubwright.conformance.Case;
import dev.stubwright.conformance.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** With no edition, a description still has every generated name and signature that the release gave it. */
final class GeneratedNames {
    private GeneratedNames() {}

    static List<Outcome> check(Release release, Path lists, List<String> filters) throws IOException {
        List<Path> descriptions = new ArrayList<>();
        for (String list : List.of("flagships.txt", "directory.txt")) {
            Files.readAllLines(lists.resolve(list)).forEach(line -> descriptions.add(Path.of(line)));
        }
        descriptions.add(release.path("examples/petstore/src/main/openapi/petstore.yaml"));
        descriptions.add(release.path("conformance/src/test/openapi/workshop.yaml"));
        release.cases().forEach(folder -> descriptions.add(new Case(folder).description()));
        descriptions.removeIf(path -> !filters.isEmpty() && filters.stream().noneMatch(path.toString()::contains));
        // Each compiler may hold a gigabyte.
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            List<CompletableFuture<Outcome>> running = descriptions.stream()
                    .map(path -> CompletableFuture.supplyAsync(() -> compare(release, path), threads))
                    .toList();
            return running.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }

    private static Outcome compare(Release release, Path description) {
        try {
            Set<String> promised = new LinkedHashSet<>(released(release, description));
            Toolchain.TODAY.declare(description, (signatures, types) -> signatures.strikeOut(types, promised));
            return Release.none(description.toString(), "released signatures are gone or changed:", promised, 10);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            return new Outcome(description.toString(), e.toString());
        }
    }

    /** The release's output never changes, so it is listed once and kept. */
    private static List<String> released(Release release, Path description) throws IOException {
        Path folder = Files.createDirectories(release.path("signatures"));
        Path kept = folder.resolve(key(description));
        if (!Files.exists(kept)) {
            List<String> lines = new ArrayList<>();
            release.toolchain().declare(description, (signatures, types) -> lines.addAll(signatures.declared(types)));
            if (lines.isEmpty()) {
                throw new IllegalStateException("The release generated nothing to compare with.");
            }
            Files.move(Files.write(Files.createTempFile(folder, "", ""), lines), kept, ATOMIC_MOVE);
        }
        return Files.readAllLines(kept);
    }

    /** Changes with the description and with the way in which signatures are written. */
    private static String key(Path description) throws IOException {
        try (InputStream lister = Objects.requireNonNull(Signatures.class.getResourceAsStream("Signatures.class"))) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(lister.readAllBytes());
            digest.update(description.toString().getBytes(UTF_8));
            return HexFormat.of().formatHex(digest.digest(Files.readAllBytes(description)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
