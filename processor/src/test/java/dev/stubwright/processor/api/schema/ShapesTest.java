package dev.stubwright.processor.api.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.Edition;
import dev.stubwright.processor.Plans;
import dev.stubwright.processor.document.Sample;
import dev.stubwright.processor.java.Accessor;
import dev.stubwright.processor.java.ClientPlan;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.TypeRef;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapesTest {
    private static final String COMPONENTS = """
            Colour: {type: string, enum: [red, green]}, Blank: {enum: ['']}, Nothing: {enum: [null]},
            Cat: {properties: {purrs: {type: boolean}}}, Dog: {properties: {barks: {type: boolean}}},
            Pet: {oneOf: [@Cat, @Dog]}
            """.replace('\n', ' ');

    @TempDir
    Path folder;

    /** Each row has a property's schema and its Java type, then the type in edition 2 if that is another. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {type: boolean}                                          | Boolean |
            {type: integer, format: int32}                           | Integer |
            {type: integer}                                          | Long |
            {type: number}                                           | BigDecimal |
            {type: number, format: float}                            | Float |
            {minimum: 1}                                             | BigDecimal |
            {format: date-time}                                      | OffsetDateTime |
            {type: string, format: uuid}                             | UUID |
            {type: string, contentEncoding: base64}                  | byte[] |
            {type: string, format: binary}                           | Payload |
            {type: string, format: duration}                         | String | Duration
            {type: string, format: time}                             | String | OffsetTime
            {type: string, format: date-time-local}                  | String | LocalDateTime
            {type: string, format: date-time-rfc7231}                | String | OffsetDateTime
            {type: integer, format: unixtime}                        | Long | Instant
            {type: integer, format: uint64}                          | Long | BigInteger
            {type: string, format: int64}                            | String | Long
            {type: string, format: decimal}                          | String | BigDecimal
            {type: [integer, string], format: int32}                 | XA(Integer, String) | Integer
            {type: [number, string, 'null'], format: double}         | XA(Double, String) | Double
            {type: [integer, string]}                                | XA(Long, String) |
            {type: object, format: file}                             | Map<String, Object> | Payload
            {}                                                       | Object |
            {type: array, items: @Cat}                               | List<Cat> |
            {type: array, items: {type: [string, 'null']}}           | List<String> | List<String?>
            {type: object}                                           | Map<String, Object> | Map<String, Object?>
            {additionalProperties: {type: integer}}                  | Map<String, Long> |
            {type: object, unevaluatedProperties: {type: integer}}   | Map<String, Object> | Map<String, Long>
            {allOf: [@Cat], description: Mine.}                      | Cat |
            {allOf: [@Cat, @Dog]}                                    | X.A{purrs, barks} |
            {const: one}                                             | String |
            {enum: [a, b]}                                           | X.A[A, B] |
            {oneOf: [{const: a}, {const: b}]}                        | X.A[A, B] |
            {type: integer, enum: [Low, High]}                       | Long | X.A[LOW, HIGH]
            {anyOf: [{type: string}, {enum: [a, b]}]}                | String | X.A[A, B]
            {anyOf: [{type: string}, {enum: [latest]}]}              | String |
            {type: string, x-extensible-enum: [a]}                   | String | X.A[A]
            {type: string, x-ms-enum: {values: [{value: a, name: Aa}]}} | String | X.A[Aa]
            {enum: [a], x-ms-enum: {modelAsString: true}}            | String | X.A[A]
            {enum: [green, red]}                                     | X.A[GREEN, RED] | Colour
            {anyOf: [@Colour, {type: string}]}                       | String | Colour
            {anyOf: [@Dog, @Cat]}                                    | XA(Dog, Cat) | Pet
            {oneOf: [@Cat, {type: 'null'}]}                          | Cat |
            {oneOf: [@Cat, {nullable: true}]}                        | XA(Cat, Object) | Cat
            {oneOf: [@Colour, @Blank, @Nothing]}                     | XA(Colour, String) | Colour
            {anyOf: [{type: integer}, {type: string, maxLength: 0}]} | XA(Long, String) | Long
            {oneOf: [@Cat, {type: string}]}                          | XA(Cat, String) |
            {properties: {id: {}}, oneOf: [{required: [id]}, {}]}    | X.A{id} |
            {properties: {id: {}}, anyOf: [@Cat, @Dog]}              | XA(XA.Cat, XA.Dog) | X.A{id, purrs, barks}
            {properties: {id: {}}, oneOf: [@Cat, @Dog]}              | XA(XA.Cat, XA.Dog) |
            """)
    void typeOf(String schema, String first, String second) {
        assertThat(typeIn(Edition.FIRST, schema)).isEqualTo(first);
        assertThat(typeIn(Edition.SECOND, schema)).isEqualTo(second == null ? first : second);
    }

    private String typeIn(Edition edition, String schema) {
        ClientPlan plan =
                Plans.ofSchemas(new Sample(folder), edition, "X: {properties: {a: " + schema + "}}, " + COMPONENTS);
        TypeRef type = plan.models().get(0).accessors().get(0).type();
        return Plans.spell(type)
                + plan.models().stream()
                        .filter(model ->
                                model.type().equals(type) && model.schema().name() == null)
                        .map(ShapesTest::members)
                        .collect(Collectors.joining());
    }

    private static String members(ModelType model) {
        if (model.shape().isEnum()) {
            return model.constants().stream().map(ModelType.Constant::name).collect(Collectors.joining(", ", "[", "]"));
        }
        if (model.shape().kind() == Kind.OBJECT) {
            return model.accessors().stream().map(Accessor::name).collect(Collectors.joining(", ", "{", "}"));
        }
        return Stream.concat(
                        model.variants().stream().map(ModelType::type),
                        model.wrappers().stream().map(ModelType.Wrapper::value))
                .map(Plans::spell)
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
