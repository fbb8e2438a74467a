package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.stubwright.ApiException;
import dev.stubwright.Credential;
import dev.stubwright.DataException;
import dev.stubwright.StubwrightException;
import dev.stubwright.TransportException;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.faults.shop.operation.GetOrderRequest;
import dev.stubwright.faults.shop.operation.GetOrderResponse;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.LoopbackServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.ResourceBundle;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest extends ShopFixture {
    /** Every spelling of the secret, escaped or not, has this in it. */
    private static final String CORE = "hunter2";

    private static final String SECRET = CORE + "/+=";

    private final List<String> log = new CopyOnWriteArrayList<>();

    /** The ways in which a client comes to hold the secret. */
    enum Holder {
        QUERY_KEY(b -> b.security(s -> s.queryKey(SECRET))),
        HEADER_KEY(b -> b.security(s -> s.headerKey(() -> SECRET))),
        COOKIE_KEY(b -> b.security(s -> s.cookieKey(SECRET))),
        PASSWORD(b -> b.security(s -> s.login("ann", SECRET))),
        TOKEN(b -> b.security(s -> s.machine(SECRET))),
        PLAIN_HEADER(b -> b.header("X-Api-Key", SECRET)),
        PLAIN_QUERY(b -> b.query("access_token", SECRET)),
        INTERCEPTOR(b -> b.interceptor(Interceptor.ofRequest(request -> request.withHeader("X-Auth", SECRET))));

        final Consumer<ShopClient.Builder> give;

        Holder(Consumer<ShopClient.Builder> give) {
            this.give = give;
        }
    }

    private ShopClient client(Holder holder, LoopbackServer.Handler handler) throws IOException {
        return client(handler, holder.give.andThen(options -> options.interceptor(Interceptor.logging(log::add))));
    }

    private void assertHidden(Class<? extends StubwrightException> type, Runnable call) {
        StubwrightException failure = catchThrowableOfType(type, call::run);
        assertThat(failure).isNotNull();
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        assertThat(trace.toString()).doesNotContain(CORE);
        assertThat(log).isNotEmpty().noneMatch(line -> line.contains(CORE));
    }

    @ParameterizedTest
    @EnumSource
    void anErrorThatEchoesTheSecretLosesIt(Holder holder) throws Exception {
        ShopClient client = client(
                holder,
                exchange -> exchange.reply(
                        403,
                        "refused " + exchange.target() + " " + SECRET + " " + SECRET.replace("/", "\\/"),
                        "Set-Cookie",
                        "visit=" + SECRET));

        assertHidden(ApiException.class, client.getOrder(7)::send);
        assertThatThrownBy(client.getOrder(7)::send).hasMessageContaining("refused /orders/7");
    }

    @ParameterizedTest
    @EnumSource
    void aBrokenConnectionShowsNoSecret(Holder holder) throws Exception {
        assertHidden(TransportException.class, client(holder, Exchange::reset).getOrder(7)::send);
    }

    @ParameterizedTest
    @EnumSource
    void noToStringShowsASecret(Holder holder) throws Exception {
        ShopClient client = client(
                holder, exchange -> exchange.reply(404, SECRET, "Location", exchange.target(), "X-Echo", SECRET));
        GetOrderRequest request = client.getOrder(7);
        GetOrderResponse response = request.exchange();
        PreparedRequest sent = response.request();

        assertThat(List.of(
                                client,
                                client.toBuilder(),
                                request,
                                request.prepare(),
                                response,
                                response.headers(),
                                sent,
                                sent.headers(),
                                client.send(sent),
                                Credential.of(SECRET),
                                Credential.refreshToken("app", SECRET, SECRET))
                        .toString())
                .contains("/orders/7")
                .doesNotContain(CORE);
    }

    @ParameterizedTest
    @ValueSource(strings = {CORE, "\"" + CORE + "\"", "{\"id\":7,\"state\":\"" + CORE + "\"}"})
    void aBodyOrAnItemThatCannotBeReadShowsNoSecret(String json) throws Exception {
        ShopClient client = client(
                exchange -> exchange.reply(
                        200,
                        json + "\n",
                        "Content-Type",
                        exchange.target().equals("/export") ? "application/jsonl" : "application/json"),
                options -> options.security(s -> s.headerKey(CORE))
                        .interceptor(Interceptor.logging(log::add))
                        .logMismatches(new ListLogger(log))
                        .validateResponses(true));

        assertHidden(DataException.class, client.getOrder(7)::send);
        assertHidden(DataException.class, client.exportOrders().send().iterator()::next);
        assertThat(log).anyMatch(line -> line.contains("departs from its schema"));
    }

    private record ListLogger(List<String> lines) implements System.Logger {
        @Override
        public String getName() {
            return "list";
        }

        @Override
        public boolean isLoggable(Level level) {
            return true;
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
            lines.add(message);
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String format, Object... parameters) {
            lines.add(format);
        }
    }
}
