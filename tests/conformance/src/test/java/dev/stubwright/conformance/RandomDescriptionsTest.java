package dev.stubwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Schema;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TypedViews;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code -Dseeds=500} tries more. */
class RandomDescriptionsTest {
    /**
     * By seed, how many values {@code validate()} accepts and an accessor cannot return. Most have a schema with
     * {@code properties} and no {@code type}, which allows any other value too. These counts may only fall.
     */
    private static final List<Integer> UNREADABLE =
            List.of(16, 2, 0, 21, 5, 37, 26, 0, 15, 53, 133, 0, 14, 18, 4, 18, 11, 4, 43, 43);

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 20));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void compilesAndLosesNoJson(long seed, @TempDir Path folder) throws IOException {
        check(seed, 1, folder);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void soItDoesInEditionTwo(long seed, @TempDir Path folder) throws IOException {
        check(seed, 2, folder);
    }

    private static void check(long seed, int edition, Path folder) throws IOException {
        RandomDescription description = new RandomDescription(seed);
        Build build = Build.of(description.writeTo(folder), ", edition = " + edition, Map.of());

        assertThat(build.faults()).isEmpty();
        List<String> unreadable = new ArrayList<>();
        for (Schema<?> schema : build.clientBuilder().build().description().schemas()) {
            for (int i = 0; i < 40; i++) {
                Object value = description.json.value(description.names, 4);
                Object tree = JsonReader.DEFAULT.read(Json.write(value), (Descriptor) schema);

                Mismatch.requireEqual("JSON through " + schema, value, Json.parse(JsonWriter.text(tree)));
                // This throws unless each accessor gives its declared type or a DataException.
                Accessors.unexplainedFailures(
                                () -> TypedViews.element(tree, (Descriptor) schema, Place.ROOT), schema.validate(tree))
                        .forEach(failure -> unreadable.add(failure.getMessage()));
            }
        }
        if (seed < UNREADABLE.size()) {
            assertThat(unreadable).hasSize(UNREADABLE.get((int) seed));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anAdditionRenamesNothing(long seed, @TempDir Path folder) throws IOException {
        RandomDescription description = new RandomDescription(-1 - seed);
        Set<String> before = signatures(Build.of(description.writeTo(folder)));
        description.grow();
        Set<String> after = signatures(Build.of(description.writeTo(folder)));

        assertThat(after).hasSizeGreaterThan(before.size());
        before.removeAll(after);
        assertThat(before).isEmpty();
    }

    private static Set<String> signatures(Build build) {
        assertThat(build.faults()).isEmpty();
        Set<String> signatures = new TreeSet<>();
        for (Class<?> type : build.classes()) {
            if (Modifier.isPublic(type.getModifiers())) {
                Stream.<Type>concat(
                                Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                        .forEach(parent -> signatures.add(type.getName() + " extends " + parent.getTypeName()));
                Stream.of(type.getMethods()).forEach(method -> signatures.add(method.toGenericString()));
                Stream.of(type.getFields()).forEach(field -> signatures.add(field.toGenericString()));
            }
        }
        return signatures;
    }
}
