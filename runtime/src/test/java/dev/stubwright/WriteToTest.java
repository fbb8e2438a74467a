package dev.stubwright;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class WriteToTest {
    @TempDir
    Path folder;

    private static Payload text(String text) {
        return Payload.of(text.getBytes(UTF_8));
    }

    /** Gives some bytes, and then runs a check and breaks. */
    private static Payload breaking(Runnable meanwhile) {
        return Payload.of(new SequenceInputStream(new ByteArrayInputStream(new byte[100]), new InputStream() {
            @Override
            public int read() throws IOException {
                meanwhile.run();
                throw new IOException("broken");
            }
        }));
    }

    @Test
    void aFileNeverHoldsHalfTheBytes() throws IOException {
        Path old = Files.writeString(folder.resolve("old"), "before");
        Path fresh = folder.resolve("new");

        assertThatThrownBy(() ->
                        breaking(() -> assertThat(old).hasContent("before")).writeTo(old))
                .isInstanceOf(UncheckedIOException.class);
        assertThatThrownBy(
                        () -> breaking(() -> assertThat(fresh).doesNotExist()).writeTo(fresh))
                .isInstanceOf(UncheckedIOException.class);

        assertThat(old).hasContent("before");
        assertThat(folder.toFile().list()).containsExactly("old");
    }

    @Test
    void aFileKeepsItsPermissionsAndANewOneGetsTheUsual() throws IOException {
        Path script = Files.createFile(folder.resolve("script"));
        Set<PosixFilePermission> usual = Files.getPosixFilePermissions(script);
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-x---"));

        assertThat(text("after").writeTo(script)).isEqualTo(5);
        text("new").writeTo(folder.resolve("new"));

        assertThat(script).hasContent("after");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(script)))
                .isEqualTo("rwxr-x---");
        assertThat(Files.getPosixFilePermissions(folder.resolve("new"))).isEqualTo(usual);
    }

    @Test
    void linksAreWrittenThrough() throws IOException {
        Path file = folder.resolve("file");
        Path symbolic = Files.createSymbolicLink(folder.resolve("symbolic"), Path.of("file"));

        text("first").writeTo(symbolic);
        assertThatThrownBy(() -> breaking(() -> {}).writeTo(symbolic)).isInstanceOf(UncheckedIOException.class);
        assertThat(file).hasContent("first");
        text("second").writeTo(Files.createLink(folder.resolve("hard"), file));

        assertThat(file).hasContent("second");
        assertThat(symbolic).isSymbolicLink();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "symbolic", "hard");
    }

    @Test
    @Timeout(30)
    void aPipeStaysAPipe() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();

        text("through").writeTo(pipe);

        assertThat(reader.getInputStream()).hasContent("through");
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    @Test
    void aMissingFolderIsReportedByTheFilesOwnName() {
        Path file = folder.resolve("missing/file");

        assertThatThrownBy(() -> text("x").writeTo(file)).hasMessageEndingWith(file.toString());
    }
}
