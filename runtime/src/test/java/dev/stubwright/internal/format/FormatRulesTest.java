package dev.stubwright.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatRulesTest {
    @ParameterizedTest
    @CsvSource({
        "GET, 200, false",
        "GET, 204, true",
        "PUT, 205, true",
        "GET, 304, true",
        "HEAD, 200, true",
        "HEAD, default, true",
        "GET, 2XX, false",
        "GET, default, false"
    })
    void knowsWhichResponsesHaveNoBody(String method, String key, boolean bodiless) {
        assertThat(Statuses.isBodiless(method, key)).isEqualTo(bodiless);
    }

    @ParameterizedTest
    @CsvSource({"200 404 default, 200", "201 2XX 302, 201 2XX", "404 default, default", "302 404, ''"})
    void knowsWhichResponsesAreSuccesses(String declared, String successes) {
        List<String> keys = List.of(declared.split(" "));
        assertThat(String.join(
                        " ",
                        keys.stream()
                                .filter(key -> Statuses.isSuccess(key, keys))
                                .toList()))
                .isEqualTo(successes);
    }

    @ParameterizedTest
    @CsvSource({
        "text/plain application/problem+json application/json, application/problem+json",
        "text/xml text/plain, text/xml"
    })
    void prefersTheFirstJsonType(String declared, String preferred) {
        List<MediaType.Labelled> types = Stream.of(declared.split(" "))
                .<MediaType.Labelled>map(text -> () -> MediaType.of(text))
                .toList();
        assertThat(MediaType.preferred(types).type()).hasToString(preferred);
    }

    @ParameterizedTest
    @CsvSource({
        "/pets, /pets",
        "/pets/{id}.{kind}, /pets/<id>.<kind>",
        "{a}{b}, <a><b>",
        "/x{}y, /x{}y",
        "/{a{b}}, /{a<b>}",
        "/{open, /{open",
        "/a?b={c}#{d}, /a?b=<c>"
    })
    void cutsTemplatesAtTheirVariables(String template, String pieces) {
        StringBuilder shown = new StringBuilder();
        UrlTemplate.pieces(template)
                .forEach(piece -> shown.append(piece.variable() ? "<" + piece.text() + ">" : piece.text()));
        assertThat(shown).hasToString(pieces);
    }
}
