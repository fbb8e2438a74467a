package dev.stubwright.okhttp;

import dev.stubwright.http.Transport;
import dev.stubwright.loopback.TransportContract;
import okhttp3.OkHttpClient;

class OkHttpContractTest extends TransportContract {
    private final Transport transport = new OkHttpTransport(new OkHttpClient());

    @Override
    protected Transport transport() {
        return transport;
    }
}
