package dev.stubwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jetbrains.jps.javac.APIWrappers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build tool may hide javac, which alone knows where the annotated source is. The Gradle set-up tries Gradle's way. */
class WrappedCompilerTest {
    @TempDir
    Path project;

    @Test
    void intellijsProxyIsUnwrapped() throws IOException {
        assertGenerates("out/production/shed", real -> APIWrappers.wrap(ProcessingEnvironment.class, real));
    }

    @Test
    void underAnUnknownProxyTheSourceIsFoundFromTheOutput() throws IOException {
        assertGenerates("shed/build/classes/java/client", real -> (ProcessingEnvironment) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ProcessingEnvironment.class},
                (proxy, method, arguments) -> method.invoke(real, arguments)));
    }

    private void assertGenerates(String output, UnaryOperator<ProcessingEnvironment> wrapping) throws IOException {
        Path source =
                write("java/garden/package-info.java", "@dev.stubwright.OpenApiClient(\"api.yaml\") package garden;");
        write("openapi/api.yaml", "{openapi: 3.1.0, info: {title: T, version: '1'}, paths: {}}");
        Path classes = Files.createDirectories(project.resolve(output));
        Processor real = new OpenApiClientProcessor();
        Processor wrapped = (Processor) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Processor.class},
                (proxy, method, arguments) -> method.getName().equals("init")
                        ? method.invoke(real, wrapping.apply((ProcessingEnvironment) arguments[0]))
                        : method.invoke(real, arguments));
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
            JavaCompiler.CompilationTask task = javac.getTask(
                    null, files, null, List.of("-d", classes.toString()), null, files.getJavaFileObjects(source));
            task.setProcessors(List.of(wrapped));

            assertThat(task.call()).isTrue();
        }
        assertThat(classes.resolve("garden/GardenClient.class")).exists();
    }

    private Path write(String name, String text) throws IOException {
        Path file = project.resolve("shed/src/client").resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
