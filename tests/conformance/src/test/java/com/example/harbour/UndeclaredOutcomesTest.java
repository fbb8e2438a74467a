package com.example.harbour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.example.harbour.model.Berth;
import com.example.harbour.model.Boat;
import com.example.harbour.model.Problem;
import com.example.harbour.operation.AddBoatResponse;
import dev.stubwright.ApiException;
import dev.stubwright.DataException;
import dev.stubwright.ItemStream;
import dev.stubwright.Payload;
import dev.stubwright.Request;
import dev.stubwright.Violation;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Statuses, bodies and errors that the description does not foresee. */
class UndeclaredOutcomesTest {
    private static final String JSON = "application/json";
    private static final String PROBLEM = "{\"detail\":\"fog\"}";

    private final Harbour harbour = new Harbour();

    @Test
    void anUndeclaredSuccessIsTheDeclaredOneButKeepsItsStatus() {
        AddBoatResponse response =
                harbour.client(201, JSON, "{\"name\":\"Tern\"}").addBoat().exchange();

        assertThat(response.ok().map(Boat::name)).contains("Tern");
        assertThat(response.status()).isEqualTo(201);
        assertThat(response.declared()).isEmpty();
        assertThat(response.body()).isInstanceOf(Payload.class);
        assertThat(harbour.client(201, "text/plain", "Created")
                        .addBoat()
                        .exchange()
                        .ok())
                .isEmpty();
        assertThat(harbour.client(400, JSON, "{\"name\":\"Tern\"}")
                        .addBoat()
                        .exchange()
                        .ok())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"200, ''", "204, ''", "200, null"})
    void nothingIsAnEmptyListAndAnEmptyOptional(int status, String body) {
        HarbourClient client = harbour.client(status, JSON, body);

        assertThat(client.listBoats().send()).isEmpty();
        assertThat(client.call("listBoats").send()).isEqualTo(List.of());
        assertThat(client.addBoat().exchange().ok()).isEmpty();
        assertThatThrownBy(client.addBoat()::send).isInstanceOf(DataException.class);
        assertThat(client.listBoats().exchange().validate()).hasSize(1);
        assertThatThrownBy(client.listBoats().configure(o -> o.validateResponses(true))::send)
                .isInstanceOf(DataException.class);
    }

    @Test
    void aFileOfNoBytesIsAFile() {
        HarbourClient client = harbour.client(200, "application/octet-stream", "");

        assertThat(client.getChart().send().orElseThrow().bytes()).isEmpty();
        assertThat(client.getChart().exchange().ok().orElseThrow().bytes()).isEmpty();
        assertThat(((Payload) client.call("getChart").send()).bytes()).isEmpty();
        assertThat(harbour.client(202, null, "").getChart().send()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"404, application/problem+json", "410, application/json", "500, text/plain"})
    void anErrorWithNoDeclaredBodyIsAnyModel(int status, String type) {
        ApiException failure = failure(harbour.client(status, type, PROBLEM).addBoat());

        assertThat(failure.body(Problem.class).flatMap(Problem::detail)).contains("fog");
        assertThat(failure.body(Map.class)).contains(Map.of("detail", "fog"));
        assertThat(failure.body(List.class)).isEmpty();
        assertThat(failure.body(com.example.workshop.model.Tool.class)).isEmpty();
    }

    @Test
    void anErrorOfADeclaredTypeIsNoOtherModel() {
        ApiException failure = failure(harbour.client(409, JSON, PROBLEM).addBoat());

        assertThat(failure.body(Berth.class).map(Berth::toJson)).contains(PROBLEM);
        assertThat(failure.body(Problem.class)).isEmpty();
        assertThat(failure.body(Map.class)).contains(Map.of("detail", "fog"));
    }

    @Test
    void aPageIsNoModel() {
        ApiException failure = failure(
                harbour.client(502, "text/html", "<html>Bad gateway</html>").addBoat());

        assertThat(failure.body(Problem.class)).isEmpty();
        assertThat(failure.body(Map.class)).isEmpty();
    }

    @Test
    void aJsonErrorBesideADownloadHasItsModel() {
        HarbourClient client = harbour.client(404, JSON, PROBLEM);

        assertThat(failure(client.getChart()).body(Problem.class)).contains(Problem.fromJson(PROBLEM));
        assertThat(client.getChart().exchange().toJson()).contains(PROBLEM);
        assertThat(client.getChart().exchange().notFound().orElseThrow().bytes())
                .asString(UTF_8)
                .isEqualTo(PROBLEM);
        assertThat(harbour.client(404, JSON, "{\"detail\":true}")
                        .getChart()
                        .exchange()
                        .validate())
                .extracting(Violation::pointer)
                .containsExactly("/detail");
    }

    @ParameterizedTest
    @CsvSource({"400, true", "415, true", "422, true", "500, true", "404, false"})
    void aForgottenBodyIsNamed(int status, boolean named) {
        HarbourClient client = harbour.client(status, JSON, "{}");

        assertThat(failure(client.addBoat()).getMessage().contains("No body was set"))
                .isEqualTo(named);
        assertThat(failure(client.addBoat().body(Boat.builder().name("Tern").build())))
                .hasMessageNotContaining("body");
    }

    @Test
    void anItemThatDoesNotFitFailsAlone() {
        HarbourClient client = harbour.client(
                200,
                "text/event-stream",
                "data: {\"quay\":\"a\"}\n\ndata: 7\n\ndata: moored\n\ndata: {\"quay\":\"b\"}\n\n");
        Iterator<Berth> berths = client.watchArrivals().stream().iterator();

        assertThat(berths.next().quay()).contains("a");
        assertThatThrownBy(berths::next)
                .isInstanceOf(DataException.class)
                .hasMessageContainingAll("watchArrivals", "number 2");
        assertThatThrownBy(berths::next)
                .isInstanceOf(DataException.class)
                .hasMessageContainingAll("number 3", "Malformed JSON");
        assertThat(berths.next().quay()).contains("b");
        assertThat(berths.hasNext()).isFalse();
        assertThat(((ItemStream<?>) client.call("watchArrivals").send())
                        .stream().map(String::valueOf))
                .containsExactly("Berth{\"quay\":\"a\"}", "7", "moored", "Berth{\"quay\":\"b\"}");
    }

    private static ApiException failure(Request<?, ?, ?> request) {
        return catchThrowableOfType(ApiException.class, request::send);
    }
}
