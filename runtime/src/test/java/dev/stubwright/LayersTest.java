package dev.stubwright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layers that docs/architecture.md describes. */
class LayersTest {
    private static final String INTERNAL = "dev.stubwright.internal.";

    /** A package may use those of earlier rows, and none of its own row or a later one. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("format", "io", "url"),
            List.of("json", "settings", "transport"),
            List.of("schema", "mapper", "wire"),
            List.of("validate", "xml"),
            List.of("sample", "api"),
            List.of("encode", "decode"),
            List.of("body", "auth"),
            List.of("attempt"),
            List.of("call"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.stubwright");

    @Test
    void everyInternalPackageHasALayer() {
        classes()
                .that()
                .resideInAPackage(INTERNAL + ".")
                .should()
                .resideInAnyPackage(packagesFrom(0, ""))
                .check(CLASSES);
    }

    @Test
    void aPackageUsesOnlyEarlierLayers() {
        for (int row = 0; row < LAYERS.size() - 1; row++) {
            for (String name : LAYERS.get(row)) {
                noClasses()
                        .that()
                        .resideInAPackage(INTERNAL + name)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packagesFrom(row, name))
                        .check(CLASSES);
            }
        }
    }

    @Test
    void theTransportUsesNoMoreThanAUsersWouldButForSmallHelpers() {
        String[] others = Stream.of(packagesFrom(0, "transport"))
                .filter(name -> !List.of(INTERNAL + "io", INTERNAL + "format", INTERNAL + "url")
                        .contains(name))
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + "transport")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .check(CLASSES);
    }

    @Test
    void onlyTheCallKnowsTheClassesThatDelegateToIt() {
        noClasses()
                .that()
                .resideInAnyPackage(packagesFrom(0, "call"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        Client.class,
                        ClientBuilder.class,
                        Request.class,
                        Call.class,
                        Response.class,
                        Options.class,
                        CallOptions.class)
                .check(CLASSES);
    }

    private static String[] packagesFrom(int row, String except) {
        return LAYERS.stream()
                .skip(row)
                .flatMap(List::stream)
                .filter(name -> !name.equals(except))
                .map(name -> INTERNAL + name)
                .toArray(String[]::new);
    }
}
