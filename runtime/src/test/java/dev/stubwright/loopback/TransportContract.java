package dev.stubwright.loopback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.Payload;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@link Transport} asks of every implementation. */
public abstract class TransportContract extends EngineFixture {
    protected abstract Transport transport();

    private RawResponse exchange(Mode mode, PreparedRequest request) throws Exception {
        try {
            return mode == Mode.BLOCKING
                    ? transport().send(request)
                    : transport().sendAsync(request).get();
        } catch (ExecutionException e) {
            throw (Exception) e.getCause();
        }
    }

    @ParameterizedTest
    @EnumSource
    protected void sendsTheRequestAsGivenAndReturnsTheResponseAsSent(Mode mode) throws Exception {
        LoopbackServer server = serve(exchange -> exchange.reply(418, "tea", "X-Cup", "1", "X-Cup", "2"));
        PreparedRequest request = post(server.url("/a%2Fb;m=1?q=%20%7C&e="))
                .withMethod("PATCH")
                .withHeaders(Headers.of("Content-Type", "text/x-odd", "X-Tag", "a", "X-Tag", "b", "X-Empty", ""));

        RawResponse response = exchange(mode, request);

        assertThat(response.status()).isEqualTo(418);
        assertThat(response.headers().allValues("x-cup")).containsExactly("1", "2");
        assertThat(text(response)).isEqualTo("tea");
        Exchange seen = server.requests().get(0);
        assertThat(seen.method()).isEqualTo("PATCH");
        assertThat(seen.target()).isEqualTo("/a%2Fb;m=1?q=%20%7C&e=");
        assertThat(seen.headers().allValues("X-Tag")).containsExactly("a", "b");
        assertThat(seen.header("X-Empty")).isEmpty();
        assertThat(seen.header("Content-Type")).isEqualTo("text/x-odd");
        assertThat(seen.header("Content-Length")).isEqualTo("5");
        assertThat(seen.header("Upgrade")).isNull();
        assertThat(seen.text()).isEqualTo("order");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "QUERY"})
    protected void sendsAnyMethodWithoutABody(String method) throws Exception {
        LoopbackServer server = serve(exchange -> exchange.reply(200, "ok"));

        RawResponse response = transport().send(get(server.url("/")).withMethod(method));

        assertThat(text(response)).isEqualTo(method.equals("HEAD") ? "" : "ok");
        assertThat(server.requests().get(0).method()).isEqualTo(method);
        assertThat(server.requests().get(0).header("Content-Type")).isNull();
    }

    @ParameterizedTest
    @EnumSource
    protected void streamsBodiesOfKnownAndUnknownLength(Mode mode) throws Exception {
        byte[] bytes = new byte[700_001];
        new Random(1).nextBytes(bytes);
        LoopbackServer server = serve(exchange -> exchange.reply(200, exchange.body()));
        AtomicBoolean closed = new AtomicBoolean();
        Payload unmeasured = Payload.of(new ByteArrayInputStream(bytes) {
            @Override
            public void close() {
                closed.set(true);
            }
        });

        for (Payload body : List.of(Payload.of(bytes), unmeasured)) {
            assertThat(exchange(mode, post(server.url("/")).withBody(body))
                            .body()
                            .bytes())
                    .isEqualTo(bytes);
        }

        assertThat(server.requests().get(0).header("Content-Length")).isEqualTo("700001");
        assertThat(server.requests().get(1).header("Transfer-Encoding")).isEqualTo("chunked");
        assertThat(closed).isTrue();
        assertThat(server.connectionsAccepted()).isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5})
    protected void failsABodyThatIsNotItsStatedLength(int stated) throws Exception {
        LoopbackServer server = serve(exchange -> exchange.reply(200, "ok"));
        PreparedRequest request = post(server.url("/")).withBody(oneShot("four").withLength(stated));

        assertThatThrownBy(() -> transport().send(request)).isInstanceOf(IOException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {302, 401, 408, 503})
    protected void neitherFollowsNorRetriesNorDecompresses(int status) throws Exception {
        byte[] zipped = Fault.gzip("x".getBytes(UTF_8));
        LoopbackServer server = serve(exchange ->
                exchange.reply(status, zipped, "Location", "/b", "Retry-After", "0", "Content-Encoding", "gzip"));

        RawResponse response = transport().send(get(server.url("/a")).withHeader("Accept-Encoding", "gzip"));

        assertThat(response.status()).isEqualTo(status);
        assertThat(response.headers().firstValue("Retry-After")).contains("0");
        assertThat(response.body().bytes()).isEqualTo(zipped);
        assertThat(server.requests()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    protected void sendsAPostOnceWhenAReusedConnectionCloses(Mode mode) throws Exception {
        LoopbackServer server = serve(exchange -> {
            if (exchange.number() == 2) {
                exchange.hangUp();
            } else {
                exchange.reply(200, "ok");
            }
        });
        assertThat(text(exchange(mode, get(server.url("/"))))).isEqualTo("ok");

        assertThatThrownBy(() -> exchange(mode, post(server.url("/"))))
                .isInstanceOf(IOException.class)
                .isNotInstanceOf(ConnectException.class);

        assertThat(server.requests()).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource
    protected void reportsARefusedConnectionAsSuch(Mode mode) throws Exception {
        PreparedRequest request = post(refusingUrl());

        assertThatThrownBy(() -> exchange(mode, request)).isInstanceOf(ConnectException.class);
    }

    @ParameterizedTest
    @EnumSource
    protected void returnsAtTheHeadersAndClosingEndsABlockedRead(Mode mode) throws Exception {
        LoopbackServer server = serve(Fault.STALLED_BODY.handler);
        RawResponse response = exchange(mode, get(server.url("/")));
        InputStream body = response.body().openStream();
        assertThat(body.readNBytes(2)).asString(UTF_8).isEqualTo("{}");
        FutureTask<Integer> read = new FutureTask<>(body::read);
        new Thread(read).start();
        Thread.sleep(50);

        response.close();

        assertThatThrownBy(read::get).hasCauseInstanceOf(IOException.class);
        Eventually.holds("the connection is closed", () -> server.connectionsOpen() == 0);
    }
}
