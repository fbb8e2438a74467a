package dev.stubwright.internal.auth;

import static dev.stubwright.loopback.Descriptions.encoded;
import static dev.stubwright.loopback.Descriptions.scheme;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.Credential;
import dev.stubwright.RequestException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.settings.SettingsBuilder;
import dev.stubwright.loopback.EngineFixture;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.loopback.Mode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OAuthTest extends EngineFixture {
    private final AtomicInteger issued = new AtomicInteger();
    private final Set<String> revoked = ConcurrentHashMap.newKeySet();
    private volatile String extraFields = "";
    private volatile LoopbackServer.Handler tokenEndpoint = this::issue;
    private LoopbackServer server;

    @BeforeEach
    void start() throws IOException {
        schemes.add(scheme("oauth", "oauth2", "tokenUrl", "/token"));
        use(Credential.clientCredentials("my id", "s3cret:"));
        server = serve(exchange -> {
            if (exchange.target().equals("/token")) {
                tokenEndpoint.handle(exchange);
            } else if (exchange.target().equals("/discovery")) {
                exchange.reply(
                        200, "{\"other\":{\"token_endpoint\":1},\"token_endpoint\":\"" + server.url("/token") + "\"}");
            } else {
                String token = exchange.header("Authorization");
                exchange.reply(revoked.contains(token) ? 401 : 200, token);
            }
        });
    }

    private void issue(Exchange exchange) throws IOException {
        exchange.reply(200, "{\"access_token\":\"t" + issued.incrementAndGet() + "\"" + extraFields + "}");
    }

    private void use(Credential credential) {
        settings.credentials = Map.of("oauth", credential);
    }

    private PreparedRequest request(String... scopes) {
        return encoded(server.url("/v1"), "/pets", List.of(Map.of("oauth", List.of(scopes))));
    }

    private List<Exchange> sentTo(String target) {
        return server.requests().stream()
                .filter(exchange -> exchange.target().equals(target))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void aTokenIsFetchedOnceForEachSetOfScopes(Mode mode) throws IOException {
        assertThat(text(send(mode, request("read", "write")))).isEqualTo("Bearer t1");
        assertThat(text(send(mode, request("admin")))).isEqualTo("Bearer t2");
        assertThat(text(send(mode, request("write", "read")))).isEqualTo("Bearer t1");

        Exchange fetch = sentTo("/token").get(0);
        assertThat(fetch.text()).isEqualTo("grant_type=client_credentials&scope=read%20write");
        assertThat(fetch.header("Content-Type")).isEqualTo("application/x-www-form-urlencoded");
        assertThat(Base64.getDecoder().decode(fetch.header("Authorization").substring(6)))
                .asString(UTF_8)
                .isEqualTo("my%20id:s3cret%3A");
    }

    @Test
    void theCredentialCanOverrideTheDescription() throws IOException {
        schemes.set(0, scheme("oauth", "http", "scheme", "bearer"));
        Credential.OAuth credential = Credential.clientCredentials("id", "secret");
        use(credential);
        assertThatThrownBy(() -> send(Mode.BLOCKING, request()))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("tokenUrl");

        use(credential
                .tokenUrl(server.url("/token"))
                .scopes("all")
                .parameter("audience", "pets")
                .secretInBody());
        send(Mode.BLOCKING, request("read"));

        Exchange fetch = sentTo("/token").get(0);
        assertThat(fetch.text())
                .isEqualTo("grant_type=client_credentials&scope=all&client_id=id&client_secret=secret&audience=pets");
        assertThat(fetch.header("Authorization")).isNull();
    }

    @Test
    void concurrentCallersShareOneFetchThatOutlivesTheFirstOfThem() throws Exception {
        CountDownLatch release = new CountDownLatch(1);
        tokenEndpoint = exchange -> {
            release.await();
            issue(exchange);
        };
        CompletableFuture<RawResponse> first = engine.sendAsync(request(), settings.build(), null);
        List<Future<RawResponse>> calls = startCalls();

        first.cancel(true);
        release.countDown();

        for (Future<RawResponse> call : calls) {
            assertThat(text(call.get())).isEqualTo("Bearer t1");
        }
        assertThat(issued).hasValue(1);
    }

    @Test
    void concurrentRejectionsShareOneRenewal() throws Exception {
        send(Mode.BLOCKING, request());
        revoked.add("Bearer t1");

        for (Future<RawResponse> call : startCalls()) {
            assertThat(text(call.get())).isEqualTo("Bearer t2");
        }
        assertThat(issued).hasValue(2);
    }

    private List<Future<RawResponse>> startCalls() {
        List<Future<RawResponse>> calls = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            FutureTask<RawResponse> blocking = new FutureTask<>(() -> send(Mode.BLOCKING, request()));
            new Thread(blocking).start();
            calls.add(blocking);
            calls.add(engine.sendAsync(request(), settings.build(), null));
        }
        return calls;
    }

    @ParameterizedTest
    @EnumSource
    void aSecondRejectionIsTheAnswer(Mode mode) {
        revoked.addAll(List.of("Bearer t1", "Bearer t2"));

        assertThat(send(mode, request()).status()).isEqualTo(401);

        assertThat(sentTo("/v1/pets")).hasSize(2);
        assertThat(issued).hasValue(2);
    }

    @Test
    void aStreamIsNotSentAgainButTheNextCallHasANewToken() {
        revoked.add("Bearer t1");

        assertThat(send(Mode.BLOCKING, request().withMethod("POST").withBody(oneShot("x")))
                        .status())
                .isEqualTo(401);
        assertThat(text(send(Mode.BLOCKING, request()))).isEqualTo("Bearer t2");

        assertThat(sentTo("/v1/pets")).hasSize(2);
    }

    @Test
    void aPreparedRequestIsRenewedOnlyAsTheSameIdentity() {
        PreparedRequest prepared = engine.prepare(request(), settings.build());
        revoked.add("Bearer t1");

        assertThat(text(send(Mode.BLOCKING, prepared))).isEqualTo("Bearer t2");
        use(Credential.clientCredentials("somebody", "else"));
        assertThat(send(Mode.BLOCKING, prepared).status()).isEqualTo(401);
    }

    @Test
    void aTokenIsRenewedBeforeItExpires() throws Exception {
        extraFields = ",\"expires_in\":\"1\"";
        assertThat(text(send(Mode.BLOCKING, request()))).isEqualTo("Bearer t1");
        extraFields = ",\"expires_in\":3600";

        Thread.sleep(550);

        assertThat(text(send(Mode.BLOCKING, request()))).isEqualTo("Bearer t2");
        assertThat(text(send(Mode.BLOCKING, request()))).isEqualTo("Bearer t2");
    }

    @ParameterizedTest
    @EnumSource
    void aRotatedRefreshTokenIsUsedAndReported(Mode mode) throws IOException {
        schemes.set(0, scheme("oauth", "oauth2", "refreshUrl", server.url("/token")));
        List<String> stored = new CopyOnWriteArrayList<>();
        use(Credential.refreshToken("app", null, "r1").onRefreshToken(stored::add));
        extraFields = ",\"expires_in\":0,\"refresh_token\":\"r2\"";

        assertThat(text(send(mode, request("read")))).isEqualTo("Bearer t1");
        assertThat(text(send(mode, request("write")))).isEqualTo("Bearer t2");

        assertThat(sentTo("/token").get(0).text()).isEqualTo("grant_type=refresh_token&refresh_token=r1&client_id=app");
        assertThat(sentTo("/token").get(1).text()).contains("refresh_token=r2");
        assertThat(stored).containsExactly("r2");
    }

    @ParameterizedTest
    @EnumSource
    void openIdConnectIsDiscoveredOnce(Mode mode) {
        schemes.set(0, scheme("oauth", "openIdConnect", "openIdConnectUrl", "/discovery"));

        assertThat(text(send(mode, request("a")))).isEqualTo("Bearer t1");
        assertThat(text(send(mode, request("b")))).isEqualTo("Bearer t2");

        assertThat(sentTo("/discovery")).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void aFailingEndpointFailsTheCallAndIsAskedAgainNextTime(Mode mode) {
        Map<String, LoopbackServer.Handler> failures = Map.of(
                "401: invalid_client *** is wrong",
                exchange -> exchange.reply(
                        401, "{\"error\":\"invalid_client\",\"error_description\":\"s3cret: is wrong\"}"),
                "500 with no access_token",
                exchange -> exchange.reply(500, "<html>"),
                "200 with no access_token",
                exchange -> exchange.reply(200, "{\"access_token\":\"cut"),
                "307 with no access_token",
                exchange -> exchange.reply(307, "", "Location", "/v1/pets"),
                "/token failed",
                Exchange::reset);
        failures.forEach((message, handler) -> {
            tokenEndpoint = handler;
            assertThat(assertFails(Reason.TOKEN, () -> send(mode, request())))
                    .hasMessageContainingAll("listPets", message);
        });
        assertThat(sentTo("/v1/pets")).isEmpty();
        assertThat(sentTo("/token")).hasSize(failures.size());

        tokenEndpoint = this::issue;
        assertThat(text(send(mode, request()))).isEqualTo("Bearer t1");
    }

    @ParameterizedTest
    @EnumSource
    void theCallsDeadlineCoversAStalledEndpoint(Mode mode) {
        tokenEndpoint = Exchange::stall;
        SettingsBuilder call = settings.build().forCall();
        call.timeoutNanos = millis(200);

        assertFails(Reason.TIMEOUT, () -> mode.send(engine, request(), call, null));
    }
}
