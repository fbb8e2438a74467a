package dev.stubwright.internal.transport;

import dev.stubwright.loopback.Fault;
import dev.stubwright.loopback.FaultSuite;
import org.junit.jupiter.api.Test;

class JdkFaultTest extends FaultSuite {
    @Test
    void interruptingTheWaitForTheBodyFreesTheConnection() throws Exception {
        assertAnInterruptEnds(Fault.STALLED_BODY);
    }
}
