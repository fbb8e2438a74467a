package dev.stubwright.processor.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pet_id       | petId      | PetId      | PET_ID
            inStock      | inStock    | InStock    | IN_STOCK
            HTTPStatus   | httpStatus | HTTPStatus | HTTP_STATUS
            ETag         | etag       | ETag       | ETAG
            X-RATE-LIMIT | xRateLimit | XRateLimit | X_RATE_LIMIT
            2fa          | _2fa       | _2fa       | _2FA
            +1           | plus1      | Plus1      | PLUS_1
            v1.2         | v1_2       | V1_2       | V1_2
            <=           | lessEqual  | LessEqual  | LESS_EQUAL
            ''           | empty      | Empty      | EMPTY
            größe        | größe      | Grosse     | GRÖSSE
            """)
    void anyTextGivesAMemberATypeAndAConstant(String text, String member, String type, String constant) {
        assertThat(List.of(Words.member(text), Words.type(text), Words.constant(text, false)))
                .containsExactly(member, type, constant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            petId pet_id   | petId pet_id
            pet-id pet_id  | petId pet_id
            pet-id pet.id  | petId petDotId
            class get name | class_ get_ name
            """)
    void membersThatWouldBeOneAreSpelledApartInAnyOrder(String written, String expected) {
        List<String> members = List.of(written.split(" "));
        List<String> reversed = new ArrayList<>(members);
        Collections.reverse(reversed);
        for (List<String> order : List.of(members, reversed)) {
            Map<String, String> names =
                    JavaRules.LITERAL.members(Reserved.MODEL).name(order, name -> name, name -> null);
            assertThat(members.stream().map(names::get)).containsExactly(expected.split(" "));
        }
    }
}
