package com.example.library;

import jakarta.validation.Valid;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.PagedModel;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/books")
public class BookController {
    private final Map<Long, Book> books = new ConcurrentSkipListMap<>();
    private final AtomicLong ids = new AtomicLong();

    public BookController() {
        for (String title : List.of("Emma", "Beloved", "Dune", "Atonement", "Candide")) {
            create(new Book(
                    null,
                    title,
                    1990 + title.length(),
                    null,
                    Book.Format.PAPERBACK,
                    null,
                    LocalDate.of(2020, 1, 2),
                    LocalDateTime.of(2026, 3, 1, 8, 15),
                    null,
                    LocalTime.NOON,
                    Duration.ofDays(14),
                    Double.NaN));
        }
    }

    @GetMapping
    public Page<Book> list(Pageable pageable) {
        Comparator<Book> order = (one, other) -> 0;
        for (Sort.Order by : pageable.getSort()) {
            Comparator<Book> next = by.getProperty().equals("year")
                    ? Comparator.comparing(Book::year)
                    : Comparator.comparing(Book::title);
            order = order.thenComparing(by.isAscending() ? next : next.reversed());
        }
        List<Book> page = books.values().stream()
                .sorted(order)
                .skip(pageable.getOffset())
                .limit(pageable.getPageSize())
                .toList();
        return new PageImpl<>(page, pageable, books.size());
    }

    @GetMapping("/catalogue")
    public PagedModel<Book> catalogue(@ParameterObject Pageable pageable) {
        return new PagedModel<>(list(pageable));
    }

    @GetMapping("/{id}")
    public Book get(@PathVariable long id) {
        return Optional.ofNullable(books.get(id))
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND, "No book " + id));
    }

    @GetMapping("/by-title")
    public Optional<Book> find(@RequestParam String title) {
        return books.values().stream()
                .filter(book -> book.title().equals(title))
                .findFirst();
    }

    @GetMapping("/search")
    public ResponseEntity<List<Book>> search(
            @RequestParam Set<Book.Format> formats, @RequestParam LocalDateTime shelvedAfter) {
        List<Book> found = books.values().stream()
                .filter(book ->
                        formats.contains(book.format()) && book.shelved().isAfter(shelvedAfter))
                .toList();
        return found.isEmpty() ? ResponseEntity.noContent().build() : ResponseEntity.ok(found);
    }

    @GetMapping("/count")
    public int count() {
        return books.size();
    }

    @GetMapping("/{id}/title")
    public String title(@PathVariable long id) {
        return get(id).title();
    }

    @PostMapping
    public ResponseEntity<Book> create(@Valid @RequestBody Book book) {
        Book saved = book.withId(ids.incrementAndGet());
        books.put(saved.id(), saved);
        return ResponseEntity.created(URI.create("/books/" + saved.id())).body(saved);
    }

    @DeleteMapping("/{id}")
    public ResponseEntity<Void> delete(@PathVariable long id) {
        books.remove(id);
        return ResponseEntity.noContent().build();
    }
}
