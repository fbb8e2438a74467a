package dev.stubwright.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonWriterTest {
    private static final Map<Character, String> SHORT_ESCAPES =
            Map.of('"', "\\\"", '\\', "\\\\", '\n', "\\n", '\r', "\\r", '\t', "\\t", '\b', "\\b", '\f', "\\f");

    /** Strings are searched eight bytes at a time, so each character is tried at each place in and after such a word. */
    @Test
    void everyCharacterIsWrittenRightWhereverItStands() {
        for (char c = 0; c < 0x180; c++) {
            String written =
                    SHORT_ESCAPES.getOrDefault(c, c < ' ' ? String.format("\\u%04x", (int) c) : String.valueOf(c));
            for (int place = 0; place < 19; place++) {
                String before = "a".repeat(place);
                String after = "z".repeat(18 - place);

                assertThat(JsonWriter.text(before + c + after)).isEqualTo('"' + before + written + after + '"');
            }
        }
    }
}
