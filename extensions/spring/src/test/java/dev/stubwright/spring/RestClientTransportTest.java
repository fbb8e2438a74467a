package dev.stubwright.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.client.match.MockRestRequestMatchers.content;
import static org.springframework.test.web.client.match.MockRestRequestMatchers.requestTo;
import static org.springframework.test.web.client.response.MockRestResponseCreators.withSuccess;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.loopback.EngineFixture;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.loopback.Mode;
import java.io.IOException;
import java.net.http.HttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.http.MediaType;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.test.web.client.MockRestServiceServer;
import org.springframework.web.client.RestClient;

class RestClientTransportTest extends EngineFixture {
    private final RestClient.Builder builder = RestClient.builder()
            .defaultHeader("X-Default", "a")
            .defaultCookie("session", "b")
            .defaultRequest(request -> request.header("X-Each", "c"))
            .requestInitializer(request -> request.getHeaders().add("X-Initial", "d"))
            .requestInterceptor((request, body, next) -> {
                request.getHeaders().add("X-Seen", new String(body, UTF_8));
                return next.execute(request, body);
            });

    private static String keys(Exchange exchange) {
        return String.join(
                " ",
                exchange.header("X-Default"),
                exchange.header("Cookie"),
                exchange.header("X-Each"),
                exchange.header("X-Initial"),
                exchange.header("X-Seen"),
                exchange.header("X-Key"));
    }

    @ParameterizedTest
    @EnumSource
    void whatTheBuilderAddsStaysAtTheOriginThoughItsFactoryWouldFollow(Mode mode) throws Exception {
        LoopbackServer other = serve(exchange -> exchange.reply(200, exchange.body()));
        LoopbackServer server = serve(exchange -> {
            exchange.body();
            exchange.reply(307, "", "Location", other.url("/"));
        });
        builder.requestFactory(new JdkClientHttpRequestFactory(HttpClient.newBuilder()
                .followRedirects(HttpClient.Redirect.ALWAYS)
                .build()));
        settings.transport = new RestClientTransport(builder);

        assertThat(text(send(mode, post(server.url("/")).withHeader("X-Key", "e"))))
                .isEqualTo("order");

        assertThat(server.requests()).map(RestClientTransportTest::keys).containsExactly("a session=b c d order e");
        assertThat(other.requests())
                .map(RestClientTransportTest::keys)
                .containsExactly("null null null null null null");
    }

    @Test
    void aRequestsOwnHeaderReplacesADefault() throws Exception {
        LoopbackServer server = serve(exchange -> exchange.reply(200, ""));

        new RestClientTransport(builder)
                .send(get(server.url("/")).withHeader("x-default", "own"))
                .close();

        assertThat(server.requests().get(0).headers().allValues("X-Default")).containsExactly("own");
    }

    @Test
    void aBufferedBodyMustHaveItsStatedLength() throws Exception {
        PreparedRequest request = post(refusingUrl()).withBody(oneShot("four").withLength(5));

        assertThatThrownBy(() -> new RestClientTransport(builder).send(request))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("5");
    }

    @Test
    void aMockServerAnswersInPlaceOfTheNetwork() throws Exception {
        String url = refusingUrl();
        MockRestServiceServer mock = MockRestServiceServer.bindTo(builder).build();
        mock.expect(requestTo(url))
                .andExpect(content().string("order"))
                .andRespond(withSuccess("taken", MediaType.TEXT_PLAIN));

        assertThat(text(new RestClientTransport(builder).send(post(url)))).isEqualTo("taken");
        mock.verify();
    }
}
