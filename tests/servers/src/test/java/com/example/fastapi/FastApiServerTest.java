package com.example.fastapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.example.Servers;
import com.example.fastapi.model.HTTPValidationError;
import com.example.fastapi.model.LoginBody;
import com.example.fastapi.model.Planting;
import com.example.fastapi.model.Pot;
import com.example.fastapi.model.Season;
import com.example.fastapi.model.Seed;
import com.example.fastapi.model.SeedIn;
import com.example.fastapi.model.SeedPatch;
import com.example.fastapi.model.Token;
import com.example.fastapi.model.UploadFileBody;
import dev.stubwright.ApiException;
import dev.stubwright.Credential;
import dev.stubwright.ItemStream;
import dev.stubwright.Payload;
import dev.stubwright.ServerSentEvent;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FastApiServerTest {
    private final FastapiClient client =
            FastapiClient.builder().baseUrl(Servers.url("fastapi")).build();

    @AfterEach
    void close() {
        client.close();
    }

    @Test
    void sortsAndPagesToTheEnd() {
        assertThat(client.readSeeds()
                        .limit(2L)
                        .sort(List.of("season", "name"))
                        .items()
                        .map(Seed::name))
                .containsExactly("Beet", "Chard", "Dill", "Kale", "Leek");
    }

    @Test
    void readsNaiveTimesAndNullsThatAreNotDeclared() {
        Seed kale = client.readSeed(1).send();

        assertThat(kale.sown()).contains(OffsetDateTime.parse("2026-03-01T08:15Z"));
        assertThat(kale.note()).isEmpty();
        assertThat(kale.season()).contains(Season.SPRING);
    }

    @Test
    void createsPatchesAndDeletes() {
        OffsetDateTime sown = OffsetDateTime.parse("2026-04-01T06:00+02:00");
        Seed pea = client.createSeed(SeedIn.builder()
                        .name("Pea")
                        .note("early")
                        .sown(sown)
                        .ripe(LocalDate.of(2026, 6, 1))
                        .set("watered_at", LocalTime.of(7, 30))
                        .build())
                .send();
        Seed renamed = client.updateSeed(
                        pea.id(), SeedPatch.builder().name("Snap pea").build())
                .send();
        Seed cleared = client.updateSeed(
                        pea.id(), SeedPatch.builder().set("note", null).build())
                .send();

        assertThat(client.deleteSeed(pea.id()).send()).isEqualTo(Map.of("ok", true));
        assertThat(pea.sown()).contains(sown);
        assertThat(pea.wateredAt()).contains(OffsetTime.parse("07:30Z"));
        assertThat(renamed.note()).contains("early");
        assertThat(cleared.name()).isEqualTo("Snap pea");
        assertThat(cleared.note()).isEmpty();
    }

    @Test
    void readsDeclaredAndUndeclaredErrors() {
        ApiException invalid = catchThrowableOfType(
                ApiException.class, client.createSeed(SeedIn.builder().name("x").build())::send);
        ApiException missing = catchThrowableOfType(ApiException.class, client.readSeed(99)::send);

        assertThat(invalid.body(HTTPValidationError.class)
                        .flatMap(HTTPValidationError::detail)
                        .orElseThrow()
                        .get(0)
                        .msg())
                .contains("at least 2 characters");
        assertThat(missing.body(Map.class)).contains(Map.of("detail", "Seed not found"));
    }

    @Test
    void sendsAndReadsADiscriminatedUnion() {
        Planting planting = client.createPlanting(Planting.builder()
                        .place(Pot.builder().litres(5).build())
                        .build())
                .send();

        assertThat(((Pot) planting.place()).litres()).isEqualTo(5);
    }

    @Test
    void movesFilesBothWays() {
        byte[] png = {(byte) 0x89, 'P', 'N', 'G', 0};
        Object stored = client.uploadFile(UploadFileBody.builder()
                        .folder("beds")
                        .file(Payload.of(png).withFilename("plan.png"))
                        .build())
                .send();

        assertThat(stored).isEqualTo(Map.of("filename", "plan.png", "content_type", "image/png"));
        assertThat(((Payload) client.downloadFile("beds/plan.png").send()).bytes())
                .isEqualTo(png);
    }

    @Test
    void readsStreamsThatAreDeclaredAsJson() {
        assertThat(ItemStream.events(client.readEvents()).stream().map(ServerSentEvent::name))
                .containsExactly("sown", "sown");
        assertThat(client.readEvents().stream(Seed.SCHEMA).stream().map(Seed::name))
                .containsExactly("Kale", "Beet");
        assertThat(client.exportSeeds().stream(SeedPatch.SCHEMA).stream()
                        .map(seed -> seed.name().orElseThrow()))
                .containsExactly("Kale", "Beet");
    }

    @Test
    void logsInAsTheTutorialDoes() {
        Token token = client.login(
                        LoginBody.builder().username("ada").password("compost").build())
                .send();

        assertThat(token.accessToken()).isEqualTo("token-of-ada");
        assertThat(token.toString()).doesNotContain("token-of-ada");
        assertThat(client.readUsersMe()
                        .configure(o -> o.credential("OAuth2PasswordBearer", Credential.password("grace", "compost")))
                        .send())
                .isEqualTo("grace");
    }
}
