package dev.stubwright.loopback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.stubwright.Payload;
import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.body.Streaming;
import dev.stubwright.internal.call.Engine;
import dev.stubwright.internal.settings.SettingsBuilder;
import dev.stubwright.loopback.LoopbackServer.Speaks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** An engine, its settings, and servers that are closed after each test. */
@Timeout(60)
public abstract class EngineFixture {
    protected static final Streaming STREAMED = (status, headers) -> status == 200;

    protected final List<SecurityScheme> schemes = new ArrayList<>();
    protected final Engine engine;
    protected final SettingsBuilder settings = new SettingsBuilder();
    private final Speaks speaks;
    private final List<AutoCloseable> resources = new ArrayList<>();

    protected EngineFixture() {
        this(Speaks.PLAIN);
    }

    /** With servers that speak this, and a default transport that trusts them. */
    protected EngineFixture(Speaks speaks) {
        this.speaks = speaks;
        settings.sslContext = speaks == Speaks.PLAIN ? null : Certificates.context();
        engine = new Engine(() -> schemes, settings.build().connection);
        settings.firstBackoffNanos = millis(1);
    }

    @AfterEach
    protected void closeAll() throws Exception {
        engine.close();
        for (AutoCloseable resource : resources) {
            resource.close();
        }
    }

    protected <T extends AutoCloseable> T closing(T resource) {
        resources.add(resource);
        return resource;
    }

    protected LoopbackServer serve(LoopbackServer.Handler handler) throws IOException {
        return closing(new LoopbackServer(speaks, handler));
    }

    /** The URL of a port that this test holds without listening on it. */
    protected String refusingUrl() throws IOException {
        Socket socket = closing(new Socket());
        socket.bind(new InetSocketAddress("127.0.0.1", 0));
        return "http://127.0.0.1:" + socket.getLocalPort() + "/";
    }

    protected RawResponse send(Mode mode, PreparedRequest request) {
        return mode.send(engine, request, settings, null);
    }

    protected static PreparedRequest get(String url) {
        return PreparedRequest.of("GET", URI.create(url));
    }

    protected static PreparedRequest post(String url) {
        return get(url).withMethod("POST")
                .withBody(Payload.of("order".getBytes(UTF_8)).withContentType("text/plain"));
    }

    protected static Payload oneShot(String text) {
        return Payload.of(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    protected static String text(RawResponse response) {
        return new String(response.body().bytes(), UTF_8);
    }

    protected static long millis(long millis) {
        return TimeUnit.MILLISECONDS.toNanos(millis);
    }

    protected static TransportException assertFails(Reason reason, Runnable call) {
        TransportException failure = catchThrowableOfType(TransportException.class, call::run);
        assertThat(failure).as("the call's failure").isNotNull();
        assertThat(failure.reason()).as(failure.getMessage()).isEqualTo(reason);
        return failure;
    }
}
