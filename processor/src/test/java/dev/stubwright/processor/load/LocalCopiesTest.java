package dev.stubwright.processor.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.processor.Generator;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.Sample;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalCopiesTest {
    @TempDir
    Path folder;

    /** No URL is allowed, so whatever has no copy is refused before any connection. */
    private Sample read(String reference, String... copies) {
        Sample sample = new Sample(folder);
        sample.write("my copies/v1/pet.yaml", "properties: {tag: {$ref: '../tag.yaml'}}");
        sample.write("my copies/tag.yaml", "type: string");
        sample.write("newer/pet.yaml", "type: object");
        Path entry = sample.write(
                "openapi.yaml", Sample.document("3.1", "components: {schemas: {Pet: {$ref: '" + reference + "'}}}"));
        LoadedDescription description =
                LoadedDescription.load(entry.toUri(), List.of(), List.of(), List.of(copies), sample.diagnostics());
        Generator.tables(description, sample.diagnostics());
        return sample;
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://schemas.invalid/api/=my copies/", "https://schemas.invalid/api=./my copies"})
    void aRemoteFileAndItsNeighboursAreReadFromTheirCopies(String copy) {
        assertThat(read("https://schemas.invalid/api/v1/pet.yaml", copy).findings())
                .isEmpty();
    }

    @Test
    void theLongestPrefixCountsAndAFolderMayBeAbsolute() {
        assertThat(read(
                                "https://schemas.invalid/v2/pet.yaml",
                                "https://schemas.invalid=my copies",
                                "https://schemas.invalid/v2=" + folder.resolve("newer"))
                        .findings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"https://schemas.invalid/apis/tag.yaml", "https://schemas.invalid/api/%2e%2e/newer/pet.yaml"})
    void whatIsNotUnderThePrefixIsStillRemote(String reference) {
        assertThat(read(reference, "https://schemas.invalid/api=my copies").message())
                .contains("remote-reference", "localCopies");
    }

    @Test
    void aMissingCopyIsNamed() {
        assertThat(read("https://schemas.invalid/cat.yaml", "https://schemas.invalid=newer")
                        .message())
                .contains("newer/cat.yaml", "no such file");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "newer",
                "schemas.invalid=newer",
                "https://schemas.invalid=",
                "https://a.invalid=https://b.invalid"
            })
    void aWrongEntryIsAnError(String copy) {
        assertThat(read("newer/pet.yaml", copy).message()).contains("invalid-option", copy);
    }
}
