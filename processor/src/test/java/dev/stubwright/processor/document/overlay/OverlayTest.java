package dev.stubwright.processor.document.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.processor.api.outline.Outline;
import dev.stubwright.processor.diagnostic.Diagnostic;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.Sample;
import dev.stubwright.processor.load.Node;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverlayTest {
    private final Diagnostics diagnostics = new Diagnostics();

    private boolean apply(Node document, String actions) {
        return Overlay.apply(Sample.tree("overlay: 1.1.0\nactions:\n" + actions), document, diagnostics);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {a: {b: 1, c: [1]}}       ; {target: $.a, update: {b: 2, c: [2], d: 3}}     ; {a: {b: 2, c: [1, 2], d: 3}}
            {a: [1]}                  ; {target: $.a, update: {b: 2}}                   ; {a: [1, {b: 2}]}
            {a: 1, b: 1}              ; {target: $.*, update: 2}                        ; {a: 2, b: 2}
            {a: [1, 2, 3]}            ; {target: '$.a[?@ < 3]', remove: true}           ; {a: [3]}
            {a: {x: {x: 1}}, x: 2}    ; {target: $..x, remove: true}                    ; {a: {}}
            {a: {b: 1}, c: {}}        ; {target: $.c, copy: $.a}                        ; {a: {b: 1}, c: {b: 1}}
            {a: [{n: ab}, {n: cd}]}   ; {target: "$.a[?match(@.n, 'c.')]", update: {m: 1}} ; {a: [{n: ab}, {n: cd, m: 1}]}
            {a: [0, 1, 2, 3]}         ; {target: '$.a[-1:0:-2]', remove: true}          ; {a: [0, 2]}
            """)
    void anActionChangesItsTargets(String before, String action, String after) {
        Node document = Sample.tree(before);
        assertThat(apply(document, "- " + action)).isTrue();
        assertThat(document.toPlain()).isEqualTo(Sample.plain(after));
    }

    @Test
    void aTargetThatMatchesNothingIsAWarning() {
        assertThat(apply(Sample.tree("a: 1"), "- {target: $.b, remove: true}")).isTrue();
        assertThat(diagnostics.all()).extracting(Diagnostic::rule).containsExactly(Rule.OVERLAY_NO_MATCH);
        assertThat(diagnostics.hasErrors()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            {update: 1}                   ; needs a 'target'
            {target: $.x-a, remove: true} ; ['x-name']
            {target: $, remove: true}     ; root cannot be removed
            {target: $.*, update: {}}     ; only objects
            {target: $.b, update: 1}      ; Cannot merge
            {target: $.b, copy: $.*}      ; selects 2
            """)
    void aFaultyActionIsAnErrorAtItsLine(String action, String message) {
        assertThat(apply(Sample.tree("{a: 1, b: {}}"), "- " + action)).isFalse();
        assertThat(diagnostics.all().get(0).headline()).contains(":3:", message, "[invalid-overlay]");
    }

    @Test
    void anOverlayCannotGrowWithoutBound() {
        assertThat(apply(Sample.tree("a: [1]"), "- {target: $.a, copy: $.a}\n".repeat(40)))
                .isFalse();
        assertThat(diagnostics.all()).extracting(Diagnostic::rule).containsOnly(Rule.LIMIT_EXCEEDED);
    }

    @Test
    void aFaultThatAnOverlayBringsInIsReportedAtItsLine(@TempDir Path folder) {
        Sample sample = new Sample(folder);
        Path entry = sample.write("openapi.yaml", Sample.document("3.1", "paths: {/a: {get: {}}}"));
        Path first =
                sample.write("first.yaml", "{overlay: 1.0.0, actions: [{target: $..get, update: {parameters: []}}]}");
        Path second = sample.write(
                "second.yaml", "overlay: 1.0.0\nactions:\n- target: $..parameters\n  update: {$ref: '#/gone'}");
        LoadedDescription description = LoadedDescription.load(
                entry.toUri(), List.of(first.toUri(), second.toUri()), List.of(), sample.diagnostics());
        Outline.read(description, List.of(), List.of(), sample.diagnostics());
        assertThat(sample.message()).contains("second.yaml:4:12", "at /paths/~1a/get/parameters/0/$ref");
    }
}
