package com.example.harbour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.harbour.model.Berth;
import com.example.harbour.model.Boat;
import com.example.harbour.model.Papers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.testing.FakeServer;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Java values that a description's plain reading would send in a form that servers ignore or refuse. */
class UnderstoodRequestsTest {
    private static final OffsetDateTime DAWN = OffsetDateTime.parse("2026-03-02T05:30:00.5+01:00");

    private final Harbour harbour = new Harbour();
    private final HarbourClient client = harbour.client(200, "application/json", "{}");

    @Test
    void timesAreWrittenAsTheirPlaceAndFormatSay() {
        PreparedRequest request = client.getLog()
                .ifModifiedSince(DAWN)
                .set("If-Unmodified-Since", DAWN.toInstant())
                .set("X-Since", DAWN)
                .set("since", DAWN)
                .set("lasting", Duration.ofMinutes(90))
                .set("at", OffsetTime.parse("05:30Z"))
                .prepare();

        assertThat(Stream.of("If-Modified-Since", "If-Unmodified-Since", "X-Since")
                        .map(name -> request.headers().firstValue(name).orElseThrow()))
                .containsOnly("Mon, 02 Mar 2026 04:30:00 GMT");
        assertThat(request.uri().getQuery()).isEqualTo("since=1772425800&lasting=PT1H30M&at=05:30:00Z");
    }

    @Test
    void theFakeReadsAnHttpDateBack() {
        FakeServer server = new FakeServer();
        HarbourClient.builder()
                .transport(server)
                .build()
                .getLog()
                .ifModifiedSince(DAWN)
                .send();

        assertThat(server.calls().get(0).parameter("If-Modified-Since"))
                .contains(OffsetDateTime.parse("2026-03-02T04:30:00Z"));
    }

    @Test
    void aBuiltModelOfReadOnlyValuesIsAReference() {
        Berth seven = Berth.builder().id(7L).build();
        Boat read = Boat.fromJson(
                "{\"id\":1,\"name\":\"Tern\",\"berth\":{\"id\":3},\"formerBerths\":[{\"id\":2,\"quay\":\"east\"}]}");

        assertThat(sent(read)).isEqualTo("{\"name\":\"Tern\",\"berth\":{},\"formerBerths\":[{\"quay\":\"east\"}]}");
        assertThat(sent(read.toBuilder()
                        .berth(seven)
                        .formerBerths(
                                List.of(seven, seven.toBuilder().quay("west").build()))
                        .build()))
                .isEqualTo(
                        "{\"name\":\"Tern\",\"berth\":{\"id\":7},\"formerBerths\":[{\"id\":7},{\"quay\":\"west\"}]}");
        assertThat(sent(Map.of("berth", Map.of("id", 7)))).isEqualTo("{\"berth\":{\"id\":7}}");
        assertThat(sent(Map.of("id", 7))).isEqualTo("{}");
    }

    @Test
    void readOnlyIsDroppedInUnevaluatedProperties() {
        assertThat(sent(Boat.fromJson("{\"berth\":{\"next\":{\"id\":3,\"quay\":\"east\"}}}")))
                .isEqualTo("{\"berth\":{\"next\":{\"quay\":\"east\"}}}");
    }

    @Test
    void untypedBytesAreAFileInAPartAndBase64InJson() {
        Papers papers = Papers.builder().scan("deed".getBytes(UTF_8)).build();

        client.addPapers(papers).send();
        assertThat(harbour.sentText()).isEqualTo("{\"scan\":\"ZGVlZA==\"}");
        assertThat(papers.scan()).contains("ZGVlZA==");
        assertThat(papers).isEqualTo(Papers.fromJson(papers.toJson()));

        client.addPapers(papers)
                .configure(o -> o.contentType("multipart/form-data"))
                .send();
        assertThat(harbour.sentText())
                .contains("filename=\"scan\"\r\nContent-Type: application/octet-stream\r\n\r\ndeed\r\n");
    }

    private String sent(Object boat) {
        client.call("addBoat").body(boat).send();
        return harbour.sentText();
    }
}
