package com.example.board;

import com.example.notes.model.Note;
import org.mapstruct.factory.Mappers;

/** Passes a value through the code of all three processors. */
public final class Board {
    private Board() {}

    public static void main(String[] args) {
        NoteMapper mapper = Mappers.getMapper(NoteMapper.class);
        Note note = mapper.toNote(new Draft("Buy milk", Note.Colour.PINK));
        Card card = Card.builder().front(note).attachment(note).build();
        System.out.println(card.getFront().toJson());
        System.out.println(mapper.toDraft(card.getAttachments().get(0)));
    }
}
