package dev.stubwright.processor;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String ROOT = "dev.stubwright.processor";
    private static final List<String> STAGES = List.of("load", "document", "api", "java", "emit");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.stubwright");

    @Test
    void noStageKnowsALaterOne() {
        for (int i = 0; i < STAGES.size(); i++) {
            List<String> later =
                    new ArrayList<>(List.of(ROOT, ROOT + ".check..", ROOT + ".cli..", "dev.stubwright.document.."));
            STAGES.subList(i + 1, STAGES.size()).forEach(stage -> later.add(ROOT + "." + stage + ".."));
            noClasses()
                    .that()
                    .resideInAPackage(ROOT + "." + STAGES.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later.toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "com.palantir.javapoet.., .emit..",
        "org.commonmark.., .emit..",
        "io.swagger.., .api.outline..",
        "javax.annotation.processing.., ''"
    })
    void eachLibraryHasOneHome(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void theProcessorSharesOnlyTheFormatWithTheRuntime() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + "..", "dev.stubwright.document..")
                .should()
                .dependOnClassesThat(resideInAPackage("dev.stubwright.internal..")
                        .and(resideOutsideOfPackage("dev.stubwright.internal.format")))
                .check(CLASSES);
    }

    @Test
    void theRuntimeUsesNoReflection() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + "..", "dev.stubwright.document..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.lang.reflect..", "java.lang.invoke..")
                .orShould()
                .callMethod(Class.class, "forName", String.class)
                .check(CLASSES);
    }
}
