package com.example.nursery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.nursery.model.Bed;
import com.example.nursery.model.Lot;
import com.example.nursery.model.Money;
import com.example.nursery.model.Oak;
import com.example.nursery.model.Plant;
import com.example.nursery.model.Plot;
import com.example.nursery.model.Size;
import dev.stubwright.Model;
import dev.stubwright.Payload;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SerializationTest {
    static Stream<Model> models() {
        return Stream.of(
                Plant.fromJson("{\"name\":7,\"unknown\":[1.50,null]}"),
                Oak.fromJson("{\"name\":\"Major\"}"),
                Lot.fromJson("{\"kind\":\"seeds\",\"pack\":\"mixed\"}"),
                Lot.fromJson("{\"kind\":\"roots\"}"),
                Bed.fromJson("{\"id\":\"b1\",\"side\":2}"),
                Money.fromJson("{\"cents\":5}"),
                Size.ofLong(3),
                Size.ofDay(LocalDate.of(2026, 3, 1)),
                Size.ofWord("2026-03-01"));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelComesBackWithItsClassAndItsJson(Model model) throws Exception {
        Model copy = copy(model);

        assertThat(copy).isEqualTo(model).hasSameClassAs(model);
        assertThat(copy.toJson()).isEqualTo(model.toJson());
    }

    @Test
    void theSerialFormIsTheJsonAndNotTheClass() throws IOException {
        assertThat(new String(bytes(Oak.fromJson("{\"name\":\"Major\"}")), UTF_8))
                .contains("{\"name\":\"Major\"}")
                .doesNotContain("model.Oak", "internal");
    }

    @Test
    void rawBytesAreRefusedByTheirPlace() {
        Plot plot = Plot.builder().photo(Payload.of(new byte[] {1})).build();

        assertThatThrownBy(() -> bytes(plot))
                .isInstanceOf(NotSerializableException.class)
                .hasMessageContaining("/photo");
    }

    private static byte[] bytes(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    @SuppressWarnings("unchecked")
    static <T> T copy(T value) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes(value)))) {
            return (T) in.readObject();
        }
    }
}
