package com.example.notes;

import dev.stubwright.spring.RestClientTransport;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
@EnableConfigurationProperties(NotesConfiguration.Settings.class)
class NotesConfiguration {
    @ConfigurationProperties("notes")
    record Settings(String url, String key, Duration timeout) {}

    @Bean
    NotesClient notesClient(Settings notes, RestClientTransport transport) {
        return NotesClient.builder()
                .baseUrl(notes.url())
                .header("X-Api-Key", notes.key())
                .timeout(notes.timeout())
                .transport(transport)
                .build();
    }
}
