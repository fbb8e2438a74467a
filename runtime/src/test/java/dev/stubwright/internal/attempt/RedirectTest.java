package dev.stubwright.internal.attempt;

import static dev.stubwright.loopback.Descriptions.all;
import static dev.stubwright.loopback.Descriptions.apiKey;
import static dev.stubwright.loopback.Descriptions.encoded;
import static dev.stubwright.loopback.Descriptions.scheme;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Credential;
import dev.stubwright.description.Parameter;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.http.Headers;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.settings.SettingsBuilder;
import dev.stubwright.internal.url.Urls;
import dev.stubwright.loopback.EngineFixture;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.loopback.Mode;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedirectTest extends EngineFixture {
    private LoopbackServer redirecting(int status, String location) throws IOException {
        return serve(exchange -> exchange.reply(exchange.number() == 1 ? status : 200, "", "Location", location));
    }

    @ParameterizedTest
    @CsvSource({
        "301, POST, GET",
        "302, POST, GET",
        "302, PUT, PUT",
        "303, PUT, GET",
        "303, POST, GET",
        "307, POST, POST",
        "308, PATCH, PATCH"
    })
    void theMethodAndBodyFollowRfc9110(int status, String method, String expected) throws IOException {
        for (Mode mode : Mode.values()) {
            LoopbackServer server = redirecting(status, "b?x=1#part");

            RawResponse response = send(mode, post(server.url("/dir/a")).withMethod(method));

            Exchange second = server.requests().get(1);
            assertThat(second.method()).isEqualTo(expected);
            assertThat(second.text()).isEqualTo(expected.equals("GET") ? "" : "order");
            assertThat(second.headers().contains("Content-Type")).isEqualTo(!expected.equals("GET"));
            assertThat(response.request().orElseThrow().uri()).hasToString(server.url("/dir/b?x=1"));
        }
    }

    @Test
    void aRedirectThatIsNotFollowedIsTheResponse() throws IOException {
        assertThat(send(Mode.BLOCKING, post(redirecting(307, "/b").url("/")).withBody(oneShot("x")))
                        .status())
                .isEqualTo(307);
        assertThat(send(
                                Mode.BLOCKING,
                                get(serve(exchange -> exchange.reply(302, "")).url("/")))
                        .status())
                .isEqualTo(302);
        settings.followRedirects = false;
        assertThat(send(Mode.BLOCKING, get(redirecting(302, "/b").url("/"))).status())
                .isEqualTo(302);
    }

    private PreparedRequest fullOfSecrets(LoopbackServer server) {
        schemes.add(apiKey("header", Parameter.Location.HEADER, "X-Key"));
        schemes.add(apiKey("query", Parameter.Location.QUERY, "k"));
        schemes.add(apiKey("cookie", Parameter.Location.COOKIE, "sid"));
        schemes.add(scheme("bearer", "http", "scheme", "bearer"));
        for (SecurityScheme scheme : schemes) {
            settings.credentials =
                    SettingsBuilder.with(settings.credentials, scheme.name(), Credential.of("secret/" + scheme.name()));
        }
        settings.headers = Headers.of("X-Tenant", "secret", "Accept-Language", "secret");
        settings.interceptors = List.of(Interceptor.ofRequest(request -> request.withHeader("X-Signature", "secret")));
        return encoded(server.url(""), "/a", List.of(all("header", "query", "cookie", "bearer")))
                .withHeaders(settings.headers.plus("Cookie", "a=secret").plus("Accept", "text/csv"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSameOriginGetsEverythingOnce(boolean prepared) throws IOException {
        LoopbackServer server = redirecting(302, "/b");
        PreparedRequest request = fullOfSecrets(server);

        send(Mode.BLOCKING, prepared ? engine.prepare(request, settings.build()) : request);

        assertThat(server.requests().get(1).target()).isEqualTo("/b?k=secret%2Fquery");
        assertThat(server.requests().get(1).headers().map())
                .isEqualTo(server.requests().get(0).headers().map());
    }

    @ParameterizedTest
    @CsvSource({"BLOCKING, false", "BLOCKING, true", "ASYNC, false"})
    void anotherOriginGetsNoSecretEvenIfTheLocationEchoesOne(Mode mode, boolean prepared) throws IOException {
        LoopbackServer other = redirecting(302, "/c?page=2");
        LoopbackServer server = redirecting(302, other.url("/b?k=secret/query&page=1"));
        PreparedRequest request = fullOfSecrets(server);

        send(mode, prepared ? engine.prepare(request, settings.build()) : request);

        assertThat(other.requests()).map(Exchange::target).containsExactly("/b?page=1", "/c?page=2");
        for (Exchange exchange : other.requests()) {
            assertThat(exchange.headers().map().toString()).doesNotContain("secret");
            assertThat(exchange.header("Accept")).isEqualTo("text/csv");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "http://a/b/c?q, ?y, http://a/b/c?y", "http://a/b/c?q, '', http://a/b/c?q", "http://a, g, http://a/g",
        "http://a/b/c, ../g h|, http://a/g%20h%7C", "https://a/b, //g/h, https://g/h",
                "http://a/, /Ã©, http://a/%C3%A9",
        "http://a/, mailto:b, ", "http://a/, http://, ", "http://a/, /%zz, "
    })
    void referencesResolve(URI base, String reference, URI expected) {
        assertThat(Urls.resolve(base, reference)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "https://a/x, HTTPS://A:443/y, true",
        "http://a, https://a, false",
        "http://a, http://a:81, false",
        "http://a, http://a@b, false",
        "http://a_b, http://a_c, false"
    })
    void originsCompare(URI one, URI other, boolean same) {
        assertThat(Urls.sameOrigin(one, other)).isEqualTo(same);
    }
}
