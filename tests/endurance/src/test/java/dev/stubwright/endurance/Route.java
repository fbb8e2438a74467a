package dev.stubwright.endurance;

import dev.stubwright.endurance.depot.DepotClient;
import dev.stubwright.loopback.Certificates;
import dev.stubwright.loopback.LoopbackServer.Speaks;
import dev.stubwright.okhttp.OkHttpTransport;
import okhttp3.OkHttpClient;

/** A transport and what its server offers. Over TLS, the JDK's picks HTTP/1.1 and OkHttp picks HTTP/2. */
enum Route {
    JDK_PLAIN(Speaks.PLAIN),
    JDK_TLS(Speaks.HTTP_2_AND_1),
    OKHTTP_TLS(Speaks.HTTP_2_AND_1);

    final Speaks speaks;

    Route(Speaks speaks) {
        this.speaks = speaks;
    }

    /** Sets a builder to take this route, and returns what to close besides the client. */
    AutoCloseable apply(DepotClient.Builder builder) {
        if (this == JDK_TLS) {
            builder.sslContext(Certificates.context());
        }
        if (this != OKHTTP_TLS) {
            return () -> {};
        }
        OkHttpTransport transport = new OkHttpTransport(new OkHttpClient.Builder()
                .sslSocketFactory(
                        Certificates.context().getSocketFactory(), Certificates.trustManager(Certificates.store()))
                .build());
        builder.transport(transport);
        return transport;
    }
}
