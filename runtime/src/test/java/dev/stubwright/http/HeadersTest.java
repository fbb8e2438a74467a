package dev.stubwright.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HeadersTest {
    private final Headers headers = Headers.of("Vary", "a", "X-Key", "secret", "vary", "b");

    @Test
    void namesMatchInAnyCase() {
        assertThat(headers.allValues("VARY")).containsExactly("a", "b");
        assertThat(headers.map()).hasSize(2).containsEntry("vAry", List.of("a", "b"));
        assertThat(headers.with("VARY", "c")).isEqualTo(Headers.of("vary", "c", "x-key", "secret"));
        assertThat(headers.without("x-key")).hasSameHashCodeAs(Headers.of(Map.of("VARY", List.of("a", "b"))));
    }

    @Test
    void textHidesUnknownValues() {
        assertThat(headers).hasToString("{Vary: a, X-Key: ***, vary: b}");
    }
}
