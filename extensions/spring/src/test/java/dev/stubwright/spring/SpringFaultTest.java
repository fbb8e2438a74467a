package dev.stubwright.spring;

import dev.stubwright.loopback.FaultSuite;
import dev.stubwright.loopback.LoopbackServer.Speaks;
import org.springframework.web.client.RestClient;

/** With an interceptor, which sends a request the longer way through Spring. */
class SpringFaultTest extends FaultSuite {
    SpringFaultTest() {
        super(Speaks.PLAIN);
        settings.transport = new RestClientTransport(
                RestClient.builder().requestInterceptor((request, body, next) -> next.execute(request, body)));
    }

    /** The JDK's client does. */
    @Override
    protected boolean repeatsUnansweredGets() {
        return true;
    }
}
