package dev.stubwright.internal.transport;

import dev.stubwright.loopback.Fault;
import dev.stubwright.loopback.FaultSuite;
import dev.stubwright.loopback.LoopbackServer.Speaks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(names = {"PLAIN", "HTTP_2_AND_1"})
class JdkFaultTest extends FaultSuite {
    JdkFaultTest(Speaks speaks) {
        super(speaks);
    }

    @Override
    protected boolean repeatsUnansweredGets() {
        return true;
    }

    @Test
    void interruptingTheWaitForTheBodyFreesTheConnection() throws Exception {
        assertAnInterruptEnds(Fault.STALLED_BODY);
    }
}
