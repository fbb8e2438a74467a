package dev.stubwright.internal.auth;

import static dev.stubwright.loopback.Descriptions.all;
import static dev.stubwright.loopback.Descriptions.apiKey;
import static dev.stubwright.loopback.Descriptions.encoded;
import static dev.stubwright.loopback.Descriptions.scheme;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.Credential;
import dev.stubwright.RequestException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.description.Parameter;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.call.Engine;
import dev.stubwright.internal.settings.SettingsBuilder;
import dev.stubwright.internal.wire.Redaction;
import dev.stubwright.loopback.EngineFixture;
import dev.stubwright.loopback.Mode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SecurityTest extends EngineFixture {
    private static final String BASE = "http://127.0.0.1/v1";

    @BeforeEach
    void describe() {
        schemes.add(apiKey("header", Parameter.Location.HEADER, "X-Key"));
        schemes.add(apiKey("query", Parameter.Location.QUERY, "app id"));
        schemes.add(apiKey("cookie", Parameter.Location.COOKIE, "sid"));
        schemes.add(scheme("basic", "http", "scheme", "BASIC"));
        schemes.add(scheme("bearer", "http", "scheme", "bearer"));
        schemes.add(scheme("custom", "http", "scheme", "Token"));
        schemes.add(scheme("oauth", "oauth2", "tokenUrl", "/token"));
        schemes.add(scheme("tls", "mutualTLS", "scheme", ""));
        settings.transport = request -> RawResponse.of(401);
    }

    private void give(String scheme, Credential credential) {
        settings.credentials = SettingsBuilder.with(settings.credentials, scheme, credential);
    }

    private PreparedRequest prepare(List<Map<String, List<String>>> security) {
        return engine.prepare(encoded(BASE, "/pets?limit=5", security).withHeader("Cookie", "a=1"), settings.build());
    }

    @Test
    void keysGoAfterTheParametersAndStayOutOfText() {
        give("header", Credential.of("secret-h"));
        give("query", Credential.of("secret q&"));
        give("cookie", Credential.of("secret-c="));

        PreparedRequest request = prepare(List.of(all("header", "query", "cookie")));

        assertThat(request.uri()).hasToString(BASE + "/pets?limit=5&app%20id=secret%20q%26");
        assertThat(request.headers().allValues("X-Key")).containsExactly("secret-h");
        assertThat(request.headers().allValues("Cookie")).containsExactly("a=1; sid=secret-c=");
        assertThat(request).hasToString("GET " + BASE + "/pets?limit=5&app%20id=***");
        assertThat(request.headers() + " " + settings.credentials).doesNotContain("secret");
        assertThat(Redaction.scrub("bad keys secret-h, secret q& and secret%20q%26", request))
                .isEqualTo("bad keys ***, *** and ***");
        assertThat(send(Mode.BLOCKING, request).request().orElseThrow().uri()).isEqualTo(request.uri());
    }

    @ParameterizedTest
    @CsvSource({"bearer, Bearer abc", "oauth, Bearer abc", "custom, Token abc", "basic, Basic abc"})
    void aTokenTakesItsSchemesPrefix(String scheme, String expected) {
        give(scheme, Credential.of("abc"));

        assertThat(prepare(List.of(all(scheme))).headers().allValues("Authorization"))
                .containsExactly(expected);
    }

    @Test
    void basicIsUtf8() {
        give("basic", Credential.basic("test", "123£"));

        assertThat(prepare(List.of(all("basic"))).headers().firstValue("Authorization"))
                .contains("Basic dGVzdDoxMjPCow==");
    }

    @Test
    void onlyTheFirstSatisfiedAlternativeIsApplied() {
        give("header", Credential.of("h"));
        give("bearer", Credential.of("b"));
        give("custom", Credential.of("c"));

        Headers headers = prepare(
                        List.of(all(), all("tls"), all("header", "query"), all("tls", "bearer"), all("custom")))
                .headers();

        assertThat(headers.allValues("Authorization")).containsExactly("Bearer b");
        assertThat(headers.contains("X-Key")).isFalse();
        assertThat(prepare(List.of()).headers().contains("Authorization")).isFalse();
    }

    @Test
    void theCallersOwnHeaderWins() {
        give("oauth", Credential.clientCredentials("id", "secret"));
        PreparedRequest request = encoded(BASE, "/", List.of(all("oauth"))).withHeader("authorization", "Mine");

        assertThat(engine.prepare(request, settings.build()).headers().allValues("Authorization"))
                .containsExactly("Mine");
    }

    @Test
    void unsatisfiedSchemesAreNamed() {
        give("header", Credential.of("h"));

        assertThat(Engine.missingSchemes(prepare(List.of(all("header", "query"), all("oauth")))))
                .contains("header and query, or oauth");
        assertThat(Engine.missingSchemes(prepare(List.of(all("header"))))).isEmpty();
        assertThat(Engine.missingSchemes(prepare(List.of(all())))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aSupplierIsAskedForEachAttempt(Mode mode) {
        AtomicInteger asked = new AtomicInteger();
        give("header", Credential.of(() -> "key" + asked.incrementAndGet()));
        settings.transport = request -> RawResponse.of(503);

        RawResponse response = send(mode, encoded(BASE, "/", List.of(all("header"))));

        assertThat(response.request().orElseThrow().headers().allValues("X-Key"))
                .containsExactly("key3");
    }

    @ParameterizedTest
    @CsvSource({
        "header, 'secret\nX: 1', X-Key",
        "header, secreté, X-Key",
        "cookie, secret;b=2, sid",
        "bearer, 'secret\r.', Authorization"
    })
    void anUnsendableCredentialIsRefusedByNameAlone(String scheme, String value, String name) {
        give(scheme, Credential.of(value));

        assertThatThrownBy(() -> prepare(List.of(all(scheme))))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(name)
                .hasMessageNotContaining("secret");
    }

    @Test
    void aCredentialOfTheWrongKindIsRefused() {
        give("bearer", Credential.basic("user", "password"));
        give("header", Credential.of(() -> null));

        assertThatThrownBy(() -> prepare(List.of(all("bearer")))).hasMessageContaining("bearer takes a key or token");
        assertThatThrownBy(() -> prepare(List.of(all("header")))).hasMessageContaining("header returned null");
        assertThatThrownBy(() -> Credential.basic("a:b", "c")).isInstanceOf(RequestException.class);
    }

    @Test
    void aTransportsFailureThatQuotesTheUrlLosesItsKey() {
        give("query", Credential.of("hunter2"));
        settings.transport = request -> {
            throw new IOException("cannot reach " + request.uri());
        };

        assertThat(assertFails(Reason.IO, () -> send(Mode.BLOCKING, encoded(BASE, "/", List.of(all("query"))))))
                .hasMessageStartingWith("listPets: GET " + BASE + "/?app%20id=*** failed: cannot reach")
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }
}
