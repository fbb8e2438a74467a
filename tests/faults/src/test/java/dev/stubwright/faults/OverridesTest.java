package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.ApiException;
import dev.stubwright.Credential;
import dev.stubwright.Payload;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.faults.shop.model.Order;
import dev.stubwright.faults.shop.operation.GetOrderRequest;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import dev.stubwright.loopback.LoopbackServer;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OverridesTest extends ShopFixture {
    private static final LoopbackServer.Handler OK = exchange -> json(exchange, 200, ORDER);

    @ParameterizedTest
    @EnumSource
    void retriesAreTwoUnlessTheCallSaysOtherwise(Sending sending) throws Exception {
        ShopClient client = client(exchange -> json(exchange, 503, "{}"));

        assertThatThrownBy(() -> sending.send(client.getOrder(1).configure(o -> o.retries(0))))
                .isInstanceOf(ApiException.class);
        assertThatThrownBy(() -> sending.send(client.getOrder(2))).isInstanceOf(ApiException.class);

        assertThat(targets()).containsExactly("/orders/1", "/orders/2", "/orders/2", "/orders/2");
    }

    @ParameterizedTest
    @EnumSource
    void aDeclaredIdempotencyKeyLetsAPostBeRetried(Sending sending) throws Exception {
        ShopClient client = client(exchange -> json(exchange, exchange.number() < 3 ? 503 : 200, exchange.text()));
        Order order = Order.builder().id(7).build();

        assertThatThrownBy(() -> sending.send(client.placeOrder(order))).isInstanceOf(ApiException.class);
        assertThat(sending.send(client.placeOrder(order).idempotencyKey("k1"))).isEqualTo(order);

        assertThat(sentHeaders("Idempotency-Key")).containsExactly(null, "k1", "k1");
    }

    @Test
    void onlyAReplayablePayloadIsSentAgain() throws Exception {
        ShopClient client = client(exchange -> json(exchange, 503, "{}"));
        byte[] bytes = {1, 2, 3};

        assertThatThrownBy(client.uploadCatalog(Payload.of(new ByteArrayInputStream(bytes)))::send)
                .isInstanceOf(ApiException.class);
        assertThat(targets()).hasSize(1);

        assertThatThrownBy(client.uploadCatalog(Payload.of(bytes))::send).isInstanceOf(ApiException.class);
        assertThat(server.requests())
                .hasSize(4)
                .allSatisfy(sent -> assertThat(sent.body()).isEqualTo(bytes));
    }

    @ParameterizedTest
    @EnumSource
    void aCallsTimeoutWinsWhetherItIsLongerOrShorter(Sending sending) throws Exception {
        ShopClient client = client(
                exchange -> {
                    if (exchange.target().equals("/orders/1")) {
                        exchange.stall();
                    }
                    Thread.sleep(200);
                    OK.handle(exchange);
                },
                options -> options.timeout(Duration.ofMillis(100)));

        GetOrderRequest hasty = client.getOrder(1).configure(o -> o.timeout(Duration.ofMillis(50)));
        assertThat(assertFails(Reason.TIMEOUT, () -> sending.send(hasty))).hasMessageContaining("after 50 ms");
        GetOrderRequest patient = client.getOrder(2).configure(o -> o.timeout(Duration.ofSeconds(30)));
        assertThat(sending.send(patient).id()).isEqualTo(7);
        assertThat(assertFails(Reason.TIMEOUT, () -> sending.send(client.getOrder(1))))
                .hasMessageContaining("after 100 ms");
    }

    @Test
    void headersQueryAndCredentialsChangeForOneCallAlone() throws Exception {
        ShopClient client = client(
                OK,
                options -> options.header("X-Tenant", "all")
                        .header("X-Region", "north")
                        .query("v", 1)
                        .security(s -> s.headerKey("shared")));

        client.getOrder(1)
                .configure(o -> o.header("x-tenant", "one").query("v", 2))
                .configure(o -> o.credential("headerKey", Credential.of("own")).userAgent("till/2"))
                .send();
        client.getOrder(2).send();

        assertThat(targets()).containsExactly("/orders/1?v=2", "/orders/2?v=1");
        assertThat(sentHeaders("X-Tenant")).containsExactly("one", "all");
        assertThat(sentHeaders("X-Region")).containsExactly("north", "north");
        assertThat(sentHeaders("X-Shop")).containsExactly("own", "shared");
        assertThat(sentHeaders("User-Agent"))
                .containsExactly("till/2", "stubwright/" + System.getProperty("stubwright.version"));
    }

    @Test
    void aCallCanGoToAnotherServerOrTransport() throws Exception {
        LoopbackServer other = closing(new LoopbackServer(exchange -> json(exchange, 200, "{\"id\":8}")));
        ShopClient client = client(OK);
        Transport fake = request -> RawResponse.of(200, "application/json", "{\"id\":9}");

        assertThat(client.getOrder(1)
                        .configure(o -> o.baseUrl(other.url("")))
                        .send()
                        .id())
                .isEqualTo(8);
        assertThat(client.getOrder(2)
                        .configure(o -> o.transport(fake))
                        .sendAsync()
                        .join()
                        .id())
                .isEqualTo(9);
        assertThat(client.getOrder(3).send().id()).isEqualTo(7);
        assertThat(targets()).containsExactly("/orders/3");
    }

    @Test
    void aRedirectIsFollowedWithoutSecretsUnlessTheCallDeclines() throws Exception {
        LoopbackServer other = closing(new LoopbackServer(OK));
        ShopClient client = client(
                exchange -> exchange.reply(302, "", "Location", other.url(exchange.target())),
                options -> options.security(s -> s.queryKey("hunter2")).header("X-Tenant", "all"));

        assertThat(client.getOrder(1)
                        .configure(o -> o.followRedirects(false))
                        .exchange()
                        .status())
                .isEqualTo(302);
        assertThat(client.getOrder(2).send().id()).isEqualTo(7);

        assertThat(other.requests()).singleElement().satisfies(request -> {
            assertThat(request.target()).isEqualTo("/orders/2");
            assertThat(request.header("X-Tenant")).isNull();
        });
    }

    @Test
    void aCallsInterceptorFollowsTheClientsAndBothKnowTheOperation() throws Exception {
        List<String> seen = new ArrayList<>();
        Function<String, Interceptor> noting = who -> Interceptor.ofRequest(request -> {
            seen.add(who + " " + request.operation().orElseThrow().id().orElseThrow());
            return request;
        });
        ShopClient client = client(OK, options -> options.interceptor(noting.apply("client")));

        client.getOrder(1).configure(o -> o.interceptor(noting.apply("call"))).send();
        client.getOrder(2).send();

        assertThat(seen).containsExactly("client getOrder", "call getOrder", "client getOrder");
    }

    @Test
    void aCallReportsItsProgress() throws Exception {
        byte[] file = new byte[300_000];
        ShopClient client = client(exchange -> {
            boolean download = exchange.method().equals("GET");
            exchange.reply(
                    download ? 200 : 204, download ? file : new byte[0], "Content-Type", "application/octet-stream");
        });
        List<String> up = new CopyOnWriteArrayList<>();
        List<String> down = new CopyOnWriteArrayList<>();

        client.uploadCatalog(Payload.of(file))
                .configure(o -> o.onUploadProgress((sent, total) -> up.add(sent + "/" + total)))
                .send();
        client.downloadCatalog()
                .configure(o -> o.onDownloadProgress((read, total) -> down.add(read + "/" + total)))
                .send()
                .bytes();

        assertThat(up).hasSizeGreaterThan(1).endsWith("300000/300000");
        assertThat(down).hasSizeGreaterThan(1).endsWith("300000/300000");
    }
}
