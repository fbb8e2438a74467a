package com.example.harbour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.harbour.model.Boat;
import dev.stubwright.ApiException;
import dev.stubwright.DataException;
import dev.stubwright.ItemStream;
import dev.stubwright.RequestException;
import dev.stubwright.ServerSentEvent;
import dev.stubwright.TransportException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replies that are read as streams on the caller's word. */
class AnyStreamTest {
    private static final String JSON = "application/json";

    private final Harbour harbour = new Harbour();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"name\":\"a}\"}{\"name\":\"\\\"é\"}",
                "\uFEFF {\"name\":\"a}\"}\r\n{\n\"name\":\"\\\"é\"\n}\n",
                "[{\"name\":\"a}\"}, {\"name\":\"\\\"é\"}]"
            })
    void valuesFollowOneAnother(String body) {
        HarbourClient client = harbour.client(200, JSON, body);

        assertThat(ItemStream.of(client.addBoat()).stream().map(Boat::name)).containsExactly("a}", "\"é");
        assertThat(client.listBoats().stream(Boat.SCHEMA).stream().map(Boat::name))
                .containsExactly("a}", "\"é");
    }

    @Test
    void aListThatIsTheSuccessTypeIsOneItem() {
        assertThat(ItemStream.of(harbour.client(200, JSON, "[{},{}] []").listBoats()).stream()
                        .map(List::size))
                .containsExactly(2, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"name\":\"a\"} {\"name\":", "[{\"name\":\"a\"},"})
    void aStreamThatIsCutOffDoesNotEnd(String body) {
        Iterator<Boat> boats =
                harbour.client(200, JSON, body).listBoats().stream(Boat.SCHEMA).iterator();

        assertThat(boats.next().name()).isEqualTo("a");
        assertThatThrownBy(boats::hasNext).isInstanceOf(DataException.class).hasMessageContaining("Malformed JSON");
    }

    @Test
    void anItemIsLimited() {
        ItemStream<Boat> boats =
                harbour.answering(200, JSON, "{\"name\":\"Kittiwake\"}").maxItemBytes(10).build().listBoats().stream(
                        Boat.SCHEMA);

        assertThatThrownBy(boats.iterator()::hasNext)
                .isInstanceOf(TransportException.class)
                .hasMessageContaining("maxItemBytes");
    }

    @Test
    void anyEventStreamGivesEvents() {
        HarbourClient client = harbour.client(
                200,
                "text/event-stream",
                "event: moored\nid: 4\ndata: Tern\ndata: at last\n\n: ping\n\ndata: {\"name\":\"a\"}\n\n");

        assertThat(ItemStream.events(client.getLog()))
                .containsExactly(
                        new ServerSentEvent("moored", Optional.of("4"), "Tern\nat last"),
                        new ServerSentEvent("message", Optional.empty(), "{\"name\":\"a\"}"));
        assertThat(harbour.sent.headers().firstValue("Accept")).contains("text/event-stream");
    }

    @Test
    void theDataOfEventsIsReadByANamedSchema() {
        HarbourClient client = harbour.client(200, "text/event-stream", "data: {\"name\":\"a\"}\n\ndata: [DONE]\n\n");

        assertThat(client.watchArrivals().stream(Boat.SCHEMA).stream().map(Boat::name))
                .containsExactly("a");
    }

    @Test
    void whatIsNoStreamSaysSo() {
        assertThatThrownBy(
                        harbour.client(200, "text/event-stream", "data: 1\n\n").getLog()::send)
                .isInstanceOf(DataException.class)
                .hasMessageContaining("ItemStream.events");
        assertThatThrownBy(
                        () -> ItemStream.events(harbour.client(200, JSON, "{}").getLog()))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("is no event stream");
        assertThatThrownBy(() ->
                        ItemStream.of(harbour.client(200, "text/html", "<html>").getLog()))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("is no stream");
        assertThatThrownBy(() -> ItemStream.of(harbour.client(503, JSON, "{}").getLog()))
                .isInstanceOf(ApiException.class);
        assertThatThrownBy(() -> ItemStream.of(harbour.client(200, JSON, "{}").getChart()))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("stream(schema)");
    }
}
