package com.example.okhttp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import dev.stubwright.internal.settings.SettingsBuilder;
import dev.stubwright.loopback.Certificates;
import dev.stubwright.loopback.EngineFixture;
import dev.stubwright.loopback.Mode;
import java.net.InetAddress;
import java.net.http.HttpClient;
import javax.net.ssl.SSLContext;
import javax.net.ssl.X509TrustManager;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import mockwebserver3.SocketEffect;
import okhttp3.OkHttpClient;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both transports over HTTP/2, where a fault ends a stream rather than the connection. */
@ParameterizedClass
@ValueSource(strings = {"JDK", "OkHttp"})
class Http2Test extends EngineFixture {
    private final MockWebServer server = closing(new MockWebServer());
    private final String url;

    Http2Test(String transport) throws Exception {
        SSLContext tls = Certificates.context();
        X509TrustManager trust = Certificates.trustManager();
        settings.transport = transport.equals("JDK")
                ? Transport.of(HttpClient.newBuilder().sslContext(tls).build())
                : new OkHttpTransport(new OkHttpClient.Builder()
                        .sslSocketFactory(tls.getSocketFactory(), trust)
                        .build());
        server.useHttps(tls.getSocketFactory());
        server.start(InetAddress.getByName("127.0.0.1"), 0);
        url = "https://127.0.0.1:" + server.getPort() + "/";
    }

    @ParameterizedTest
    @EnumSource
    void largeBodiesGoBothWays(Mode mode) throws Exception {
        String large = "0123456789".repeat(30_000);
        server.enqueue(new MockResponse.Builder().body(large).build());

        RawResponse response = mode.send(engine, post(url).withBody(oneShot(large)), settings, STREAMED);

        assertThat(text(response)).isEqualTo(large);
        assertThat(response.headers().map()).containsOnlyKeys("content-length");
        RecordedRequest seen = server.takeRequest();
        assertThat(seen.getVersion()).isEqualTo("HTTP/2");
        assertThat(seen.getBody().utf8()).isEqualTo(large);
    }

    @ParameterizedTest
    @EnumSource
    void aStreamResetInsideTheBodyIsRetriedForAGetOnly(Mode mode) {
        MockResponse reset = new MockResponse.Builder()
                .body("x".repeat(1000))
                .onResponseBody(new SocketEffect.CloseStream(2))
                .build();
        server.enqueue(reset);
        server.enqueue(reset);
        server.enqueue(new MockResponse.Builder().body("ok").build());

        assertFails(Reason.IO, () -> send(mode, post(url)));
        assertThat(text(send(mode, get(url)))).isEqualTo("ok");

        assertThat(server.getRequestCount()).isEqualTo(3);
    }

    @ParameterizedTest
    @EnumSource
    void aTimeoutLeavesTheConnectionToOtherCalls(Mode mode) throws Exception {
        server.enqueue(new MockResponse.Builder().body("first").build());
        server.enqueue(new MockResponse.Builder()
                .onResponseStart(SocketEffect.Stall.INSTANCE)
                .build());
        server.enqueue(new MockResponse.Builder().body("last").build());
        SettingsBuilder hurried = settings.build().forCall();
        hurried.timeoutNanos = millis(500);

        send(mode, get(url));
        assertFails(Reason.TIMEOUT, () -> mode.send(engine, get(url), hurried, null));

        assertThat(text(send(mode, get(url)))).isEqualTo("last");
        for (int i = 0; i < 3; i++) {
            assertThat(server.takeRequest().getConnectionIndex()).isZero();
        }
    }
}
