package com.example.harbour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.example.harbour.model.Berth;
import com.example.harbour.model.Boat;
import com.example.harbour.model.Log;
import com.example.harbour.model.LogMoored;
import com.example.harbour.model.LogTide;
import com.example.harbour.model.Login;
import com.example.harbour.model.Problem;
import dev.stubwright.DataException;
import dev.stubwright.Schema;
import dev.stubwright.Violation;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What accessors make of values that are spelled otherwise than their schemas say. */
class GenerousModelsTest {
    private static final String JSON = "application/json";

    private final Harbour harbour = new Harbour();

    @Test
    void accessorsGiveTheOneReadingWhileTheJsonStaysAsItCame() {
        String json =
                "{\"written\":1772352900,\"checked\":\"\",\"crew\":null,\"guests\":null,\"notes\":[],\"depth\":\"NaN\",\"wind\":\"2\",\"berth\":[]}";
        Log log = Log.fromJson(json);

        assertThat(log.written()).isEqualTo("2026-03-01T08:15:00Z");
        assertThat(log.checked()).isEmpty();
        assertThat(log.crew()).isEmpty();
        assertThat(log.guests()).isEmpty();
        assertThat(log.notes()).isEmpty();
        assertThat(log.depth()).contains(Double.NaN);
        assertThat(log.wind().orElseThrow().value()).isEqualTo(2L);
        assertThat(log.berth().orElseThrow().quay()).isEmpty();
        assertThat(log.toJson()).isEqualTo(json);
        assertThat(log.validate())
                .extracting(Violation::pointer)
                .containsExactly("/written", "/checked", "/crew", "/guests", "/notes", "/depth", "/wind", "/berth");
    }

    @Test
    void aBareNanIsKeptAsJson() {
        assertThat(Log.fromJson("{\"depth\":-Infinity}").toJson()).isEqualTo("{\"depth\":\"-Infinity\"}");
    }

    @Test
    void aRequiredDateCannotBeNone() {
        assertThatThrownBy(Log.fromJson("{\"written\":\"\"}")::written)
                .isInstanceOf(DataException.class)
                .hasMessageContaining("get(name)");
    }

    @Test
    void aVariantIsChosenGenerouslyOnlyIfNoneFitsAndOneCan() {
        assertThat(((LogTide.LongValue) Log.fromJson("{\"tide\":\"7\"}").tide().orElseThrow()).value())
                .isEqualTo(7);
        assertThat(Log.fromJson("{\"tide\":[]}").tide()).containsInstanceOf(Berth.class);
        assertThat(Log.fromJson("{\"tide\":\"high\"}").tide()).containsInstanceOf(LogTide.Unknown.class);
        assertThat(Log.fromJson("{\"moored\":7}").moored()).containsInstanceOf(LogMoored.StringValue.class);
        assertThat(Log.fromJson("{\"moored\":[]}").moored()).containsInstanceOf(LogMoored.Unknown.class);
    }

    @Test
    void theServersZoneGoesWithTheModel() {
        Log log = harbour.answering(
                        200,
                        JSON,
                        "{\"written\":\"2026-07-01T08:15:00\",\"checked\":\"2026-01-05\",\"crew\":[],\"notes\":{}}")
                .serverZone(ZoneId.of("Europe/Oslo"))
                .build()
                .getLog()
                .send();

        assertThat(log.written()).hasToString("2026-07-01T08:15+02:00");
        assertThat(log.checked().orElseThrow()).hasToString("2026-01-05T00:00+01:00");
        assertThat(log.toBuilder().depth(1.0).build().written()).hasToString("2026-07-01T08:15+02:00");
        assertThat(log.as(Problem.SCHEMA).as(Log.SCHEMA).written()).hasToString("2026-07-01T08:15+02:00");
    }

    @ParameterizedTest
    @CsvSource({"2026-10-25T02:30:00, showed it twice", "2026-03-29T02:30:00, skipped it"})
    void aTimeThatAZoneCannotPlaceIsAnError(String time, String reason) {
        Log log = harbour.client(200, JSON, "{\"written\":\"" + time + "\"}")
                .getLog()
                .configure(o -> o.serverZone(ZoneId.of("Europe/Oslo")))
                .send();

        assertThatThrownBy(log::written).isInstanceOf(DataException.class).hasMessageContainingAll("/written", reason);
    }

    @Test
    void onlyAModelAdvisesGet() {
        List<Boat> boats = harbour.client(200, JSON, "[{\"name\":\"Tern\"},true]")
                .listBoats()
                .send();

        assertThatThrownBy(() -> boats.get(1)).hasMessage("At /1: expected an object, found a boolean");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"a\":+1}",
                "{/*c*/}",
                "{\"a\":1 # c\n}",
                "\u001E{}",
                "{\"a\":01}",
                "{'a':1}",
                "[1,]",
                "{\"a\":[1}",
                "{\"a\":.5}",
                "{\"a\":\"b"
            })
    void noMessageSpeaksOfJacksonsFeatures(String malformed) {
        assertThat(catchThrowableOfType(DataException.class, () -> Log.fromJson(malformed))
                        .getMessage())
                .startsWith("Malformed JSON at line 1")
                .doesNotContain("Feature", "enabl", "Source", "`");
    }

    @Test
    void aVeryLongNameIsRead() {
        String json = "{\"detail\":\"x\",\"" + "k".repeat(5000) + "\":1}";

        assertThat(Problem.SCHEMA.fromJson(json.getBytes(UTF_8)).toJson()).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource({
        "password, true",
        "newPassword, true",
        "access_token, true",
        "refreshToken, true",
        "id_token, true",
        "token, true",
        "client-secret, true",
        "X-Api-Key, true",
        "PRIVATE_KEY, true",
        "key, false",
        "author, false",
        "nextPageToken, false",
        "token_type, false",
        "secretName, false",
        "validToken, false",
        "compass, false"
    })
    void toStringHidesPlainlyNamedSecrets(String name, boolean hidden) {
        Login login = Login.builder()
                .user("ada")
                .set(name, "hush")
                .details(Map.of(name, "hush"))
                .build();

        assertThat(login.toString().contains("hush")).isEqualTo(!hidden);
        assertThat(login.details().toString().contains("hush")).isEqualTo(!hidden);
        assertThat(login.toString()).contains("ada");
        assertThat(login.get(name)).isEqualTo("hush");
    }

    @Test
    void aMessageThatQuotesABodyHidesThemToo() {
        assertThatThrownBy(harbour.client(400, JSON, "{\"user\":\"ada\",\"access_token\": \"hu\\\"sh\"}")
                        .getLog()::send)
                .hasMessageEndingWith("{\"user\":\"ada\",\"access_token\": \"***\"}");
    }

    @Test
    void unevaluatedPropertiesDescribeTheRestButChangeNoJavaType() {
        assertThat(Berth.SCHEMA.additionalProperties().flatMap(Schema::name)).contains("Berth");
        Object berths = HarbourClient.builder()
                .build()
                .description()
                .schema("Berths")
                .orElseThrow()
                .fromJson("{\"a\":{\"quay\":\"north\"}}");

        assertThat(berths).isEqualTo(Map.of("a", Map.of("quay", "north")));
    }
}
