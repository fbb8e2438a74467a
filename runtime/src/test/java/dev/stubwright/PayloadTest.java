package dev.stubwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.internal.encode.Concatenation;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PayloadTest {
    @Test
    void aFileIsMeasuredNamedAndReplayable(@TempDir Path folder) throws IOException {
        Payload file = Payload.of(Files.writeString(folder.resolve("a.txt"), "abc"));

        assertThat(file.length()).hasValue(3);
        assertThat(file.filename()).contains("a.txt");
        assertThat(file.writeTo(folder.resolve("b.txt"))).isEqualTo(3);
        assertThat(folder.resolve("b.txt")).hasBinaryContent(file.bytes()).hasContent("abc");
        assertThatThrownBy(() -> Payload.of(folder)).isInstanceOf(RequestException.class);
        assertThatThrownBy(() -> Payload.of(folder.resolve("none"))).isInstanceOf(RequestException.class);
    }

    @Test
    void aStreamIsReadOnceThroughAllItsViews() {
        Payload stream = Payload.of(new ByteArrayInputStream(new byte[] {1}));

        assertThat(stream.withContentType("image/png").bytes()).containsExactly(1);
        assertThatThrownBy(stream::bytes).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aConcatenationIsAsMeasuredAndReplayableAsItsParts() {
        Payload whole =
                Concatenation.of(List.of(Payload.of(new byte[] {1}), Payload.empty(), Payload.of(new byte[] {2})));
        Payload mixed = Concatenation.of(List.of(whole, Payload.of(new ByteArrayInputStream(new byte[] {3}))));

        assertThat(whole.length()).hasValue(2);
        assertThat(whole.bytes()).containsExactly(1, 2);
        assertThat(mixed.length()).isEmpty();
        assertThat(mixed.isReplayable()).isFalse();
        assertThat(mixed.bytes()).containsExactly(1, 2, 3);
    }

    @Test
    void closingAConcatenationClosesThePartsThatItNeverReached() {
        Payload part = Payload.of(new BufferedInputStream(InputStream.nullInputStream()));

        Concatenation.of(List.of(Payload.of(new byte[1]), part)).close();

        assertThatThrownBy(part::openStream).hasMessageContaining("closed");
    }
}
