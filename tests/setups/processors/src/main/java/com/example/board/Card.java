package com.example.board;

import com.example.notes.model.Note;
import java.util.List;
import lombok.Builder;
import lombok.Singular;
import lombok.Value;

/** Lombok writes members whose types are generated. */
@Value
@Builder
public class Card {
    Note front;

    @Singular
    List<Note> attachments;
}
