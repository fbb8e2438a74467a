package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.ApiException;
import dev.stubwright.DataException;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.faults.shop.model.Order;
import dev.stubwright.faults.shop.model.Page;
import dev.stubwright.faults.shop.operation.ListOrdersRequest;
import dev.stubwright.loopback.LoopbackServer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest extends ShopFixture {
    /** Answers request n with order n and the nth link, if there is one. */
    private static LoopbackServer.Handler linking(String... links) {
        return exchange -> {
            int n = exchange.number();
            String link = n <= links.length ? links[n - 1] : "</orders>; rel=\"first\"";
            exchange.reply(
                    200,
                    "{\"orders\":[{\"id\":" + n + "}]}",
                    "Content-Type",
                    "application/json",
                    "Link",
                    link.replace("HOST", exchange.header("Host")));
        };
    }

    private static List<Long> ids(Stream<Page> pages) {
        return pages.flatMap(page -> page.orders().stream()).map(Order::id).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<http://HOST/orders?cursor=a,b>; rel=\"next\"",
                "</orders?cursor=a,b>;rel=next",
                "<?cursor=a,b>; REL=\"last Next\"",
                "</first>; rel=\"prev\"; title=\"<x>; rel=next, \", <orders?cursor=a,b>; rel=next",
                "</first>; title=\"a \\\" <b>; rel=next\"; rel=prev, <orders?cursor=a,b>; rel=next",
                "<orders?cursor=a,b>; title=\"a \\\"; rel=prev\"; rel=next"
            })
    void theNextLinkIsFollowedAsItIs(String link) throws Exception {
        ShopClient client = client(linking(link));

        assertThat(ids(client.listOrders().limit(1).pages())).containsExactly(1L, 2L);
        assertThat(targets()).containsExactly("/orders?limit=1", "/orders?cursor=a,b");
    }

    @Test
    void aPageIsFetchedOnlyWhenItIsAskedFor() throws Exception {
        ShopClient client = client(linking("<?cursor=2>; rel=next", "<?cursor=3>; rel=next"));

        Iterator<Page> pages = client.listOrders().pages().iterator();
        assertThat(targets()).isEmpty();
        pages.next();
        assertThat(targets()).hasSize(1);
        pages.next();
        assertThat(targets()).hasSize(2);
    }

    @Test
    void aParallelStreamDoesNotFetchAhead() throws Exception {
        ShopClient client = client(linking("<?cursor=2>; rel=next", "<?cursor=3>; rel=next"));

        assertThat(client.listOrders().pages().parallel().findFirst()).isPresent();
        assertThat(targets()).hasSize(1);
    }

    @Test
    void everyPageHasTheCredentialsAndOptionsOfTheFirst() throws Exception {
        ShopClient client = client(
                linking("<?cursor=2>; rel=next", "<?code=hunter2&cursor=3>; rel=next"),
                options -> options.security(s -> s.queryKey("hunter2")));

        assertThat(ids(client.listOrders()
                        .configure(o -> o.header("X-Trace", "t"))
                        .pages()))
                .hasSize(3);
        assertThat(targets())
                .containsExactly(
                        "/orders?code=hunter2", "/orders?cursor=2&code=hunter2", "/orders?cursor=3&code=hunter2");
        assertThat(sentHeaders("X-Trace")).containsExactly("t", "t", "t");
    }

    @Test
    void aLinkToAnotherOriginFailsAfterThePageThatHasIt() throws Exception {
        LoopbackServer other = closing(new LoopbackServer(linking()));
        Iterator<Page> pages = client(linking("<" + other.url("/orders") + ">; rel=next"))
                .listOrders()
                .pages()
                .iterator();

        assertThat(pages.next().orders()).hasSize(1);
        assertThatThrownBy(pages::hasNext).isInstanceOf(DataException.class).hasMessageContaining("another origin");
        assertThat(other.connectionsAccepted()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"</orders>; rel=next", "</orders?code=hunter2>; rel=next"})
    void aLoopFailsBeforeAPageIsRepeated(String link) throws Exception {
        ShopClient client = client(linking(link), options -> options.security(s -> s.queryKey("hunter2")));

        assertThatThrownBy(() -> ids(client.listOrders().pages()))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("has been fetched");
        assertThat(targets()).hasSize(1);
    }

    @Test
    void aLaterPageIsRetriedAndItsFailureIsThrown() throws Exception {
        LoopbackServer.Handler first = linking("<?cursor=2>; rel=next");
        ShopClient client = client(exchange -> {
            if (exchange.number() == 1) {
                first.handle(exchange);
            } else {
                json(exchange, 503, "{}");
            }
        });

        assertThatThrownBy(() -> ids(client.listOrders().pages()))
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("503");
        assertThat(targets()).hasSize(4);
    }

    @Test
    void aFunctionFollowsACursorLazily() throws Exception {
        ShopClient client = client(exchange -> {
            int n = exchange.number();
            json(exchange, 200, "{\"orders\":[{\"id\":" + n + "}]" + (n < 3 ? ",\"next\":\"c/" + n + "\"}" : "}"));
        });
        ListOrdersRequest request = client.listOrders().limit(1);
        List<Integer> fetchedByThen = new ArrayList<>();

        Stream<Page> pages = request.pages(page -> page.next().map(request::cursor))
                .peek(page -> fetchedByThen.add(targets().size()));

        assertThat(targets()).isEmpty();
        assertThat(ids(pages)).containsExactly(1L, 2L, 3L);
        assertThat(fetchedByThen).containsExactly(1, 2, 3);
        assertThat(targets())
                .containsExactly("/orders?limit=1", "/orders?limit=1&cursor=c%2F1", "/orders?limit=1&cursor=c%2F2");
    }

    @Test
    void aChangeToTheRequestDoesNotReachLinkedPagesThatWereAskedForBefore() throws Exception {
        ListOrdersRequest request = client(linking()).listOrders().limit(1);
        Stream<Page> linked = request.pages();

        request.limit(9);

        assertThat(ids(linked)).hasSize(1);
        assertThat(targets()).containsExactly("/orders?limit=1");
    }
}
