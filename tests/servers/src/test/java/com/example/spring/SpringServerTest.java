package com.example.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import com.example.spring.model.Book;
import com.example.spring.model.BookSearchFormatsItem;
import com.example.spring.model.DeskLoan;
import com.example.spring.model.FileUploadBody;
import com.example.spring.model.HomeLoan;
import com.example.spring.model.Loan;
import com.example.spring.model.Pageable;
import com.example.spring.operation.BookCreateResponse;
import dev.stubwright.ApiException;
import dev.stubwright.ItemStream;
import dev.stubwright.Payload;
import dev.stubwright.ServerSentEvent;
import dev.stubwright.Violation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpringServerTest {
    private static final byte[] PDF = {'%', 'P', 'D', 'F', (byte) 0xE2, 0};

    /** springdoc names the server that it was asked at, so the client needs no setting. */
    private final SpringClient client = SpringClient.builder().build();

    @AfterEach
    void close() {
        client.close();
    }

    @Test
    void sortsAndPagesToTheEnd() {
        Pageable byYearThenTitle =
                Pageable.builder().size(2).sort(List.of("year,desc", "title")).build();

        assertThat(client.book().list(byYearThenTitle).items().map(Book::title))
                .containsExactly("Atonement", "Beloved", "Candide", "Dune", "Emma");
        assertThat(client.book()
                        .list(byYearThenTitle)
                        .pages()
                        .map(page -> page.number().orElseThrow()))
                .containsExactly(0, 1, 2);
        assertThat(client.book()
                        .catalogue()
                        .page(1L)
                        .size(2L)
                        .sort(List.of("title,desc"))
                        .items()
                        .map(Book::title))
                .containsExactly("Candide", "Beloved", "Atonement");
    }

    @Test
    void readsLocalTimesAndNan() {
        Book emma = client.book()
                .get(1)
                .configure(o -> o.serverZone(ZoneId.of("Europe/London")))
                .send();

        assertThat(emma.shelved()).contains(OffsetDateTime.parse("2026-03-01T08:15Z"));
        assertThat(emma.published()).contains(LocalDate.of(2020, 1, 2));
        assertThat(emma.rating()).contains(Double.NaN);
        assertThat(emma.tags()).isEmpty();
        assertThat(emma.validate())
                .extracting(Violation::pointer)
                .containsExactly("/price", "/tags", "/shelved", "/rating");
    }

    @Test
    void createsWithAnUndeclaredStatusAndDeletes() {
        Book draft = client.book().get(1).send().toBuilder()
                .title("Persuasion")
                .price(new BigDecimal("9.90"))
                .build();
        BookCreateResponse response = client.book().create(draft).exchange();
        Book created = response.ok().orElseThrow();
        client.book().delete(created.id().orElseThrow()).send();

        assertThat(response.status()).isEqualTo(201);
        assertThat(response.headers().firstValue("Location"))
                .contains("/books/" + created.id().orElseThrow());
        assertThat(created.price()).contains(new BigDecimal("9.90"));
        assertThat(created.shelved()).isEqualTo(draft.shelved());
        assertThat(client.book().count().send()).isEqualTo(5);
    }

    @Test
    void findsOrFindsNothing() {
        // Spring refuses an offset for a LocalDateTime, which springdoc describes as it does any other date-time.
        LocalDateTime longAgo = LocalDateTime.of(2020, 1, 1, 0, 0);

        assertThat(client.book()
                        .search(List.of(BookSearchFormatsItem.PAPERBACK), null)
                        .set("shelvedAfter", longAgo)
                        .send())
                .hasSize(5);
        assertThat(client.book()
                        .search(List.of(BookSearchFormatsItem.HARDBACK), null)
                        .set("shelvedAfter", longAgo)
                        .send())
                .isEmpty();
        assertThat(client.book().find("Dune").exchange().ok().flatMap(Book::id)).contains(3L);
        assertThat(client.book().find("Ulysses").exchange().ok()).isEmpty();
        assertThat(client.book().title(3).send()).isEqualTo("Dune");
    }

    @Test
    void readsProblemDetailsThatAreNotDeclared() {
        ApiException missing =
                catchThrowableOfType(ApiException.class, client.book().get(99)::send);
        ApiException invalid = catchThrowableOfType(
                ApiException.class,
                client.book().create(Book.builder().title(" ").build())::send);

        assertThat(missing.body(Map.class).orElseThrow().get("detail")).isEqualTo("No book 99");
        assertThat(invalid.body(Map.class).orElseThrow().get("status")).isEqualTo(400L);
    }

    @Test
    void movesFilesBothWays(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("may.pdf"), PDF);

        assertThat(client.file()
                        .upload(FileUploadBody.builder()
                                .file(Payload.of(file).withFilename("März 1.pdf"))
                                .build())
                        .send())
                .isEqualTo("Stored März 1.pdf");
        try (Payload download = client.file().download("März 1.pdf").send()) {
            assertThat(download.filename()).contains("März 1.pdf");
            assertThat(download.contentType()).contains("application/pdf");
            assertThat(download.bytes()).isEqualTo(PDF);
        }
        assertThat(client.file().bytes("März 1.pdf").send()).isEqualTo(PDF);
        assertThatThrownBy(client.file().upload()::send).hasMessageContaining("No body was set");
    }

    @Test
    void sendsAndReadsSubtypesThatHaveNoMapping() {
        Loan lent = client.loan()
                .create(HomeLoan.builder().type("home").bookId(1L).days(14).build())
                .send();
        client.loan()
                .create(DeskLoan.builder().type("desk").bookId(2L).desk("north").build())
                .send();

        assertThat(((HomeLoan) lent).days()).contains(14);
        assertThat(client.loan().list().send()).hasExactlyElementsOfTypes(HomeLoan.class, DeskLoan.class);
    }

    @Test
    void readsAnEmittersEvents() {
        try (ItemStream<ServerSentEvent> events =
                ItemStream.events(client.loan().events())) {
            assertThat(events.stream().toList())
                    .extracting(ServerSentEvent::name, ServerSentEvent::id, ServerSentEvent::data)
                    .containsExactly(
                            tuple("opened", Optional.of("1"), "The desk is open"),
                            tuple("closed", Optional.of("2"), "The desk is closed"));
        }
        assertThatThrownBy(client.loan().events()::send).hasMessageContaining("ItemStream.events");
    }
}
