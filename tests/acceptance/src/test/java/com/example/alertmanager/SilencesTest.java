package com.example.alertmanager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.example.ServerProcess;
import com.example.alertmanager.model.GettableSilence;
import com.example.alertmanager.model.Matcher;
import com.example.alertmanager.model.PostableSilence;
import com.example.alertmanager.model.SilenceStatus;
import dev.stubwright.ApiException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SilencesTest {
    private final OffsetDateTime now = OffsetDateTime.now(ZoneOffset.ofHours(2)).withNano(0);

    @Test
    void managesASilenceOnTheRealServer(@TempDir Path folder) throws Exception {
        Path config = Files.writeString(
                folder.resolve("config.yaml"), "{route: {receiver: none}, receivers: [{name: none}]}");
        try (ServerProcess server = new ServerProcess(
                        folder.resolve("log"),
                        port -> List.of(
                                "prometheus-alertmanager",
                                "--web.listen-address=127.0.0.1:" + port,
                                "--cluster.listen-address=",
                                "--config.file=" + config,
                                "--storage.path=" + folder));
                AlertmanagerClient client = AlertmanagerClient.builder()
                        .baseUrl(server.url() + "/api/v2")
                        .build()) {
            SilenceApi silences = client.silence();
            String id = silences.postSilences(silence("disk & fan"))
                    .send()
                    .silenceID()
                    .orElseThrow();
            silences.postSilences(silence("other")).send();

            assertThat(silences.getSilences().send()).hasSize(2);
            List<GettableSilence> found =
                    silences.getSilences().filter(List.of("job=\"disk & fan\"")).send();
            assertThat(found).extracting(GettableSilence::id).containsExactly(id);
            assertThat(found.get(0).endsAt()).isAtSameInstantAs(now.plusHours(1));

            silences.deleteSilence(UUID.fromString(id)).send();
            assertThat(silences.getSilence(UUID.fromString(id)).send().status().state())
                    .isEqualTo(SilenceStatus.State.EXPIRED);

            PostableSilence backwards =
                    silence("x").toBuilder().endsAt(now.minusHours(1)).build();
            assertThat(silences.postSilences(backwards).exchange().badRequest().orElseThrow())
                    .contains("start time must be before end time");
            assertThat(catchThrowableOfType(ApiException.class, silences.postSilences(backwards)::send)
                            .body(String.class))
                    .isPresent();
        }
    }

    private PostableSilence silence(String job) {
        return PostableSilence.builder()
                .matchers(List.of(
                        Matcher.builder().name("job").value(job).isRegex(false).build()))
                .startsAt(now)
                .endsAt(now.plusHours(1))
                .createdBy("test")
                .comment("Maintenance")
                .build();
    }
}
