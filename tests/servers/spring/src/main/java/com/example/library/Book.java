package com.example.library;

import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;

public record Book(
        Long id,
        @NotBlank String title,
        int year,
        BigDecimal price,
        Format format,
        List<String> tags,
        LocalDate published,
        LocalDateTime shelved,
        Instant updated,
        LocalTime readingHour,
        Duration loanPeriod,
        double rating) {
    public enum Format {
        HARDBACK,
        PAPERBACK
    }

    Book withId(long newId) {
        return new Book(
                newId,
                title,
                year,
                price,
                format,
                tags,
                published,
                shelved,
                Instant.now(),
                readingHour,
                loanPeriod,
                rating);
    }
}
