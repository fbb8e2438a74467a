package dev.stubwright.spring;

import dev.stubwright.http.Transport;
import dev.stubwright.loopback.TransportContract;
import org.springframework.web.client.RestClient;

class SpringContractTest extends TransportContract {
    private final Transport transport = new RestClientTransport(RestClient.builder());

    @Override
    protected Transport transport() {
        return transport;
    }
}
