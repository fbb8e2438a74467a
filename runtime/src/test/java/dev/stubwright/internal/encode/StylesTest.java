package dev.stubwright.internal.encode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.internal.api.ApiStyle;
import dev.stubwright.internal.format.Style;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.url.Percent;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StylesTest {
    private static final String TEXT = "\"a b\"";
    private static final String LIST = "[\"a,b\", 2, null]";
    private static final String OBJECT = "{\"R\": 1, \"G\": \"x y\"}";

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "SIMPLE false a%20b a%2Cb,2 R,1,G,x%20y",
                "SIMPLE true a%20b a%2Cb,2 R=1,G=x%20y",
                "LABEL false .a%20b .a%2Cb,2 .R,1,G,x%20y",
                "LABEL true .a%20b .a%2Cb.2 .R=1.G=x%20y",
                "MATRIX false ;c=a%20b ;c=a%2Cb,2 ;c=R,1,G,x%20y",
                "MATRIX true ;c=a%20b ;c=a%2Cb;c=2 ;R=1;G=x%20y"
            })
    void writesPathVariables(Style style, boolean explode, String text, String list, String object) {
        Styles styles = new Styles(new ApiStyle(style, explode, false, List.of()), Percent.STRICT);
        assertThat(Stream.of(TEXT, LIST, OBJECT, "[]", "null").map(json -> styles.text("c", tree(json))))
                .containsExactly(text, list, object, null, null);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "FORM false c=a%2Cb,2 c=R,1,G,x%20y",
                "FORM true c=a%2Cb&c=2 R=1&G=x%20y",
                "SPACE_DELIMITED false c=a%2Cb%202 c=R%201%20G%20x%20y",
                "PIPE_DELIMITED false c=a%2Cb%7C2 c=R%7C1%7CG%7Cx%20y",
                "PIPE_DELIMITED true c=a%2Cb&c=2 R=1&G=x%20y",
                "TAB_DELIMITED false c=a%2Cb%092 c=R%091%09G%09x%20y",
                "DEEP_OBJECT true c%5B0%5D=a%2Cb&c%5B1%5D=2 c%5BR%5D=1&c%5BG%5D=x%20y"
            })
    void writesQueries(Style style, boolean explode, String list, String object) {
        ApiStyle form = new ApiStyle(style, explode, false, List.of());
        assertThat(Stream.of(TEXT, LIST, OBJECT, "{}", "null").map(json -> query(form, json)))
                .containsExactly("c=a%20b", list, object, "", "");
    }

    @Test
    void keepsReservedCharactersOnlyWhenAllowed() {
        String json = "\"/a?b=%41#[c]\"";
        assertThat(query(new ApiStyle(Style.FORM, true, true, List.of()), json)).isEqualTo("c=/a?b=%41%23%5Bc%5D");
        assertThat(query(new ApiStyle(Style.FORM, true, false, List.of()), json))
                .isEqualTo("c=%2Fa%3Fb%3D%2541%23%5Bc%5D");
    }

    @Test
    void joinsNestedArraysByTheirOwnDelimiters() {
        assertThat(query(new ApiStyle(Style.FORM, false, false, List.of("|")), "[[1,2],[3]]"))
                .isEqualTo("c=1%7C2,3");
    }

    private static String query(ApiStyle style, String json) {
        return String.join(
                "&",
                Styles.forQuery(style).pairs("c", tree(json)).stream()
                        .map(Object::toString)
                        .toList());
    }

    private static Object tree(String json) {
        return JsonReader.DEFAULT.read(json, null);
    }
}
