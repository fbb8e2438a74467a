package dev.stubwright.internal.sample;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternSamplesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "^\\d+\\.\\d+$; 1; 1.1",
                "^id-[A-F]{3}$; 1; id-AAA",
                "^(?:x|y)(-z)?$|^w$; 1; x",
                "^[a-z]*$; 4; aaaa",
                "^[^a]$; 1; 1",
                "^(?=b)a; 1;"
            })
    void makesAMatchOrNothing(String pattern, int minLength, String expected) {
        assertThat(PatternSamples.of(pattern, minLength)).isEqualTo(expected);
    }
}
