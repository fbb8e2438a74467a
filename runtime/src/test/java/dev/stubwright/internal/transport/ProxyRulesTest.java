package dev.stubwright.internal.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the choice of a proxy is looked at: nothing here connects or looks up a name. */
class ProxyRulesTest {
    private static String route(Map<String, String> environment, String url) {
        Proxy proxy = ProxyRules.from(environment).select(URI.create(url)).get(0);
        return proxy.address() instanceof InetSocketAddress via ? via.getHostString() + ":" + via.getPort() : "direct";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    *                      | https://api.example.com      | direct
    example.com            | https://API.example.com      | direct
    .example.com           | https://example.com          | direct
    *.example.com          | https://a.b.example.com      | direct
    a.test, example.com    | https://example.com.         | direct
    example.com            | https://badexample.com       | gate:3128
    example.com:8443       | https://example.com:8443     | direct
    example.com:8443       | https://example.com          | gate:3128
    example.com:443        | https://example.com          | direct
    192.0.2.0/25           | https://192.0.2.127          | direct
    192.0.2.0/25           | https://192.0.2.128          | gate:3128
    192.0.2.0/25           | https://example.com          | gate:3128
    2.1                    | https://192.0.2.1            | gate:3128
    ::1                    | https://[::1]:8443           | direct
    2001:db8::/32          | https://[2001:db8::7]        | direct
    ''                     | https://example.com          | gate:3128
    ''                     | http://example.com           | direct
    """)
    void noProxyExemptsHosts(String exempt, String url, String expected) {
        assertThat(route(Map.of("HTTPS_PROXY", "gate:3128", "NO_PROXY", exempt), url))
                .isEqualTo(expected);
    }

    @Test
    void lowerCaseWinsAndNoVariableMeansNoRules() {
        assertThat(route(Map.of("http_proxy", "http://lower/", "HTTP_PROXY", "http://upper"), "http://example.com"))
                .isEqualTo("lower:80");
        assertThat(ProxyRules.from(Map.of("HTTPS_PROXY", "", "NO_PROXY", "*"))).isNull();
    }

    @Test
    void aPasswordGoesOnlyWhereTheProxyIsUsed() {
        ProxyRules rules = ProxyRules.from(Map.of("HTTPS_PROXY", "http://ann:p%40ss@@gate:1", "NO_PROXY", "near"));

        assertThat(Base64.getDecoder()
                        .decode(ProxyRules.authorization(rules, URI.create("https://far"))
                                .substring(6)))
                .asString(UTF_8)
                .isEqualTo("ann:p@ss@");
        assertThat(ProxyRules.authorization(rules, URI.create("https://near"))).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "socks5://ann:hunter2@gate:1080",
                "https://gate",
                "http://ann:hunter2@gate:99999",
                "http://gate/proxy.pac"
            })
    void anythingButAnHttpProxyIsRefusedByItsVariable(String url) {
        assertThatThrownBy(() -> ProxyRules.from(Map.of("HTTPS_PROXY", url)))
                .hasMessageStartingWith("HTTPS_PROXY must have the form")
                .hasMessageNotContaining("hunter2");
    }
}
