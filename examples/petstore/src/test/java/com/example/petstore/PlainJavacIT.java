package com.example.petstore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainJavacIT {
    @ParameterizedTest
    @CsvSource({"UTF-8, en", "US-ASCII, tr", "ISO-8859-1, ar"})
    void theSelfContainedJarIsAllThatJavacNeeds(String encoding, String language, @TempDir Path out) throws Exception {
        String jar = System.getProperty("stubwright.all");
        Process javac = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                        "-J-Duser.language=" + language,
                        "-J-Dfile.encoding=" + encoding,
                        "-Xlint:all",
                        "-Werror",
                        "-encoding",
                        encoding,
                        "-processorpath",
                        jar,
                        "-cp",
                        jar,
                        "-d",
                        out.toString(),
                        "src/main/java/com/example/petstore/package-info.java",
                        "src/test/java/com/example/petstore/FirstProgram.java")
                .redirectErrorStream(true)
                .start();

        assertThat(new String(javac.getInputStream().readAllBytes(), UTF_8)).isEmpty();
        assertThat(javac.waitFor()).isZero();
        assertThat(out.resolve("com/example/petstore/FirstProgram.class")).exists();
        assertThat(GoldenTest.sourcesIn(out)).isEqualTo(GoldenTest.sourcesIn(GoldenTest.GENERATED));
    }
}
