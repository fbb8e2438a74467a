package com.example.workshop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.workshop.model.FindToolsFilter;
import com.example.workshop.model.Grade;
import com.example.workshop.model.Note;
import com.example.workshop.model.Tool;
import com.example.workshop.operation.AddToolResponse;
import com.example.workshop.operation.FindToolsResponse;
import dev.stubwright.Credential;
import dev.stubwright.DataException;
import dev.stubwright.Payload;
import dev.stubwright.Request;
import dev.stubwright.RequestException;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class TypedCallsTest {
    private static final Tool SAW = Tool.builder().name("saw").build();
    private static final List<Long> ONE = List.of(1L);

    private final WorkshopClient client =
            WorkshopClient.builder().security(s -> s.token("first")).build();

    @Test
    void typedValuesGoInTheirStyles() {
        PreparedRequest request = client.findTools(List.of(1L, 2L))
                .filter(FindToolsFilter.builder()
                        .grade(Grade.FINE)
                        .since(LocalDate.of(2020, 1, 2))
                        .build())
                .grades(List.of(Grade.FINE, Grade.COARSE))
                .at(OffsetDateTime.parse("2020-01-02T03:04+01:00"))
                .prepare();

        assertThat(request.uri())
                .hasToString(
                        "https://eu.example.com/v1/tools/;ids=1;ids=2?filter%5Bgrade%5D=fine&filter%5Bsince%5D=2020-01-02&grades=fine%7Ccoarse&at=2020-01-02T03%3A04%3A00%2B01%3A00");
    }

    @Test
    void anObjectParameterMayBeJsonText() {
        assertThat(client.call("findTools")
                        .set("ids", ONE)
                        .set("filter", "{\"grade\":\"fine\"}")
                        .prepare()
                        .uri())
                .hasQuery("filter[grade]=fine");
    }

    @Test
    void oneCallCanGoElsewhereAsSomeoneElse() {
        PreparedRequest other = client.listen()
                .configure(o -> o.server(1).credential("token", Credential.of("second")))
                .prepare();

        assertThat(other.uri()).hasToString("https://backup.example.com/events");
        assertThat(other.headers().firstValue("Authorization")).contains("Bearer second");
        assertThat(client.listen().prepare().headers().firstValue("Authorization"))
                .contains("Bearer first");
    }

    @Test
    void aMisspelledSchemeIsRefused() {
        Credential secret = Credential.of("secret");

        assertThatThrownBy(() -> client.toBuilder().credential("Token", secret).build())
                .hasMessageContainingAll("Token", "[token]");
        assertThatThrownBy(() -> client.listen().configure(o -> o.credential("Token", secret)))
                .hasMessageContaining("Token");
    }

    @Test
    void hooksReplaceAnEncoding() {
        WorkshopClient odd = client.toBuilder()
                .serverVariable("stage", "a b")
                .encodeServerVariable("stage", stage -> stage.replace(' ', '_'))
                .encodeParameter("segment", Object::toString)
                .build();

        assertThat(odd.echo("x/y").word("x/y").prepare().uri())
                .hasToString("https://eu.example.com/a_b/echo/x/y?word=x%2Fy");
    }

    @Test
    void aNullArgumentTakesTheClientWideValue() {
        assertThat(client.toBuilder()
                        .pathParameter("segment", "shared")
                        .build()
                        .echo(null)
                        .prepare()
                        .uri())
                .hasPath("/v1/echo/shared");
    }

    @Test
    void eachMediaTypeHasATypedWayIn() {
        assertThat(sent(client.addTool().body(SAW))).isEqualTo("application/json {\"name\":\"saw\"}");
        assertThat(sent(client.addTool().xmlBody(Note.builder().count(2).build())))
                .startsWith("application/xml ")
                .endsWith("<Note><count>2</count></Note>");
        assertThat(sent(client.addTool().jsonlBody(List.of(SAW, SAW))))
                .isEqualTo("application/jsonl " + "{\"name\":\"saw\"}\n".repeat(2));
        assertThat(sent(client.addTool().bytesBody(Payload.of("raw".getBytes(UTF_8)))))
                .isEqualTo("application/octet-stream raw");
        assertThat(sent(client.addTool())).isEqualTo("none ");
        assertThat(sent(client.addTool().configure(o -> o.contentTypeOnEmptyBody(true))))
                .isEqualTo("application/json ");
    }

    @Test
    void eachMediaTypeHasATypedWayOut() {
        AddToolResponse xml = answering(RawResponse.of(201, "application/xml", "<Note><count>2</count></Note>"))
                .addTool()
                .exchange();
        assertThat(xml.createdXml().flatMap(Note::count)).contains(2L);
        assertThat(xml.created()).isEmpty();

        assertThat(
                        answering(RawResponse.of(200, "application/jsonl", "{\"name\":\"saw\"}\n\n"))
                                .findTools(ONE)
                                .stream()
                                .stream())
                .containsExactly(SAW);
        assertThat(answering(RawResponse.of(200, "application/json", "[{\"name\":\"saw\"}]"))
                        .findTools(ONE)
                        .send())
                .contains(List.of(SAW));
        assertThat(answering(RawResponse.of(204)).findTools(ONE).send()).isEmpty();
    }

    @Test
    void aBadHeaderFailsOnlyWhenItIsAskedFor() {
        assertThat(answering(json(200, "[]", "X-Left", "7"))
                        .findTools(ONE)
                        .exchange()
                        .xLeftHeader())
                .contains(7);

        FindToolsResponse odd =
                answering(json(200, "[]", "X-Left", "few")).findTools(ONE).exchange();
        assertThat(odd.ok()).contains(List.of());
        assertThatThrownBy(odd::xLeftHeader).isInstanceOf(DataException.class).hasMessageContaining("X-Left");
    }

    @Test
    void validationIsOffUntilItIsAskedFor() {
        WorkshopClient lax = answering(json(200, "[{\"name\":1}]", "X-Left", "7"));

        assertThat(lax.findTools(ONE).page(0).send()).isPresent();
        assertThatThrownBy(() -> lax.findTools(ONE)
                        .page(0)
                        .configure(o -> o.validateRequests(true))
                        .send())
                .isInstanceOf(RequestException.class)
                .hasMessageContainingAll("page", "at least 1");
        assertThatThrownBy(() -> lax.findTools(ONE)
                        .configure(o -> o.validateResponses(true))
                        .send())
                .isInstanceOf(DataException.class)
                .hasMessageContaining("/0/name");
    }

    @Test
    void theDebugLogSaysWhereAReplyDeparts() {
        List<String> lines = new ArrayList<>();
        Logger backend = Logger.getLogger("workshop");
        backend.setLevel(Level.FINE);
        backend.setFilter(entry -> !lines.add(entry.getMessage()));

        answering(json(200, "[{\"name\":1}]", "X-Left", "few"))
                .findTools(ONE)
                .configure(o -> o.logMismatches(System.getLogger(backend.getName())))
                .send();

        assertThat(lines)
                .satisfiesExactly(
                        line -> assertThat(line).contains("X-Left"),
                        line -> assertThat(line).contains("findTools", "/0/name"));
    }

    @Test
    void linksAndCallbacksEvaluateRuntimeExpressions() {
        AddToolResponse added = answering(json(201, "{\"name\":\"saw\"}", "X-Trace", "t1"))
                .addTool()
                .body(SAW.toBuilder().hook("https://me.example.com").build())
                .exchange();

        PreparedRequest followed = added.followEcho().prepare();
        assertThat(followed.uri()).hasPath("/v1/echo/POST-201-saw").hasQuery("word=https://eu.example.com/v1/tools");
        assertThat(followed.headers().firstValue("X-Word")).contains("t1");
        assertThat(followed.headers().contains("Cookie")).isFalse();

        String callback = client.description()
                .operation("addTool")
                .orElseThrow()
                .callbacks()
                .get("sharpened")
                .get(0)
                .path();
        assertThat(added.evaluate(callback)).contains("https://me.example.com/tools/saw");
        assertThat(WorkshopWebhooks.addToolSharpened(null, "text=a%20b&count=3".getBytes(UTF_8)))
                .isEqualTo(Note.builder().text("a b").count(3).build());
    }

    private WorkshopClient answering(RawResponse response) {
        return client.toBuilder().transport(request -> response).build();
    }

    private static RawResponse json(int status, String text, String header, String value) {
        return RawResponse.of(
                status,
                Headers.of("Content-Type", "application/json", header, value),
                Payload.of(text.getBytes(UTF_8)));
    }

    private static String sent(Request<?, ?, ?> call) {
        PreparedRequest request = call.prepare();
        return request.headers().firstValue("Content-Type").orElse("none") + " "
                + new String(request.body().orElse(Payload.empty()).bytes(), UTF_8);
    }
}
