package com.example.notes;

import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
class NotesConfiguration {
    @Bean
    NotesClient notesClient(@Value("${notes.url}") String url) {
        return NotesClient.builder()
                .baseUrl(url)
                .timeout(Duration.ofSeconds(20))
                .build();
    }
}
