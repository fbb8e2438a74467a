package dev.stubwright.okhttp;

import dev.stubwright.loopback.ConnectionSuite;
import dev.stubwright.loopback.LoopbackServer.Speaks;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(names = {"HTTP_1", "HTTP_2_AND_1"})
class OkHttpConnectionTest extends ConnectionSuite {
    OkHttpConnectionTest(Speaks speaks) {
        super(speaks);
        settings.transport = closing(new OkHttpTransport(Trusting.client().build()));
    }
}
