package dev.stubwright.processor.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.processor.document.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    @Test
    void aFindingShowsPlacePointerLineAndRemedy() {
        Diagnostics diagnostics = new Diagnostics();
        diagnostics.report(
                Rule.UNKNOWN_FIELD, Sample.tree("a:\n  b: 1").get("a").get("b"), "No \u001b[31mb.");
        assertThat(diagnostics.messages().get(0).text()).endsWith("""
                sample.yaml:2:3: No  [31mb. [unknown-field]
                  at /a/b
                  |   b: 1
                  |   ^
                  Correct its spelling or place, or start its name with `x-`.""");
    }

    @Test
    void repeatsAreFoldedRuleByRule() {
        Diagnostics diagnostics = new Diagnostics();
        for (int i = 0; i < 500; i++) {
            diagnostics.report(Rule.UNKNOWN_FIELD, "Field " + i);
            diagnostics.report(Rule.MISSING_FIELD, "The same each time");
        }
        assertThat(diagnostics.all()).hasSize(501);
        assertThat(diagnostics.messages()).hasSize(5);
        assertThat(diagnostics.messages().get(3).text()).isEqualTo("... and 497 more of [unknown-field]");
        assertThat(diagnostics.hasErrors()).isFalse();
    }

    @Test
    void rulesCanBeSilencedOrRaised() {
        Diagnostics diagnostics = Diagnostics.forBuild(List.of("unknown-field"), List.of("duplicate-key"));
        diagnostics.report(Rule.UNKNOWN_FIELD, "a");
        diagnostics.report(Rule.DUPLICATE_KEY, "b");
        assertThat(diagnostics.all())
                .containsExactly(new Diagnostic(Rule.DUPLICATE_KEY, DiagnosticLevel.ERROR, null, "b"));
        assertThat(diagnostics.hasErrors()).isTrue();
    }

    @Test
    void anUnknownOrFatalRuleCannotBeSilenced() {
        assertThat(Diagnostics.forBuild(List.of("unknown-feild", "syntax"), List.of())
                        .all())
                .allMatch(Diagnostic::isError)
                .extracting(Diagnostic::message)
                .satisfiesExactly(
                        message -> assertThat(message).contains("Did you mean 'unknown-field'?"),
                        message -> assertThat(message).contains("cannot be ignored"));
    }

    @Test
    void theDocsListEveryRuleWithItsSeverities() throws IOException {
        Matcher row = Pattern.compile("(?m)^\\| `([a-z-]+)` \\| (\\w+) \\| (\\w+) \\|")
                .matcher(Files.readString(Path.of("../docs/diagnostics.md")));
        assertThat(row.results().map(found -> found.group(1) + " " + found.group(2) + " " + found.group(3)))
                .containsExactlyInAnyOrderElementsOf(Stream.of(Rule.values())
                        .map(rule -> rule.id() + " " + word(rule.buildSeverity()) + " " + word(rule.checkSeverity()))
                        .toList());
    }

    private static String word(DiagnosticLevel severity) {
        return severity == DiagnosticLevel.IGNORE ? "off" : severity.name().toLowerCase(Locale.ROOT);
    }
}
