package com.example.nursery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.nursery.model.Money;
import com.example.nursery.model.Soil;
import com.example.nursery.model.Visit;
import com.example.nursery.operation.BookVisitResponse;
import dev.stubwright.DataException;
import dev.stubwright.RequestException;
import dev.stubwright.Schema;
import dev.stubwright.conformance.Accessors;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.internal.sample.Samples;
import dev.stubwright.internal.schema.Descriptor;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ValueTypesTest {
    private static final byte[] SEAL = {(byte) 0xfb, (byte) 0xff, (byte) 0xfe, 1};
    private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");

    static Stream<Arguments> values() {
        return Stream.of(
                Arguments.of("lasts", "\"PT45M\"", Duration.ofMinutes(45)),
                Arguments.of("lasts", "\"-PT1H30M\"", Duration.ofMinutes(-90)),
                Arguments.of("opens", "\"09:00:00+01:00\"", OffsetTime.parse("09:00+01:00")),
                Arguments.of("closes", "\"17:30:00\"", LocalTime.of(17, 30)),
                Arguments.of("starts", "\"2026-03-01T08:15:00\"", LocalDateTime.of(2026, 3, 1, 8, 15)),
                Arguments.of("booked", "\"2026-03-01T12:00:00Z\"", NOON),
                Arguments.of("sown", "\"Sun, 01 Mar 2026 12:00:00 GMT\"", NOON.atOffset(ZoneOffset.UTC)),
                Arguments.of("paid", "1772366400", NOON),
                Arguments.of("paid", "0", Instant.EPOCH),
                Arguments.of("id", "\"9007199254740993\"", 9007199254740993L),
                Arguments.of("views", "18446744073709551615", new BigInteger("18446744073709551615")),
                Arguments.of("rate", "\"0.10\"", new BigDecimal("0.10")),
                Arguments.of("seats", "40", 40),
                Arguments.of("seal", "\"-__-AQ\"", SEAL),
                Arguments.of("tongue", "\"fr-CA\"", Locale.CANADA_FRENCH),
                Arguments.of("signs", "{\"gate\":\"de\"}", Map.of("gate", Locale.GERMAN)),
                Arguments.of("code", "\"c17\"", "17"),
                Arguments.of("price", "{\"cents\":250}", new BigDecimal("2.50")),
                Arguments.of("coin", "\"EUR\"", Currency.getInstance("EUR")),
                Arguments.of("soil", "\"loam\"", Soil.LOAM));
    }

    @ParameterizedTest
    @MethodSource("values")
    void eachIsReadAndWrittenAsTheDescriptionSpellsIt(String name, String json, Object value) throws Exception {
        assertThat(read(name, json)).isEqualTo(value);
        assertThat(Visit.builder().set(name, value).build().toJson()).isEqualTo("{\"" + name + "\":" + json + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lasts  | "P2W"                   | PT336H
            lasts  | "P0Y0M1DT2H"            | PT26H
            lasts  | ""                      |
            opens  | "09:00"                 | 09:00Z
            starts | "2026-03-01 08:15"      | 2026-03-01T08:15
            booked | "2026-03-01T12:00:00"   | 2026-03-01T12:00:00Z
            booked | 1772366400000           | 2026-03-01T12:00:00Z
            paid   | "1772366400"            | 2026-03-01T12:00:00Z
            paid   | 1772366400.5            | 2026-03-01T12:00:00.500Z
            id     | 12                      | 12
            views  | "12"                    | 12
            seats  | "40"                    | 40
            soil   | "peat"                  | UNRECOGNIZED
            fence  | ""                      |
            """)
    void otherSpellingsAreReadWhereTheyMeanOneThing(String name, String json, String expected) throws Exception {
        assertThat(Objects.toString(read(name, json), null)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lasts  | "P1M"                  | Duration
            lasts  | "P1Y2D"                | Duration
            lasts  | "P"                    | Duration
            lasts  | 45                     | Duration
            starts | "2026-03-01T08:15:00Z" | LocalDateTime
            closes | "17:30:00+01:00"       | LocalTime
            id     | "9223372036854775808"  | Long
            id     | "1.5"                  | Long
            views  | "1e999999999"          | BigInteger
            paid   | 1e30                   | Instant
            coin   | "euro"                 | Currency
            tongue | "not a tag"            | Tongues
            """)
    void whatATypeCannotHoldIsAnErrorAndIsKept(String name, String json, String type) {
        assertThatThrownBy(() -> read(name, json))
                .cause()
                .isInstanceOfSatisfying(
                        DataException.class,
                        fault -> assertThat(fault.pointer()).isEqualTo("/" + name))
                .hasMessageContaining(type);
        assertThat(visit(name, json).toJson()).contains(json);
    }

    private static Visit visit(String name, String json) {
        return Visit.fromJson("{\"" + name + "\":" + json + "}");
    }

    private static Object read(String name, String json) throws ReflectiveOperationException {
        return ((Optional<?>) Visit.class.getMethod(name).invoke(visit(name, json))).orElse(null);
    }

    @Test
    void parametersHaveTheSameTypes() {
        PreparedRequest request = Wire.CLIENT
                .bookVisit(SEAL)
                .lasts(Duration.ofHours(2))
                .since(NOON.plusMillis(900))
                .tongues(List.of(Locale.UK, Locale.GERMAN))
                .code("17")
                .soil("peat")
                .xSown(NOON.atOffset(ZoneOffset.ofHours(2)))
                .prepare();

        assertThat(request.uri())
                .hasPath("/visits/-__-AQ")
                .hasQuery("lasts=PT2H&since=1772366400&tongues=en-GB&tongues=de&code=c17&soil=peat");
        assertThat(request.headers().firstValue("X-Sown")).contains("Sun, 01 Mar 2026 12:00:00 GMT");
    }

    @Test
    void soHaveFormsAndXml() {
        Visit visit = Visit.builder()
                .paid(NOON)
                .id(7)
                .tongue(Locale.UK)
                .code("17")
                .set("fence", "")
                .build();

        assertThat(visit.validate()).isEmpty();
        assertThat(Wire.body(Wire.CLIENT.bookVisit(SEAL, visit)))
                .isEqualTo("paid=1772366400&id=7&tongue=en-GB&code=c17&fence=");
        assertThat(Wire.body(Wire.CLIENT
                        .bookVisit(SEAL, visit)
                        .configure(options -> options.contentType("application/xml"))))
                .contains("<paid>1772366400</paid><id>7</id><tongue>en-GB</tongue><code>c17</code>");
    }

    @Test
    void soHaveWholeBodiesAndHeaders() {
        BookVisitResponse response = Wire.answering(
                        "application/json", "{\"cents\":250}", "X-Tongue", "de", "X-Lasts", "PT1S")
                .bookVisit(SEAL)
                .exchange();

        assertThat(response.ok()).contains(new BigDecimal("2.50"));
        assertThat(response.xTongueHeader()).contains(Locale.GERMAN);
        assertThat(response.xLastsHeader()).contains(Duration.ofSeconds(1));
        assertThat(Wire.body(Wire.CLIENT.swapCode("17"))).isEqualTo("c17");
        assertThat(Wire.answering("text/plain", "c16").swapCode("17").send()).isEqualTo("16");
    }

    @Test
    void aConvertedModelIsStillItsOwnClass() {
        assertThat(Money.fromJson("{\"cents\":5}").toBuilder().cents(6).build().cents())
                .isEqualTo(6);
    }

    @Test
    void whatAConverterRefusesIsARefusedRequest() {
        assertThatThrownBy(() -> Visit.builder().price(new BigDecimal("0.001")))
                .isInstanceOf(RequestException.class)
                .hasMessageContainingAll("/price", "Amounts")
                .hasRootCauseInstanceOf(ArithmeticException.class);
    }

    @Test
    void theFakeServersValuesFitTheirTypes() {
        Schema<?> schema = Visit.SCHEMA;
        Visit sample = Visit.SCHEMA.from(Samples.of((Descriptor) schema, false));

        assertThat(sample.toMap()).hasSameSizeAs(Visit.SCHEMA.properties());
        assertThat(Accessors.unexplainedFailures(() -> sample, List.of())).isEmpty();
    }
}
