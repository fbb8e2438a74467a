package dev.stubwright.okhttp;

import dev.stubwright.loopback.Certificates;
import okhttp3.OkHttpClient;

final class Trusting {
    private Trusting() {}

    /** An OkHttp client that trusts the loopback server. */
    static OkHttpClient.Builder client() {
        return new OkHttpClient.Builder()
                .sslSocketFactory(
                        Certificates.context().getSocketFactory(), Certificates.trustManager(Certificates.store()));
    }
}
