package dev.stubwright.okhttp;

import dev.stubwright.loopback.FaultSuite;
import dev.stubwright.loopback.LoopbackServer.Speaks;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(names = {"PLAIN", "HTTP_2_AND_1"})
class OkHttpFaultTest extends FaultSuite {
    OkHttpFaultTest(Speaks speaks) {
        super(speaks);
        settings.transport = closing(new OkHttpTransport(Trusting.client().build()));
    }
}
