package com.example.nursery;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.nursery.model.Fence;
import com.example.nursery.model.Plot;
import java.util.List;
import org.junit.jupiter.api.Test;

class MergePatchTest {
    private static final Fence UNPAINTED = Fence.builder().paint(null).build();
    private static final Plot PLOT = Plot.builder()
            .crop("leek")
            .note(null)
            .fence(UNPAINTED)
            .gates(List.of(UNPAINTED))
            .build();
    private static final String PLAIN = "{\"crop\":\"leek\",\"fence\":{},\"gates\":[{}]}";

    private static String sent(Plot plot, String type) {
        return Wire.body(Wire.CLIENT
                .changePlot(plot)
                .configure(options -> options.contentType(type).validateRequests(true)));
    }

    private static String patch(Plot plot) {
        return sent(plot, "application/merge-patch+json");
    }

    @Test
    void aSettersNullGoesAsNullButNotInsideAList() {
        assertThat(patch(PLOT))
                .isEqualTo("{\"crop\":\"leek\",\"note\":null,\"fence\":{\"paint\":null},\"gates\":[{}]}");
    }

    @Test
    void anywhereElseThePropertyIsAbsent() {
        assertThat(sent(PLOT, "application/json")).isEqualTo(PLAIN);
        assertThat(PLOT.toJson()).isEqualTo(PLAIN);
        assertThat(PLOT.has("note")).isFalse();
    }

    @Test
    void theMarkSurvivesToBuilderUntilThePropertyIsSetOrUnset() {
        Plot marked = Plot.builder().note(null).build();

        assertThat(patch(marked.toBuilder().build())).isEqualTo("{\"note\":null}");
        assertThat(patch(marked.toBuilder().unset("note").build())).isEqualTo("{}");
        assertThat(marked.toBuilder().note("dry").build()).isEqualTo(Plot.fromJson("{\"note\":\"dry\"}"));
        assertThat(patch(marked)).isEqualTo("{\"note\":null}");
    }

    @Test
    void theMarkCountsInEqualsAndSurvivesSerialization() throws Exception {
        Plot copy = SerializationTest.copy(PLOT);

        assertThat(PLOT).isNotEqualTo(Plot.fromJson(PLAIN)).isEqualTo(copy).hasSameHashCodeAs(copy);
        assertThat(patch(copy)).isEqualTo(patch(PLOT));
    }
}
