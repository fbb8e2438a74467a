package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Credential;
import dev.stubwright.TransportException;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import dev.stubwright.loopback.Programs;
import java.net.ConnectException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Android has neither the JDK's HTTP client nor StAX, and no {@code System.Logger}. */
class LimitedModulesTest {
    @Test
    void aClientWithItsOwnTransportNeedsOnlyTheBaseModule(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("classes.log");

        String output =
                Programs.run(Shopper.class, Map.of(), "--limit-modules=java.base", "-Xlog:class+load:file=" + log);

        assertThat(output).isEqualTo("7 7 7 CONNECT");
        assertThat(Files.readString(log))
                .contains("dev.stubwright.internal.call.Engine")
                .doesNotContain("System$Logger ");
    }

    static final class Shopper {
        public static void main(String[] args) {
            Transport transport = request -> switch (request.uri().getPath()) {
                case "/machine/token" -> RawResponse.of(200, "application/json", "{\"access_token\":\"open\"}");
                case "/orders/7" -> RawResponse.of(200, "application/json", "{\"id\":7}");
                case "/feed" -> RawResponse.of(200, "text/event-stream", "data: {\"id\":7}\n\n");
                default -> throw new ConnectException();
            };
            try (ShopClient client = ShopClient.builder()
                    .baseUrl("http://127.0.0.1")
                    .transport(transport)
                    .retries(0)
                    .security(s -> s.machine(Credential.clientCredentials("app", "pw")))
                    .build()) {
                System.out.print(client.getOrder(7).send().id() + " "
                        + client.getOrder(7).sendAsync().join().id() + " "
                        + client.watchOrders().send().iterator().next().id() + " ");
                client.getOrder(8).send();
            } catch (TransportException e) {
                System.out.print(e.reason());
            }
        }
    }
}
