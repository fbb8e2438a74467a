package dev.stubwright.endurance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.TransportException.Reason;
import dev.stubwright.endurance.depot.DepotClient;
import dev.stubwright.endurance.depot.model.Parcel;
import dev.stubwright.loopback.Eventually;
import dev.stubwright.loopback.Fault;
import dev.stubwright.loopback.LoopbackServer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A client gives back what it takes, however its calls end. */
@Timeout(600)
class LoadTest {
    private static final int CALLS = 50_000;

    /** An open client has a selector. */
    private static final int SELECTOR_DESCRIPTORS = 3;

    /** Tables that have grown stay so. This is 30 bytes for each call. */
    private static final long HEAP_SLACK = 1_500_000;

    @ParameterizedTest
    @EnumSource
    @Tag("platform-load")
    void platformThreads(Route route) throws Exception {
        endure(route, "platform threads", task -> new Thread(task, "caller"));
    }

    @ParameterizedTest
    @EnumSource
    @EnabledForJreRange(min = JRE.JAVA_21)
    void virtualThreads(Route route) throws Exception {
        // Code built for Java 17 cannot name these.
        Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
        endure(route, "virtual threads", (ThreadFactory)
                Class.forName("java.lang.Thread$Builder").getMethod("factory").invoke(builder));
    }

    private static void endure(Route route, String title, ThreadFactory threads) throws Exception {
        warmUp(route, threads);
        Footprint start = Footprint.atRest();
        Crowd crowd = new Crowd(route, CALLS);

        crowd.run(threads);

        // The client is still open here, since closing it would hide whatever it has leaked.
        Eventually.holds("every stalled exchange is given up", () -> crowd.unanswered.get() == 0);
        assertThat(crowd.answers.get() + crowd.failures.get()).isEqualTo(CALLS);
        assertSentAsTheRulesAllow(route, crowd);
        assertThat(crowd.server.connectionsOpen()).as("pooled connections").isLessThanOrEqualTo(2 * 64);
        crowd.server.close();
        crowd.server.requests().clear();
        Eventually.holds(
                "the sockets are closed",
                () -> Footprint.openDescriptors() <= start.descriptors() + SELECTOR_DESCRIPTORS);
        Eventually.holds(
                "only the selector's thread is left",
                () -> Footprint.liveThreads().size() <= start.threads().size() + 1);
        assertThat(Footprint.usedHeap()).as("heap").isLessThan(start.heap() + HEAP_SLACK);

        crowd.closeClient();

        Footprint end = assertBackAt(start);
        System.out.printf(
                "Java %d, %s: %s answers and %s exceptions, %d pool races; from %s to %s%n",
                Runtime.version().feature(),
                title + ", " + route,
                crowd.answers,
                crowd.failures,
                crowd.races.calls.size(),
                start,
                end);
    }

    /** Loads the classes, and starts the JDK's own threads, that the first calls bring in for good. */
    private static void warmUp(Route route, ThreadFactory threads) throws Exception {
        Crowd crowd = new Crowd(route, 1200);
        crowd.run(threads);
        crowd.closeClient();
        crowd.server.close();
        waitOnASocket(threads);
    }

    /**
     * The JDK opens its pollers when a virtual thread first waits on a socket, and keeps them. A caller does so only
     * by chance, when it resets one of OkHttp's streams, so the warm-up cannot be left to bring that about.
     */
    private static void waitOnASocket(ThreadFactory threads) throws Exception {
        try (ServerSocket idle = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            idle.setSoTimeout(50);
            FutureTask<Socket> accepted = new FutureTask<>(idle::accept);
            threads.newThread(accepted).start();
            assertThatThrownBy(accepted::get).hasCauseInstanceOf(SocketTimeoutException.class);
        }
    }

    private static void assertSentAsTheRulesAllow(Route route, Crowd crowd) {
        for (int id = 0; id < CALLS; id++) {
            Errand errand = new Errand(id);
            Fault fault = errand.isFaulted() ? errand.fault() : null;
            int seen = crowd.requests.get(id);
            int expected = errand.requests(route);
            boolean post = errand.isPost() && !errand.isDownload() && !errand.isAbandonedStream();
            // A reset can overtake the start of the answer, and the JDK then repeats a GET.
            int most = fault == Fault.RESET_INSIDE_BODY && expected == 3 && route != Route.OKHTTP_TLS ? 6 : expected;
            if (seen > most && !post) {
                // The JDK also repeats a GET that lost a race, and tells nobody.
                crowd.races.calls.add(id);
            }
            boolean raced = crowd.races.calls.contains(id);
            // A short deadline can pass before the request is out.
            int least = raced || (fault != null && fault.reason == Reason.TIMEOUT) ? 0 : expected;
            assertThat(seen).as("requests for %s", errand).isBetween(least, most + (raced && !post ? 2 : 0));
        }
        assertThat(crowd.races.calls).as("calls that lost their connection").hasSizeLessThanOrEqualTo(CALLS / 2000);
    }

    private static Footprint assertBackAt(Footprint start) throws InterruptedException {
        Footprint end = Footprint.atRest();
        assertThat(end.threads()).isSubsetOf(start.threads());
        assertThat(end.descriptors()).as("descriptors").isLessThanOrEqualTo(start.descriptors());
        assertThat(end.heap()).as("heap").isLessThan(start.heap() + HEAP_SLACK);
        return end;
    }

    @Test
    void closedClientsLeaveNothingThoughTheyAreStillReferenced() throws Exception {
        List<DepotClient> clients = new ArrayList<>();
        useAndClose(1, clients);
        Footprint start = Footprint.atRest();

        useAndClose(100, clients);

        assertBackAt(start);
        assertThat(clients).hasSize(101);
    }

    private static void useAndClose(int count, List<DepotClient> clients) throws Exception {
        Parcel parcel = new Errand(1).parcel();
        try (LoopbackServer server = new LoopbackServer(
                exchange -> exchange.reply(200, parcel.toJson(), "Content-Type", "application/json"))) {
            for (int i = 0; i < count; i++) {
                try (DepotClient client =
                        DepotClient.builder().baseUrl(server.url("")).build()) {
                    clients.add(client);
                    assertThat(client.getParcel(1).send()).isEqualTo(parcel);
                }
            }
            Eventually.holds("the clients have closed their connections", () -> server.connectionsOpen() == 0);
            server.requests().clear();
        }
    }
}
