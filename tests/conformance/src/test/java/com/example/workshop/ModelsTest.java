package com.example.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.example.workshop.model.Blade;
import com.example.workshop.model.Grade;
import com.example.workshop.model.Handle;
import com.example.workshop.model.Part;
import com.example.workshop.model.Tool;
import com.example.workshop.model.ToolCommand;
import dev.stubwright.DataException;
import dev.stubwright.RequestException;
import dev.stubwright.Violation;
import dev.stubwright.conformance.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelsTest {
    private static final String ODD = """
            {"name":"saw","grade":"medium","owner":null,"teeth":"many","price":0.1000000000000000000001,
             "part":{"edge":3,"new":[1,{"a":null}]},"extra":123456789012345678901234567890}""";

    @ParameterizedTest
    @CsvSource({
        "2020-01-02T03:04:05Z, 2020-01-02T03:04:05Z",
        "2020-01-02 03:04:05.5+01:00, 2020-01-02T03:04:05.5+01:00",
        "2020-01-02t03:04:05z, 2020-01-02T03:04:05Z",
        "2020-01-02T03:04Z, 2020-01-02T03:04:00Z",
        "2020-01-02T03:04:05+0100, 2020-01-02T03:04:05+01:00",
        "2020-01-02T03:04:05-01, 2020-01-02T03:04:05-01:00"
    })
    void readsTimesAsServersWriteThem(String written, OffsetDateTime meant) {
        assertThat(Tool.SCHEMA.from(Map.of("bought", written)).bought()).contains(meant);
    }

    @Test
    void aTimeWithNoOffsetIsInUtcAndKeepsItsText() {
        Tool tool = Tool.SCHEMA.from(Map.of("bought", "2020-01-02T03:04:05"));

        assertThat(tool.bought()).contains(OffsetDateTime.parse("2020-01-02T03:04:05Z"));
        assertThat(tool.get("bought")).isEqualTo("2020-01-02T03:04:05");
    }

    @Test
    void aWholeDecimalIsAnInteger() {
        assertThat(Tool.fromJson("{\"teeth\":1.0}").teeth()).contains(1);
        assertThatThrownBy(Tool.fromJson("{\"teeth\":1.5}")::teeth).isInstanceOf(DataException.class);
        assertThatThrownBy(Tool.fromJson("{\"teeth\":4294967297}")::teeth).isInstanceOf(DataException.class);
    }

    @Test
    void aMismatchSpoilsOnlyItsOwnValue() {
        Tool tool = Tool.fromJson(ODD);

        assertThat(catchThrowableOfType(DataException.class, tool::teeth).pointer())
                .isEqualTo("/teeth");
        assertThat(tool.grade()).contains(Grade.UNRECOGNIZED);
        assertThat(tool.get("grade")).isEqualTo("medium");
        assertThat(tool.price()).contains(new BigDecimal("0.1000000000000000000001"));
        assertThat(tool.validate()).extracting(Violation::pointer).containsExactlyInAnyOrder("/grade", "/teeth");
        assertThat(tool.toBuilder().build()).isEqualTo(tool);
    }

    @Test
    void nullIsWrittenOnlyWhereItIsAllowed() {
        Tool tool = Tool.builder().name("saw").owner(null).hook("h").hook(null).build();

        assertThat(tool.toJson()).isEqualTo("{\"name\":\"saw\",\"owner\":null}");
        assertThat(List.of(tool.has("owner"), tool.has("hook"))).containsExactly(true, false);
        assertThat(tool.toBuilder().unset("owner").build().has("owner")).isFalse();
    }

    @Test
    void anUnknownConstantTravelsInItsListButNotAlone() {
        List<Grade> read =
                Tool.fromJson("{\"grades\":[\"fine\",\"medium\"]}").grades().orElseThrow();

        assertThat(Tool.builder().name("saw").grades(read).build().get("grades"))
                .isEqualTo(List.of("fine", "medium"));
        assertThatThrownBy(() -> Tool.builder().grade(read.get(1)))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("set(name, value)");
    }

    @Test
    void aBuilderNamesWhatIsMissingAndToStringHidesPasswords() {
        assertThatThrownBy(() -> Tool.builder().build()).hasMessageContaining("required name");
        assertThat(Tool.builder().name("saw").pin("8642").build().toString())
                .contains("saw")
                .doesNotContain("8642");
    }

    @Test
    void aPropertyTellsItsDefault() {
        assertThat(Tool.SCHEMA.property("teeth").orElseThrow().defaultValue()).contains(24L);
    }

    @Test
    void itemsBesideAChoiceDescribeOnlyItsArray() {
        assertThat(Tool.fromJson("{\"command\":\"ls\"}").command()).contains(ToolCommand.ofString("ls"));
        assertThat(Tool.fromJson("{\"command\":[\"ls\"]}").command().orElseThrow())
                .isInstanceOf(ToolCommand.StringList.class);
    }

    @Test
    void aSchemaWithNoTypeAllowsMoreThanItsClassHolds() {
        List<Tool.NotesItem> notes =
                Tool.fromJson("{\"notes\":[null,7]}").notes().orElseThrow();

        assertThat(notes.get(0)).isNull();
        assertThatThrownBy(() -> notes.get(1)).hasMessageContainingAll("/notes/1", "the schema allows");
    }

    /** Each level ties until its contents are compared, so trying every path would never end. */
    @Test
    void nestedUnionsAreChosenWithoutBacktracking() {
        int depth = 200;
        Part part = Part.fromJson("{\"inner\":".repeat(depth) + "\"core\"" + ",\"edge\":\"round\"}".repeat(depth));

        assertThat(part.validate()).isEmpty();
        for (int level = 0; level < depth; level++) {
            part = ((Handle) part).inner().orElseThrow();
        }
        assertThat(part).isEqualTo(Part.ofString("core"));
        assertThat(Part.fromJson("{\"edge\":1}")).isInstanceOf(Blade.class);
        assertThat(Part.fromJson("true")).isInstanceOf(Part.Unknown.class);
    }

    @Test
    void validateReportsWhatTheChosenVariantCannotRead() {
        // It is valid as a blade, which does not know the grip, but has more of a handle's properties.
        Part part = Part.fromJson("{\"grip\":{}}");

        assertThatThrownBy(((Handle) part).grip().orElseThrow()::size).hasMessageContaining("/grip/size");
        assertThat(Part.SCHEMA.validate(part)).extracting(Violation::pointer).containsExactly("/grip/size");
    }

    record Order(Tool tool, Part part, List<Grade> grades) {}

    @Test
    void passesThroughAUsersOwnMapper() throws IOException {
        String json = "{\"tool\":" + ODD + ",\"part\":\"rivet\",\"grades\":[\"coarse\"]}";
        Order expected = new Order(Tool.fromJson(ODD), Part.ofString("rivet"), List.of(Grade.COARSE));
        var jackson2 = new com.fasterxml.jackson.databind.ObjectMapper();
        var jackson3 = new tools.jackson.databind.ObjectMapper();

        assertThat(jackson2.readValue(json, Order.class)).isEqualTo(expected);
        assertThat(jackson3.readValue(json, Order.class)).isEqualTo(expected);
        assertThat(Json.parse(jackson2.writeValueAsString(expected))).isEqualTo(Json.parse(json));
        assertThat(Json.parse(jackson3.writeValueAsString(expected))).isEqualTo(Json.parse(json));
        assertThat(List.of(jackson2.readValue("{}", Blade.class), jackson3.readValue("{}", Blade.class)))
                .containsOnly(Blade.builder().build());
        assertThat(jackson2.readValue(ODD, Tool.class).part().orElseThrow()).isInstanceOf(Blade.class);
    }
}
